//! The contract's rate limits.

use super::*;

#[tokio::test]
async fn each_route_has_its_own_limit_for_each_client_over_five_minutes() {
    let server = TestServer::with("trusted_proxies = ['127.0.0.1']").await;

    for (route, limit) in [
        ("signup", 10),
        ("login", 10),
        ("forgotPassword", 3),
        ("resetPassword", 10),
        ("verifyEmail", 10),
        ("resendVerificationEmail", 3),
        ("logout", 10),
        ("logoutAll", 10),
        ("get-access-token", 10),
        ("changePassword", 10),
    ] {
        let ask = || server.device().post(route, json!({}));
        for _ in 0..limit {
            assert!(matches!(ask().await.status, 400 | 401), "{route}");
        }
        let limited = ask().await.assert(429, too_many());
        let wait: u64 = limited.header("retry-after").unwrap().parse().unwrap();
        assert!((200..=300).contains(&wait), "{route} says to wait {wait} s");
        assert_ne!(ask().header("x-forwarded-for", "192.0.2.1").await.status, 429);
    }

    server.advance(minutes(5));
    server.cookie_user(ADA).await;
}

#[tokio::test]
async fn the_user_routes_have_no_limit() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    for _ in 0..61 {
        ada.revoke("unknown").await.assert_status(400);
        ada.me().await.assert_status(200);
    }
}
