//! When the connection is encrypted, and what the operator hears when it is not.

use super::told;
use crate::harness::*;

const CLEAR_TEXT: &str = "in clear text";

/// The binary, told `url`, with a listener that speaks `tls`.
async fn serving(url: &str, tls: Tls) -> TestServer {
    let installation = told(url, "").await;
    installation.smtp.set_tls(tls);
    TestServer::binary(installation).await
}

/// The same, where Ada has just signed up.
async fn sending(url: &str, tls: Tls) -> TestServer {
    let server = serving(url, tls).await;
    server.unverified_user(ADA).await;
    server
}

#[tokio::test]
async fn mail_leaves_by_implicit_tls_by_starttls_and_in_plain() {
    for (url, tls) in [
        ("smtps://user:secret@localhost:PORT", Tls::Implicit),
        ("smtp://user:secret@localhost:PORT?tls=required", Tls::Start),
        ("smtp://localhost:PORT?tls=opportunistic", Tls::Start),
        ("smtp://localhost:PORT?tls=opportunistic", Tls::None),
        ("smtp://localhost:PORT", Tls::None),
    ] {
        let server = sending(url, tls).await;
        assert_eq!(server.mail_to(ADA).await.encrypted, tls != Tls::None, "{url}");
    }
}

#[tokio::test]
async fn the_operator_is_told_when_the_port_and_tls_mode_do_not_match() {
    let mismatch = async |url, tls, remedy| {
        let server = sending(url, tls).await;
        let line = server.process().line_with("mail was not delivered").await;
        assert!(line.contains("port and TLS mode") && line.contains(remedy), "{line}");
        assert!(!server.process().output().contains("hunter2"));
    };

    tokio::join!(
        mismatch("smtps://user:hunter2@localhost:PORT", Tls::Start, "?tls=required"),
        mismatch("smtp://user:hunter2@localhost:PORT?tls=required", Tls::None, "STARTTLS"),
        mismatch("smtp://user:hunter2@localhost:PORT?tls=required", Tls::Implicit, "smtps://"),
    );
}

#[tokio::test]
async fn mail_is_not_handed_to_a_server_whose_certificate_names_another_host() {
    let server = sending("smtps://127.0.0.1:PORT", Tls::Implicit).await;

    let line = server.process().line_with("mail was not delivered").await;

    assert!(line.contains("certificate"), "{line}");
}

#[tokio::test]
async fn a_login_uses_starttls_whenever_it_is_offered() {
    let server = sending("smtp://us%40er:p%2Fw@localhost:PORT", Tls::Start).await;

    assert!(server.mail_to(ADA).await.encrypted);

    let [login] = &server.smtp.heard("AUTH")[..] else { panic!("not one login") };
    assert!(login.encrypted);
    assert_eq!(login.line, "AUTH PLAIN AHVzQGVyAHAvdw==");
    assert!(!server.process().output().contains(CLEAR_TEXT));
}

#[tokio::test]
async fn a_starttls_that_fails_sends_neither_login_nor_mail() {
    // The certificate does not name 127.0.0.1.
    for (url, reply, cause) in [
        ("smtp://user:hunter2@127.0.0.1:PORT", "220 go ahead", "certificate"),
        ("smtp://user:hunter2@localhost:PORT", "454 4.7.0 TLS not available", "not available"),
        ("smtp://user:hunter2@localhost:PORT", "554 5.7.3 no TLS today", "no TLS today"),
        ("smtp://user:hunter2@localhost:PORT?tls=opportunistic", "", "STARTTLS"),
    ] {
        let server = serving(url, Tls::Start).await;
        server.smtp.answer("STARTTLS", reply);
        server.unverified_user(ADA).await;

        let line = server.process().line_with("mail was not delivered").await;

        assert!(line.contains(cause) && line.contains("tls=none"), "{line}");
        assert!(line.contains("retry_in"), "{line}");
        assert!(server.smtp.heard("AUTH").is_empty() && server.smtp.heard("MAIL").is_empty());
    }
}

