//! Sign-ups that wait for their address to be verified.

use super::*;

/// Whoever registered the contested address first has nothing left.
async fn assert_first_registrant_is_out(old: &Opened) {
    let session = &old.held["proofs"]["contested"]["first"]["session"];
    old.me(session).await.assert_status(401);
    old.api("refresh", json!({ "refreshToken": session["refreshToken"] })).await.assert_status(401);
    old.anonymous().login(CONTESTED, PASSWORD).await.assert_status(401);
}

/// Enters a code in the browser that signed up. Only its ticket spares it the password.
async fn verify_with_ticket(old: &Opened, email: &str, held: &Value) {
    let browser = old.browser_with(&held["cookies"]);
    let fields = [("email", email), ("code", text(&held["code"]))];
    old.browser().submit("/verify-email", &fields).await.assert_status(400);
    browser.submit("/verify-email", &fields).await.assert_status(303);
    assert_signed_in_as(&browser, email).await;
}

#[tokio::test]
async fn a_sign_up_ticket_and_its_code_verify_and_keep_the_password() {
    each_release(async |old| {
        verify_with_ticket(&old, NEW_ON_PAGES, &old.held["proofs"]["pages"]).await;

        assert_password(&old, NEW_ON_PAGES, PASSWORD).await;
    })
    .await;
}

#[tokio::test]
async fn a_verification_link_works_in_another_browser_with_the_password() {
    each_release(async |old| {
        let (browser, link) = (old.browser(), text(&old.held["proofs"]["pages"]["link"]));

        browser.fill(&browser.get(link).await, &[("password", PASSWORD)]).await.assert_status(303);

        assert_signed_in_as(&browser, NEW_ON_PAGES).await;
    })
    .await;
}

#[tokio::test]
async fn an_uncontested_sign_up_verifies_on_its_api_and_keeps_what_it_had() {
    each_release(async |old| {
        let (client, proofs) = (old.anonymous(), &old.held["proofs"]);
        let device = old.device_with(&proofs["cookie"]["device"]);
        let link = |api: &str| json!({ "token": proofs[api]["token"] });

        client.verify(NEW_ON_TOKEN_API, text(&proofs["token"]["code"])).await.assert_status(200);
        device.browser.post("/auth/verifyEmail", link("cookie")).await.assert_status(200);
        client.org("verify-email", link("org")).await.assert_status(200);

        old.me(&proofs["token"]["session"]).await.assert_status(200);
        assert_eq!(device.me().await.json()["data"]["user"]["emailVerified"], true);
        for email in [NEW_ON_TOKEN_API, NEW_ON_COOKIE_API, NEW_ON_ORG_API] {
            assert_password(&old, email, PASSWORD).await;
        }
    })
    .await;
}

#[tokio::test]
async fn verifying_a_contested_address_on_an_api_drops_the_first_password_and_session() {
    for sign_up in ["first", "second"] {
        each_release(async |old| {
            let contested = &old.held["proofs"]["contested"];
            old.me(&contested["first"]["session"]).await.assert_status(200);

            let code = text(&contested[sign_up]["code"]);
            old.anonymous().verify(CONTESTED, code).await.assert_status(200);

            assert_first_registrant_is_out(&old).await;
        })
        .await;
    }
}

#[tokio::test]
async fn a_second_sign_ups_ticket_takes_the_account_with_its_own_password() {
    each_release(async |old| {
        verify_with_ticket(&old, CONTESTED, &old.held["proofs"]["contested"]["second"]).await;

        assert_first_registrant_is_out(&old).await;
        assert_password(&old, CONTESTED, SECOND_PASSWORD).await;
    })
    .await;
}

#[tokio::test]
async fn a_second_sign_ups_link_takes_the_account_in_another_browser() {
    each_release(async |old| {
        let browser = old.browser();
        let page = browser.get(text(&old.held["proofs"]["contested"]["second"]["link"])).await;

        browser.fill(&page, &[("password", SECOND_PASSWORD)]).await.assert_status(303);

        assert_first_registrant_is_out(&old).await;
        assert_password(&old, CONTESTED, SECOND_PASSWORD).await;
    })
    .await;
}
