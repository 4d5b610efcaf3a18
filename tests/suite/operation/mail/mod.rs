//! Queued mail, and each way in which mail leaves.

mod encryption;
mod greeting;
mod refusals;
mod slowness;

use crate::harness::*;

/// An installation whose `smtp.url` is `url`, with the listener's port for `PORT`.
async fn told(url: &str, more_settings: &str) -> Installation {
    let installation = Installation::new("").await;
    let url = url.replace("PORT", &installation.smtp.port.to_string());
    installation.configure(&format!("smtp.url = '{url}'\n{more_settings}"));
    installation
}

#[tokio::test]
async fn a_mail_has_text_and_html_parts_with_the_same_code_and_link() {
    let server = TestServer::with("smtp.from = 'Acme <hello@acme.example>'").await;
    server.unverified_user(ADA).await;

    let mail = server.mail_to(ADA).await;

    for part in ["From: Acme <hello@acme.example>", "Message-ID: ", "text/plain", "text/html"] {
        assert!(mail.raw.contains(part), "no {part} in {}", mail.raw);
    }
    assert!(mail.html.contains(&format!(">{}<", mail.code())));
    assert!(mail.html.contains(&format!("href=\"{}\"", mail.link())));
}

#[tokio::test]
async fn mail_is_retried_until_smtp_comes_back() {
    for trouble in [Health::Down, Health::Refusing("451 try again later")] {
        let server = TestServer::start().await;
        server.smtp.set_health(trouble);
        server.unverified_user(ADA).await;
        server.db.wait_for_some("queue WHERE last_error IS NOT NULL").await;

        server.smtp.set_health(Health::Up);
        server.advance(minutes(1));

        assert_eq!(server.all_mail_to(ADA).await.len(), 1);
    }
}

#[tokio::test]
async fn mail_that_smtp_was_down_for_arrives_after_a_restart() {
    let mut server = TestServer::start().await;
    server.smtp.set_health(Health::Down);
    server.unverified_user(ADA).await;
    server.db.wait_for_some("queue WHERE last_error IS NOT NULL").await;
    server.stop().await;

    server.smtp.set_health(Health::Up);
    server.restart().await;

    server.anonymous().verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);
}

#[tokio::test]
async fn mail_stuck_at_a_silent_smtp_server_survives_a_crash() {
    let mut server = TestServer::binary(Installation::new("").await).await;
    server.smtp.set_health(Health::Silent);
    server.unverified_user(ADA).await;
    eventually("a connection", async || (server.smtp.connections() > 0).then_some(())).await;
    server.stop().await;

    server.smtp.set_health(Health::Up);
    server.advance(minutes(1));
    server.restart().await;

    server.anonymous().verify(ADA, &server.mail_to(ADA).await.code()).await.assert_status(200);
}

#[tokio::test]
async fn two_nodes_send_each_mail_once() {
    let server = TestServer::start().await;
    let _other = server.second_node().await;
    server.smtp.set_health(Health::Down);
    let addresses: Vec<_> = (0..8).map(|n| format!("user{n}@example.com")).collect();
    for address in &addresses {
        server.unverified_user(address).await;
    }

    server.smtp.set_health(Health::Up);

    for address in &addresses {
        assert_eq!(server.all_mail_to(address).await.len(), 1);
    }
}

#[tokio::test]
async fn with_no_smtp_mail_is_printed_and_saved_and_the_page_says_so() {
    let server = TestServer::binary(Installation::new("").await.without("smtp.url")).await;
    let browser = server.browser();

    let page = browser.follow(&browser.sign_up(ADA, PASSWORD).await).await;

    let page = page.assert_contains("This server sends no mail");
    server.process().line_with(".eml").await;
    let output = server.process().output();
    let code = output.lines().find_map(|line| line.strip_prefix("    ")).unwrap();
    let saved = std::fs::read_dir(server.data_dir().join("mail")).unwrap().next().unwrap().unwrap();
    assert!(std::fs::read_to_string(saved.path()).unwrap().contains(code));
    browser.fill(&page, &[("code", code)]).await.assert_status(303);
}
