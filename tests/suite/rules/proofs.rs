//! A mailed link and its code: how long they last, and how often they may be guessed at.

use futures_util::future::join_all;

use crate::harness::*;

#[tokio::test]
async fn using_the_code_ends_the_link_and_the_reverse() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.verified_user(ADA).await;

    let mail = server.reset_mail(ADA).await;
    anyone.reset(ADA, &mail.code(), NEW_PASSWORD).await.assert_status(200);
    server.browser().submit(&mail.link(), &[("password", PASSWORD)]).await.assert_status(410);

    let mail = server.reset_mail(ADA).await;
    server.browser().submit(&mail.link(), &[("password", PASSWORD)]).await.assert_status(303);
    anyone.reset(ADA, &mail.code(), NEW_PASSWORD).await.assert_status(400);
}

#[tokio::test]
async fn after_a_resend_either_code_works_and_ends_both() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.verified_user(ADA).await;

    for used in [0, 1] {
        let mails = [server.reset_mail(ADA).await, server.reset_mail(ADA).await];
        anyone.reset(ADA, &mails[used].code(), NEW_PASSWORD).await.assert_status(200);
        anyone.reset(ADA, &mails[1 - used].code(), NEW_PASSWORD).await.assert_status(400);
        anyone.get(&mails[1 - used].link()).await.assert_status(410);
    }
}

#[tokio::test]
async fn codes_that_are_live_together_share_one_count_of_guesses() {
    let server = TestServer::start().await;
    let guess = async |code: &str| server.anonymous().reset(ADA, code, NEW_PASSWORD).await;
    server.verified_user(ADA).await;

    let first = server.reset_mail(ADA).await.code();
    for _ in 0..3 {
        guess("wrong").await.assert_contains("Invalid verification code");
    }
    let second = server.reset_mail(ADA).await.code();
    for _ in 0..2 {
        guess("wrong").await.assert_contains("Invalid verification code");
    }

    guess(&first).await.assert_contains("Maximum attempts exceeded");
    guess(&second).await.assert_contains("Maximum attempts exceeded");
}

#[tokio::test]
async fn guesses_sent_side_by_side_are_counted_one_by_one() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;

    let guesses = (0..12).map(|_| server.anonymous().verify(ADA, "wrong").into_future());
    let replies = join_all(guesses).await;

    let told = |words| replies.iter().filter(|reply| reply.string("/message") == words).count();
    assert_eq!((told("Invalid verification code"), told("Maximum attempts exceeded")), (5, 7));
}

#[tokio::test]
async fn one_code_sent_by_several_clients_at_once_works_for_one() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let code = server.reset_mail(ADA).await.code();

    let resets = (0..4).map(|_| server.anonymous().reset(ADA, &code, NEW_PASSWORD).into_future());

    assert_eq!(sorted_statuses(&join_all(resets).await), [200, 400, 400, 400]);
}

#[tokio::test]
async fn an_address_gets_twenty_wrong_guesses_a_day_even_with_rate_limits_off() {
    let server = TestServer::without_rate_limits().await;
    let guess = async |code: &str| server.anonymous().reset(ADA, code, NEW_PASSWORD).await;
    server.verified_user(ADA).await;
    for _ in 0..4 {
        server.reset_mail(ADA).await;
        for _ in 0..5 {
            guess("wrong").await.assert_contains("Invalid verification code");
        }
    }

    guess(&server.reset_mail(ADA).await.code()).await.assert_contains("Maximum attempts");

    server.advance(days(1));
    guess(&server.reset_mail(ADA).await.code()).await.assert_status(200);
}

#[tokio::test]
async fn wrong_guesses_never_disable_a_link() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let link = server.reset_mail(ADA).await.link();
    for _ in 0..6 {
        server.anonymous().reset(ADA, "wrong", NEW_PASSWORD).await.assert_status(400);
    }

    server.browser().submit(&link, &[("password", NEW_PASSWORD)]).await.assert_status(303);
}

#[tokio::test]
async fn a_reset_link_lasts_an_hour_and_a_verification_link_a_day() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let (verify, reset) = (server.mail_to(ADA).await.link(), server.reset_mail(ADA).await.link());

    for (link, wait) in [(reset, minutes(55)), (verify, hours(23) - minutes(5))] {
        server.advance(wait);
        server.browser().get(&link).await.assert_status(200);
        server.advance(minutes(5));
        server.browser().get(&link).await.assert_status(410);
        server.browser().submit(&link, &[("password", PASSWORD)]).await.assert_status(410);
    }
}

#[tokio::test]
async fn a_proof_is_good_for_its_own_address_and_purpose_alone() {
    let server = TestServer::start().await;
    let anyone = server.anonymous();
    server.unverified_user(ADA).await;
    server.unverified_user(BOB).await;
    let mail = server.mail_to(ADA).await;
    server.reset_mail(ADA).await;

    anyone.verify(BOB, &mail.code()).await.assert_status(400);
    anyone.reset(ADA, &mail.code(), NEW_PASSWORD).await.assert_status(400);
    let as_reset = mail.link().replace("verify-email", "reset-password");
    anyone.submit(&as_reset, &[("password", NEW_PASSWORD)]).await.assert_status(410);
}

#[tokio::test]
async fn a_code_that_starts_with_zero_may_be_pasted_with_spaces_or_a_dash() {
    let server = TestServer::without_rate_limits().await;
    server.verified_user(ADA).await;

    for filler in [" ", "-", "\u{a0}"] {
        let mut code = String::new();
        while !code.starts_with('0') {
            code = server.reset_mail(ADA).await.code();
            assert!(code.len() == 6 && code.bytes().all(|byte| byte.is_ascii_digit()));
        }
        let pasted = format!(" {}{filler}{}\n", &code[..3], &code[3..]);
        server.anonymous().reset(ADA, &pasted, NEW_PASSWORD).await.assert_status(200);
    }
}

#[tokio::test]
async fn links_are_built_from_the_settings_and_never_from_the_request() {
    let server = TestServer::with("frontend_url = 'https://app.example/auth/'").await;
    let spoofing = |client: Client| {
        client.with_header("host", "other.example").with_header("x-forwarded-host", "other.example")
    };

    spoofing(server.anonymous()).org_register(ADA, PASSWORD).await.assert_status(201);
    spoofing(server.browser()).sign_up(BOB, PASSWORD).await.assert_status(303);

    let (by_api, by_page) = (server.mail_to(ADA).await.link(), server.mail_to(BOB).await.link());
    assert!(by_api.starts_with("https://app.example/auth/verify-email/"), "{by_api}");
    assert!(by_page.starts_with(&format!("{}/verify-email/", server.public_url())), "{by_page}");
}