#[tokio::test]
async fn a_certificate_that_the_system_does_not_trust_gets_no_login() {
    let installation = told("smtp://user:hunter2@localhost:PORT", "").await;
    installation.smtp.set_tls(Tls::Start);
    let mut doctor = installation.command(&["doctor"]);

    let run = Finished::of(doctor.env_remove("SSL_CERT_FILE")).await;

    assert!(run.stdout.contains("SSL_CERT_FILE"), "{run:?}");
    assert!(installation.smtp.heard("AUTH").is_empty());
}

#[tokio::test]
async fn one_broken_certificate_among_the_systems_roots_spoils_no_other() {
    let installation = told("smtps://localhost:PORT", "").await;
    installation.smtp.set_tls(Tls::Implicit);
    let mut doctor = installation.command(&["doctor"]);
    let roots = installation.folder().join("trusted.crt");
    let broken = "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n";
    std::fs::write(&roots, broken.to_owned() + &std::fs::read_to_string(&roots).unwrap()).unwrap();

    let run = Finished::of(&mut doctor).await;

    assert!(run.stdout.contains("the SMTP server answers"), "{run:?}");
}

#[tokio::test]
async fn with_tls_required_a_stripped_starttls_sends_nothing() {
    let server = sending("smtp://user:hunter2@localhost:PORT?tls=required", Tls::None).await;

    server.process().line_with("does not offer STARTTLS").await;

    assert!(server.smtp.heard("AUTH").is_empty() && server.smtp.heard("MAIL").is_empty());
}

#[tokio::test]
async fn a_clear_text_login_works_and_warns_at_the_start() {
    for (url, tls) in [
        ("smtp://user:hunter2@localhost:PORT?tls=none", Tls::Start),
        ("smtp://user:hunter2@localhost:PORT?tls=opportunistic", Tls::None),
        ("smtp://user:hunter2@localhost:PORT", Tls::None),
    ] {
        let server = serving(url, tls).await;

        assert!(server.process().line_with(CLEAR_TEXT).await.contains("WARN"));
        assert!(server.smtp.heard("AUTH").is_empty());

        server.unverified_user(ADA).await;
        assert!(!server.mail_to(ADA).await.encrypted);
        assert!(!server.process().output().contains("hunter2"));
    }
}

#[tokio::test]
async fn a_starttls_that_vanishes_after_the_start_is_warned_of() {
    let server = sending("smtp://user:hunter2@localhost:PORT", Tls::Start).await;
    server.mail_to(ADA).await;

    server.smtp.set_tls(Tls::None);
    server.unverified_user(BOB).await;

    server.process().line_with(CLEAR_TEXT).await;
}

#[tokio::test]
async fn a_relay_that_needs_no_login_is_not_asked_for_its_certificate() {
    let server = sending("smtp://127.0.0.1:PORT", Tls::Start).await;

    assert!(!server.mail_to(ADA).await.encrypted);
}

#[tokio::test]
async fn an_unknown_key_in_the_url_is_named_and_mail_still_leaves() {
    let server = sending("smtp://localhost:PORT?starttls=hunter2", Tls::None).await;

    let line = server.process().line_with("`starttls`").await;

    assert!(line.contains("smtp.url") && !line.contains("hunter2"), "{line}");
    server.mail_to(ADA).await;
}

#[tokio::test]
async fn a_login_that_the_server_quotes_back_stays_out_of_the_log() {
    let server = serving("smtp://user:hunter2@localhost:PORT", Tls::None).await;
    server.smtp.answer("AUTH", "500 what is AUTH PLAIN AHVzZXIAaHVudGVyMg==");
    server.unverified_user(ADA).await;

    let line = server.process().line_with("mail was not delivered").await;

    assert!(line.contains("what is") && !line.contains("AHVzZXIAaHVudGVyMg"), "{line}");
}
