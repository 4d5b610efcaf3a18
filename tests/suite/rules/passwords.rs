//! Which passwords may be set, and which are the same password.

use crate::harness::*;

/// Sets Ada's password by a reset.
async fn set_password(server: &TestServer, password: &str) -> Reply {
    server.anonymous().reset(ADA, &server.reset_mail(ADA).await.code(), password).await
}

#[tokio::test]
async fn the_contracts_examples_may_be_set_and_the_most_common_may_not() {
    let server = TestServer::without_rate_limits().await;
    server.verified_user(ADA).await;

    for example in [
        "securePassword123",
        "newSecurePassword",
        "newSecurePassword1",
        "SecurePass1!",
        "SecurePass123!",
        "NewSecurePass1!",
        "min8chars",
    ] {
        set_password(&server, example).await.assert_status(200);
    }
    for common in ["password", "12345678", "qwertyuiop", "iloveyou", "Password1", "aaaaaaaaaaaa"] {
        set_password(&server, common).await.assert_status(400).assert_contains("too common");
    }
}

#[tokio::test]
async fn length_is_counted_in_characters_and_all_of_a_long_password_counts() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    let long = "Fünf Bären".repeat(10);

    set_password(&server, "密码很长也不行").await.assert_contains("at least 8 characters");
    set_password(&server, &long.repeat(3)).await.assert_contains("at most 256 characters");
    set_password(&server, &long).await.assert_status(200);

    server.anonymous().login(ADA, long.trim_end_matches('n')).await.assert_status(401);
    server.anonymous().login(ADA, &long).await.assert_status(200);
}

#[tokio::test]
async fn the_other_unicode_form_is_the_same_password_but_a_trimmed_one_is_not() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    set_password(&server, " caf\u{e9} au lait ").await.assert_status(200);

    server.anonymous().login(" ADA@Example.COM ", " cafe\u{301} au lait ").await.assert_status(200);
    server.browser().sign_in(ADA, " cafe\u{301} au lait ").await.assert_status(303);
    server.anonymous().login(ADA, "caf\u{e9} au lait").await.assert_status(401);
    server.browser().sign_in(ADA, "caf\u{e9} au lait").await.assert_status(400);
}

#[tokio::test]
async fn a_raised_minimum_holds_for_new_passwords_and_locks_no_one_out() {
    let mut server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.configure("password.min_length = 20");
    server.restart().await;

    let floor = "at least 20 characters";
    server.anonymous().register(BOB, PASSWORD).await.assert_status(400).assert_contains(floor);
    server.browser().sign_up(BOB, PASSWORD).await.assert_status(400).assert_contains(floor);
    set_password(&server, NEW_PASSWORD).await.assert_status(400).assert_contains(floor);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn the_sites_own_name_is_no_password_whatever_digits_and_marks_are_added() {
    let server = TestServer::with("brand.name = 'Quill Works'").await;
    for guessable in ["quillworks", "QuillWorks2031!", "#1 quill-works"] {
        let reply = server.anonymous().register(ADA, guessable).await;
        reply.assert_status(400).assert_contains("too common");
    }
    server.anonymous().register(ADA, "quill works by lamplight").await.assert_status(201);
}

#[tokio::test]
async fn a_password_is_masked_needs_no_mix_of_characters_keeps_its_case_and_never_expires() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    for path in ["/login", "/register", "/reset-password"] {
        assert_eq!(server.browser().get(path).await.input("password").unwrap()["type"], "password");
    }
    set_password(&server, "lanternorchardmoth").await.assert_status(200);
    server.advance(days(3650));
    server.anonymous().login(ADA, "Lanternorchardmoth").await.assert_status(401);
    server.anonymous().login(ADA, "lanternorchardmoth").await.assert_status(200);
}
