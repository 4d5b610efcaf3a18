//! The name that the server gives in EHLO.

use super::told;
use crate::harness::*;

async fn sending(url: &str, public_url: &str) -> TestServer {
    TestServer::on(told(url, &format!("public_url = '{public_url}'")).await).await
}

#[tokio::test]
async fn ehlo_gives_the_public_host_unless_the_url_has_a_name() {
    for (path, public_url, name) in [
        ("", "https://id.example.com:8443", "id.example.com"),
        ("/", "https://id.bücher.example", "id.xn--bcher-kva.example"),
        ("", "http://localhost:3000", "localhost"),
        ("", "http://192.0.2.7", "[192.0.2.7]"),
        ("", "http://[2001:db8::7]", "[IPv6:2001:db8::7]"),
        ("/out.example.net", "https://id.example.com", "out.example.net"),
    ] {
        let server = sending(&format!("smtp://127.0.0.1:PORT{path}"), public_url).await;
        server.unverified_user(ADA).await;

        server.mail_to(ADA).await;

        assert_eq!(server.smtp.heard("EHLO")[0].line, format!("EHLO {name}"));
    }
}

#[tokio::test]
async fn a_relay_that_refuses_the_public_host_is_greeted_with_an_address() {
    let server = sending("smtp://127.0.0.1:PORT", "http://localhost:3000").await;
    server.smtp.answer("EHLO localhost", "504 5.5.2 need fully-qualified hostname");
    server.unverified_user(ADA).await;

    server.mail_to(ADA).await;

    assert_eq!(server.smtp.heard("EHLO")[1].line, "EHLO [127.0.0.1]");
}

#[tokio::test]
async fn a_name_in_the_url_is_never_replaced() {
    let server = sending("smtp://127.0.0.1:PORT/out.example.net", "https://id.example.com").await;
    server.smtp.answer("RCPT", "550 5.7.1 Helo command rejected: Host not found");
    server.unverified_user(ADA).await;

    server.db.wait_for_some("queue WHERE failed_at IS NULL AND last_error LIKE '%EHLO%'").await;

    assert!(server.smtp.heard("EHLO [").is_empty());
}
