//! `cookie_domain` shares a sign-in with sibling hosts.

use super::*;

const PUBLIC: &str = "public_url = \"https://auth.example.com\"";
const SHARED_COOKIE: &str = "__Secure-vestibule_shared_session";

async fn start() -> TestServer {
    let server = TestServer::with(&format!("{PUBLIC}\ncookie_domain = \"example.com\"")).await;
    server.verified_user(ADA).await;
    server
}

#[tokio::test]
async fn the_pages_cookie_is_set_and_cleared_for_the_whole_domain() {
    let server = start().await;
    let browser = server.browser();

    let set = browser.sign_in(ADA, PASSWORD).await.cookie(SHARED_COOKIE).unwrap();
    assert_eq!(set.domain(), Some("example.com"));
    assert_eq!((set.secure(), set.http_only()), (Some(true), Some(true)));
    browser.get("/forward-auth").await.assert_status(200);

    let cleared = browser.submit("/logout", &[]).await.cookie(SHARED_COOKIE).unwrap();
    assert_eq!((cleared.domain(), cleared.value()), (Some("example.com"), ""));
    let copy = server.anonymous().with_header("cookie", &set.stripped().to_string());
    copy.get("/forward-auth").await.assert_status(401);
}

#[tokio::test]
async fn the_cookie_api_shares_its_access_cookie_and_not_its_refresh_cookie() {
    let server = start().await;
    let device = server.device();

    for reply in [device.login(ADA, PASSWORD).await, device.post("logout", json!({})).await] {
        assert_eq!(reply.cookie("access_token").unwrap().domain(), Some("example.com"));
        assert_eq!(reply.cookie("refresh_token").unwrap().domain(), None);
    }
}

#[tokio::test]
async fn without_it_the_cookie_stays_with_our_host() {
    let server = TestServer::with(PUBLIC).await;
    server.verified_user(ADA).await;
    let browser = server.browser();

    let reply = browser.sign_in(ADA, PASSWORD).await;

    assert_eq!(reply.cookie("__Host-vestibule_session").unwrap().domain(), None);
    browser.get("/forward-auth").await.assert_status(200);
}

#[tokio::test]
async fn a_domain_that_browsers_would_refuse_stops_the_start() {
    for domain in ["other.example", "ample.com", "app.example.com"] {
        let installation =
            Installation::new(&format!("{PUBLIC}\ncookie_domain = {domain:?}")).await;
        let run = installation.run(&[]).await;
        assert!(!run.succeeded && run.stderr.contains("`cookie_domain`"), "{run:?}");
    }
}
