//! Signing out is never limited.

use super::*;

#[tokio::test]
async fn the_code_api_signs_out_past_its_limit() {
    let server = TestServer::start().await;
    let (token, anyone) = (server.code_user("ada", ADA).await, server.anonymous());
    while anyone.code_login("", "").await.status != 429 {}

    anyone.post("/api/auth/logout", json!({})).bearer(&token).await.assert_status(200);

    anyone.code_verify(&token).await.assert_status(401);
}

#[tokio::test]
async fn the_cookie_api_limits_only_sign_outs_without_a_session() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    for route in ["logout", "logoutAll"] {
        let ada = server.signed_in_device(ADA).await;
        for _ in 0..10 {
            server.device().post(route, json!({})).await.assert_status(401);
        }
        server.device().post(route, json!({})).await.assert_status(429);

        ada.post(route, json!({})).await.assert_status(200);
    }
}

#[tokio::test]
async fn the_pages_and_the_other_apis_sign_out_past_the_limit_on_posts() {
    let server = TestServer::start().await;
    let (app, owner) = (server.verified_user(ADA).await, server.signed_in_owner(ADA).await);
    let browser = server.signed_in_browser(ADA).await;
    while !is_limited(&server.anonymous()).await {}

    app.post("/api/auth/logout", json!({})).await.assert_status(200);
    owner.logout().await.assert_status(204);
    for _ in 0..2 {
        browser.submit("/logout", &[]).await.assert_redirect("/login?notice=signed-out");
    }
}
