//! Rate limits, and whose address they go by.

use futures_util::future::join_all;

use crate::harness::*;

const BEHIND_PROXY: &str = "trusted_proxies = ['127.0.0.1', '10.0.0.0/8']";

fn from(client: &Client, address: &str) -> Client {
    client.with_header("x-forwarded-for", address)
}

async fn fail_to_sign_in(client: &Client, email: &str, times: usize) {
    for _ in 0..times {
        client.login(email, "a guess").await.assert_status(401);
    }
}

async fn use_up_posts(client: &Client) {
    for _ in 0..60 {
        client.login("", "").await.assert_status(400);
    }
}

async fn is_limited(client: &Client) -> bool {
    client.login("", "").await.status == 429
}

#[tokio::test]
async fn ten_failures_stop_one_client_on_one_account_for_fifteen_minutes() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let guesser = server.anonymous();
    server.verified_user(ADA).await;
    server.verified_user(BOB).await;
    fail_to_sign_in(&guesser, ADA, 10).await;

    let refusal = json!({
        "message": "Too many requests, please try again later.",
        "code": "RATE_LIMIT_EXCEEDED",
    });
    let reply = guesser.login("ADA@example.com", PASSWORD).await.assert(429, refusal);
    assert!((600..=900).contains(&reply.header("retry-after").unwrap().parse().unwrap()));
    let page = server.browser().sign_in(ADA, PASSWORD).await.assert_status(429);
    assert!(page.assert_contains("Too many attempts").header("retry-after").is_some());
    guesser.login(BOB, PASSWORD).await.assert_status(200);
    from(&guesser, "203.0.113.9").login(ADA, PASSWORD).await.assert_status(200);

    server.advance(minutes(15));
    guesser.login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn failures_sent_side_by_side_get_ten_answers_whether_the_account_exists_or_not() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    for email in [ADA, BOB] {
        let guesses = (0..16).map(|_| server.anonymous().login(email, "a guess").into_future());
        let replies = join_all(guesses).await;
        let got = |status| replies.iter().filter(|reply| reply.status == status).count();
        assert_eq!((got(401), got(429)), (10, 6));
    }
}

#[tokio::test]
async fn a_success_starts_the_count_again() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;

    for _ in 0..2 {
        fail_to_sign_in(&server.anonymous(), ADA, 9).await;
        server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
    }
}

/// A server on which ten clients have failed ten times each for Ada, and her own browser.
async fn after_a_hundred_failures() -> (TestServer, Client) {
    let server = TestServer::with(BEHIND_PROXY).await;
    server.verified_user(ADA).await;
    let own = server.signed_in_browser(ADA).await;
    own.submit("/logout", &[]).await;
    let clients: Vec<_> =
        (1..=10).map(|n| from(&server.anonymous(), &format!("203.0.113.{n}"))).collect();
    for client in &clients {
        fail_to_sign_in(client, ADA, 10).await;
    }
    server.anonymous().login(ADA, PASSWORD).await.assert_status(429);
    (server, own)
}

