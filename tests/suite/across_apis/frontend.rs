//! The origin of `frontend_url` is an allowed one.

use super::*;

const ORIGIN: &str = "https://app.example";

#[tokio::test]
async fn the_frontends_origin_needs_no_listing_and_no_other_gains() {
    let server = TestServer::with(&format!("frontend_url = '{ORIGIN}/shop'")).await;

    for (origin, email) in [(ORIGIN, ADA), ("https://other.example", BOB)] {
        let is_allowed = origin == ORIGIN;
        let preflight = server.anonymous().request(Method::OPTIONS, "/auth/signup");
        let preflight = preflight.header("origin", origin);
        let preflight = preflight.header("access-control-request-method", "POST").await;
        assert_eq!(preflight.header("access-control-allow-origin").is_some(), is_allowed);

        let signup = server.device().signup(email, PASSWORD).header("origin", origin);
        let signup = signup.header("sec-fetch-site", "same-site").await;
        signup.assert_status(if is_allowed { 201 } else { 403 });

        let state = json!({ "returnUrl": origin }).to_string();
        let posted = [("code", "c1"), ("state", &state)];
        let apple = server.anonymous().submit("/api/auth/apple/form-post", &posted).await;
        apple.assert_status(if is_allowed { 200 } else { 400 });
    }
    server.verified_user(BOB).await;
    let next = format!("{ORIGIN}/shop/basket");
    let typed = [("email", BOB), ("password", PASSWORD), ("next", &next)];
    server.browser().submit("/login", &typed).await.assert_redirect(&next);
}
