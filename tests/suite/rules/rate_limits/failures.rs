//! The limits on wrong passwords.

use futures_util::future::join_all;

use super::*;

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
        let guesses = (0..16).map(|_| server.anonymous().login(email, &a_guess()).into_future());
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
async fn the_same_wrong_password_counts_once() {
    let server = TestServer::start().await;
    let ada = server.verified_user(ADA).await;
    for typo in 0..5 {
        // The contract's sample client retries each 401.
        for _ in 0..2 {
            let body = json!({ "password": format!("typo {typo}") });
            ada.post("/api/auth/verify-password", body).await.assert_status(401);
        }
    }
    for _ in 0..12 {
        server.anonymous().login(ADA, "an old password").await.assert_status(401);
    }

    fail_to_sign_in(&server.anonymous(), ADA, 4).await;

    server.anonymous().login(ADA, PASSWORD).await.assert_status(429);
}

/// Tries `count` wrong passwords in one browser, ten from each address.
async fn guess_in(browser: &Client, count: usize) {
    for guess in 0..count {
        let browser = from(browser, &format!("198.51.100.{}", guess / 10));
        browser.sign_in(ADA, &a_guess()).await.assert_status(400);
    }
}

#[tokio::test]
async fn a_reset_forgets_the_other_known_browsers() {
    let server = TestServer::with(BEHIND_PROXY).await;
    server.verified_user(ADA).await;
    let (intruder, own) = (server.signed_in_browser(ADA).await, server.browser());
    let link = server.reset_mail(ADA).await.link();
    own.submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(303);

    guess_in(&intruder, 100).await;

    intruder.sign_in(ADA, NEW_PASSWORD).await.assert_status(429);
    server.browser().sign_in(ADA, NEW_PASSWORD).await.assert_status(429);
    own.sign_in(ADA, NEW_PASSWORD).await.assert_redirect("/account");
}

#[tokio::test]
async fn a_known_browser_has_a_hundred_failures_of_its_own_which_a_reset_clears() {
    let server = TestServer::with(BEHIND_PROXY).await;
    server.verified_user(ADA).await;
    let known = server.signed_in_browser(ADA).await;

    guess_in(&known, 100).await;

    known.sign_in(ADA, PASSWORD).await.assert_status(429);
    let link = server.reset_mail(ADA).await.link();
    known.submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(303);
    known.sign_in(ADA, NEW_PASSWORD).await.assert_redirect("/account");
}