#[tokio::test]
async fn a_hundred_failures_in_a_row_spare_a_known_browser_and_lapse() {
    let (server, own) = after_a_hundred_failures().await;

    server.browser().sign_in(ADA, PASSWORD).await.assert_status(429);
    own.sign_in(ADA, PASSWORD).await.assert_redirect("/account");

    server.advance(minutes(15));
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_reset_lifts_both_limits_on_failures() {
    let (server, _) = after_a_hundred_failures().await;
    let throttled = from(&server.anonymous(), "203.0.113.1");

    throttled.reset(ADA, &server.reset_mail(ADA).await.code(), NEW_PASSWORD).await;

    throttled.login(ADA, NEW_PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn sixty_anonymous_posts_stop_a_client_on_every_node_but_spare_its_sessions() {
    let server = TestServer::start().await;
    let (app, browser) = (server.verified_user(ADA).await, server.signed_in_browser(ADA).await);
    server.advance(minutes(5));
    use_up_posts(&server.anonymous()).await;

    assert!(is_limited(&server.second_node().await.anonymous()).await);
    server.browser().sign_up(BOB, PASSWORD).await.assert_status(429);
    let bad_refresh = server.anonymous().post("/api/auth/refresh", json!({ "refreshToken": "x" }));
    bad_refresh.await.assert_status(429);
    app.refreshed().await.me().await.assert_status(200);
    browser.submit("/logout", &[]).await.assert_status(303);
    browser.get("/login").await.assert_status(200);

    server.advance(minutes(5));
    assert!(!is_limited(&server.anonymous()).await);
}

#[tokio::test]
async fn valid_refreshes_do_not_count() {
    let server = TestServer::start().await;
    let mut ada = server.verified_user(ADA).await;

    for _ in 0..61 {
        ada = ada.refreshed().await;
    }

    assert!(!is_limited(&server.anonymous()).await);
}

#[tokio::test]
async fn an_address_is_mailed_five_codes_an_hour_whoever_asks() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let stranger = |n| from(&server.anonymous(), &format!("203.0.113.{n}"));
    server.verified_user(ADA).await;
    for n in 1..=5 {
        stranger(n).request_reset(ADA).await.assert_status(200);
    }

    assert!(
        stranger(6).request_reset(ADA).await.assert_status(429).header("retry-after").is_some()
    );
    assert_eq!(server.all_mail_to(ADA).await.len(), 5);

    server.advance(hours(1));
    stranger(6).request_reset(ADA).await.assert_status(200);
}

#[tokio::test]
async fn the_operator_can_turn_the_limits_off() {
    let server = TestServer::without_rate_limits().await;

    use_up_posts(&server.anonymous()).await;

    fail_to_sign_in(&server.anonymous(), ADA, 11).await;
}

#[tokio::test]
async fn behind_a_proxy_each_client_has_its_own_limit_however_its_address_is_written() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let proxy = server.anonymous();
    use_up_posts(&from(&proxy, "203.0.113.7")).await;

    for (header, value, is_same_client) in [
        ("x-forwarded-for", "203.0.113.7:51234", true),
        ("x-forwarded-for", "::ffff:203.0.113.7", true),
        ("x-forwarded-for", "203.0.113.7, 10.1.2.3", true),
        ("x-forwarded-for", "198.51.100.1,203.0.113.7", true),
        ("x-real-ip", "203.0.113.7", true),
        ("forwarded", "for=198.51.100.1, proto=https;For=\"203.0.113.7:80\"", true),
        ("x-forwarded-for", "203.0.113.8", false),
        ("x-forwarded-for", "203.0.113.7, 198.51.100.1", false),
        ("x-forwarded-for", "unknown", false),
    ] {
        assert_eq!(is_limited(&proxy.with_header(header, value)).await, is_same_client, "{value}");
    }
}

#[tokio::test]
async fn an_ipv6_client_is_its_whole_64_network() {
    let server = TestServer::with(BEHIND_PROXY).await;
    let proxy = server.anonymous();
    use_up_posts(&from(&proxy, "2001:db8:0:1::1")).await;

    assert!(is_limited(&from(&proxy, "[2001:db8:0:1:ffff::2]:443")).await);
    assert!(!is_limited(&from(&proxy, "2001:db8:0:2::1")).await);
}

#[tokio::test]
async fn an_untrusted_proxy_is_ignored_and_the_operator_is_warned() {
    let server = TestServer::binary(Installation::new("").await).await;
    use_up_posts(&from(&server.anonymous(), "203.0.113.7")).await;

    assert!(is_limited(&from(&server.anonymous(), "203.0.113.8")).await);
    assert!(server.process().line_with("trusted_proxies").await.contains("127.0.0.1"));
}

#[tokio::test]
async fn a_session_lifts_the_limit_on_posts_only_for_its_own_account() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    server.advance(minutes(5));
    use_up_posts(&server.anonymous()).await;

    browser.sign_in(BOB, "a guess").await.assert_status(429);
    browser.sign_up(BOB, PASSWORD).await.assert_status(429);
    browser.submit("/forgot-password", &[("email", BOB)]).await.assert_status(429);

    browser.submit("/account", &[("name", "Ada King")]).await.assert_status(303);
    browser.submit("/logout", &[]).await.assert_status(303);
}

#[tokio::test]
async fn deleting_and_signing_up_again_cannot_flood_a_mailbox() {
    let server = TestServer::start().await;
    for _ in 0..5 {
        let squatter = server.cookie_user(ADA).await;
        squatter.browser.request(Method::DELETE, "/user/me").await.assert_status(200);
    }

    server.device().signup(ADA, PASSWORD).await.assert_status(429);

    assert_eq!(server.all_mail_to(ADA).await.len(), 5);
    server.advance(hours(1));
    server.device().signup(ADA, PASSWORD).await.assert_status(201);
}

#[tokio::test]
async fn only_a_verified_address_gets_any_number_of_notices() {
    for (is_verified, expected) in [(false, 5), (true, 7)] {
        let server = TestServer::start().await;
        server.unverified_user(ADA).await;
        let code = server.mail_to(ADA).await.code();
        if is_verified {
            server.anonymous().verify(ADA, &code).await.assert_status(200);
        }

        let device = server.device();
        for _ in 0..6 {
            device.login(ADA, PASSWORD).await.assert_status(200);
        }
        let change = json!({ "newPassword": NEW_PASSWORD, "confirmPassword": NEW_PASSWORD });
        device.post("changePassword", change).await.assert_status(200);

        assert_eq!(server.all_mail_to(ADA).await.len(), expected);
    }
}
