//! Other apps and installations put cookies in the same header, under the same names too.

use crate::factors::phone::Phone;
use crate::harness::*;
use crate::providers::stage::Stage;
use crate::providers::vouched;

fn pairs(browser: &Client) -> String {
    let lines = browser.cookies().lines();
    lines.iter().map(|line| line.split(';').next().unwrap()).collect::<Vec<_>>().join("; ")
}

/// A browser's cookies among others, in both orders.
fn among(own: &Client, others: &Client) -> [Vec<u8>; 2] {
    let (own, others) = (pairs(own), pairs(others));
    [[&own, &others], [&others, &own]].map(|[first, second]| {
        [b"city=Z\xfcrich; =; flag; ", first.as_bytes(), b"; ", second.as_bytes()].concat()
    })
}

async fn signed_in() -> (TestServer, Device) {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let device = server.signed_in_device(ADA).await;
    device.browser.sign_in(ADA, PASSWORD).await.assert_redirect("/account");
    (server, device)
}

#[tokio::test]
async fn our_session_is_found_and_ended_among_them() {
    let (_other, others) = signed_in().await;
    for order in 0..2 {
        let (server, own) = signed_in().await;
        let header = &among(&own.browser, &others.browser)[order];
        let with = |request: Request| request.header("cookie", header);
        for path in ["/account", "/forward-auth", "/user/me"] {
            with(server.anonymous().get(path)).await.assert_status(200);
        }
        with(server.device().refresh()).await.assert_status(200);

        with(server.browser().submit("/logout", &[])).await.assert_status(303);
        with(server.device().post("logout", json!({}))).await.assert_status(200);

        with(server.anonymous().get("/forward-auth")).await.assert_status(401);
        let ended = with(server.device().me()).await;
        assert_eq!(ended.string("/type"), "REFRESH_TOKEN_EXPIRED");
    }
}

#[tokio::test]
async fn anothers_access_cookie_does_not_hide_that_ours_has_lapsed() {
    let ((server, own), (_other, others)) = (signed_in().await, signed_in().await);
    server.advance(hours(1));

    for header in among(&own.browser, &others.browser) {
        let reply = server.device().me().header("cookie", header).await;
        assert_eq!(reply.string("/type"), "ACCESS_TOKEN_EXPIRED");
    }
}

#[tokio::test]
async fn signing_out_ends_each_of_our_sessions_that_the_browser_holds() {
    let (server, _) = signed_in().await;
    let (first, second) =
        (server.signed_in_browser(ADA).await, server.signed_in_browser(ADA).await);
    let [header, _] = among(&first, &second);

    server.browser().submit("/logout", &[]).header("cookie", header).await.assert_status(303);

    assert!(!first.is_signed_in().await && !second.is_signed_in().await);
}

#[tokio::test]
async fn a_name_that_only_decodes_to_ours_is_not_ours() {
    let server = TestServer::with("public_url = 'https://id.example'").await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    let value = browser.cookies().get("__Host-vestibule_session").unwrap();

    for start in ["%5F_", "\u{2000}__"] {
        let planted = format!("{start}Host-vestibule_session={value}");
        let get = |path| server.anonymous().get(path).header("cookie", &planted);
        get("/account").await.assert_status(303);
        get("/forward-auth").await.assert_status(401);
    }
}

#[tokio::test]
async fn a_sign_up_and_a_trip_to_a_provider_finish_among_them() {
    let other = Installation::new(&format!("secret_key = '{}'", "7a".repeat(32))).await;
    let other = TestServer::on(other.without("secret_key")).await;
    let others = other.browser();
    others.sign_up(ADA, PASSWORD).await.assert_status(303);
    for order in 0..2 {
        let stage = Stage::start().await;
        let own = stage.browser();
        own.sign_up(ADA, PASSWORD).await.assert_status(303);
        let answer = stage.begin(&own, "google", &vouched(BOB)).await;
        let header = &among(&own, &others)[order];

        let typed = [("email", ADA), ("code", &stage.mail_to(ADA).await.code())];
        let verified = own.submit("/verify-email", &typed).header("cookie", header).await;
        let back = format!("{}?code={}&state={}", answer.redirect_uri, answer.code, answer.state);

        verified.assert_redirect("/account?notice=verified");
        own.get(&back).header("cookie", header).await.assert_redirect("/account");
    }
}

#[tokio::test]
async fn a_second_step_finishes_among_them() {
    let waiting = async || {
        let server = TestServer::start().await;
        server.verified_user(ADA).await;
        let (phone, browser) = (Phone::enrol(&server, ADA).await, server.browser());
        browser.sign_in(ADA, PASSWORD).await.assert_redirect("/login/second-step");
        (server, phone, browser)
    };
    let (_other, _, others) = waiting().await;
    for order in 0..2 {
        let (server, phone, own) = waiting().await;

        let step = own.submit("/login/second-step", &[("otp", &phone.code(&server))]);

        step.header("cookie", &among(&own, &others)[order]).await.assert_redirect("/account");
    }
}
