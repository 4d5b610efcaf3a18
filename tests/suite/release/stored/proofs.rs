//! Codes and links to reset, sign in, register and change the address.

use super::*;

#[tokio::test]
async fn a_reset_code_sets_the_password() {
    each_release(async |old| {
        let code = text(&old.held["proofs"]["reset"]["code"]);

        old.anonymous().reset(FORGETFUL, code, SECOND_PASSWORD).await.assert_status(200);

        assert_password(&old, FORGETFUL, SECOND_PASSWORD).await;
    })
    .await;
}

#[tokio::test]
async fn a_reset_link_sets_the_password() {
    each_release(async |old| {
        let browser = old.browser();
        let page = browser.get(text(&old.held["proofs"]["reset"]["link"])).await.assert_status(200);

        browser.fill(&page, &[("password", SECOND_PASSWORD)]).await.assert_status(303);

        assert_password(&old, FORGETFUL, SECOND_PASSWORD).await;
    })
    .await;
}

#[tokio::test]
async fn a_magic_link_signs_in_unless_it_was_used() {
    each_release(async |old| {
        let (browser, proofs) = (old.browser(), &old.held["proofs"]);

        browser.submit(text(&proofs["spent"]["link"]), &[]).await.assert_status(410);
        browser.submit(text(&proofs["magic"]["link"]), &[]).await.assert_status(303);

        assert_signed_in_as(&browser, FORGETFUL).await;
    })
    .await;
}

#[tokio::test]
async fn a_magic_links_code_signs_in() {
    each_release(async |old| {
        let (browser, code) = (old.browser(), text(&old.held["proofs"]["magic"]["code"]));

        let fields = [("email", FORGETFUL), ("code", code)];
        browser.submit("/magic-link/code", &fields).await.assert_status(303);

        assert_signed_in_as(&browser, FORGETFUL).await;
    })
    .await;
}

#[tokio::test]
async fn a_registration_code_registers() {
    each_release(async |old| {
        let code = text(&old.held["proofs"]["registration"]);

        let registered = old.anonymous().code_register("invited", INVITED, code).await;

        assert_eq!(registered.assert_status(201).string("/user/email"), INVITED);
    })
    .await;
}

#[tokio::test]
async fn a_pending_address_is_confirmed_by_its_code() {
    each_release(async |old| {
        let browser = old.browser_with(&old.held["proofs"]["addressCookies"]);

        let fields = [("email", MOVED), ("code", text(&old.held["proofs"]["address"]["code"]))];
        browser.submit("/account/email/confirm", &fields).await.assert_status(303);

        assert_password(&old, MOVED, PASSWORD).await;
    })
    .await;
}

#[tokio::test]
async fn a_pending_address_is_confirmed_by_its_link() {
    each_release(async |old| {
        let browser = old.browser_with(&old.held["proofs"]["addressCookies"]);

        browser.submit(text(&old.held["proofs"]["address"]["link"]), &[]).await.assert_status(303);

        assert_password(&old, MOVED, PASSWORD).await;
    })
    .await;
}
