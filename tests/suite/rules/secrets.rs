//! Neither a copy of the database nor the log lets anyone in.

use crate::harness::*;

/// Goes through every flow, and gives each secret that it met.
async fn secrets_of_a_journey(server: &TestServer) -> Vec<String> {
    let first = server.verified_user(ADA).await;
    let second = first.refreshed().await;
    let browser = server.signed_in_browser(ADA).await;
    server.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(401);
    let mail = server.reset_mail(ADA).await;
    browser.get(&mail.link()).await.assert_status(200);

    let mut secrets = vec![PASSWORD.into(), NEW_PASSWORD.into(), mail.code(), mail.token()];
    for user in [first, second] {
        secrets.extend([user.token, user.refresh_token, user.csrf_token]);
    }
    let cookies = [SESSION_COOKIE, "vestibule_browser"];
    secrets.extend(cookies.map(|name| browser.cookies().get(name).unwrap()));
    secrets
}

/// A code is compared with whole words: six digits turn up by chance in times and hashes.
#[track_caller]
fn assert_holds_none(text: &str, secrets: &[String]) {
    let words: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).collect();
    for secret in secrets {
        let found =
            if secret.len() > 6 { text.contains(secret) } else { words.contains(&&**secret) };
        assert!(!found, "{secret} is in {text}");
    }
}

#[tokio::test]
async fn the_database_holds_no_password_token_code_or_cookie() {
    let server = TestServer::start().await;
    let secrets = secrets_of_a_journey(&server).await;

    let dump = server.db.dump().await;

    assert!(dump.contains(ADA));
    assert_holds_none(&dump, &secrets);
}

#[tokio::test]
async fn the_log_holds_no_password_token_code_or_cookie() {
    let server = TestServer::binary(Installation::new("log.level = 'debug'").await).await;
    let secrets = secrets_of_a_journey(&server).await;

    server.process().line_with("/reset-password/").await;

    assert_holds_none(&server.process().output(), &secrets);
}

#[tokio::test]
async fn queued_mail_is_encrypted() {
    let server = TestServer::start().await;
    server.smtp.set_health(Health::Down);
    server.unverified_user(ADA).await;

    let queued = server.db.rows("SELECT * FROM queue").await.concat().join(" ");

    server.smtp.set_health(Health::Up);
    server.advance(minutes(1));
    assert!(!queued.is_empty());
    let code = server.mail_to(ADA).await.code();
    assert_holds_none(&queued, &[code, ADA.into(), "verify-email".into()]);
}

#[tokio::test]
async fn passwords_are_salted_argon2id_of_at_least_19_mib_and_two_passes() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    server.unverified_user(BOB).await;

    let hashes = server.db.column("SELECT password_hash FROM users").await;

    assert_ne!(hashes[0], hashes[1]);
    assert!(hashes[0].starts_with("$argon2id$v=19$m=19456,t=2,p=1$"), "{}", hashes[0]);
    let stock = argon2::Argon2::default();
    argon2::PasswordVerifier::verify_password(&stock, PASSWORD.as_bytes(), &*hashes[0]).unwrap();
}

#[tokio::test]
async fn a_stored_value_is_no_credential() {
    let server = TestServer::start().await;
    server.verified_user(ADA).await;
    server.signed_in_browser(ADA).await;

    for stored in server.db.rows("SELECT sid, access_hash FROM sessions").await.concat() {
        let thief = server.browser();
        thief.cookies().set(&format!("{SESSION_COOKIE}={stored}"));
        assert!(!thief.is_signed_in().await);
        thief.get("/api/auth/me").bearer(&stored).await.assert_status(401);
    }
}
