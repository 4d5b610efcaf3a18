//! Servers that take their time: each mail still leaves once, and holds up no other.

use std::time::{Duration, UNIX_EPOCH};

use super::told;
use crate::harness::*;

/// Ada's mail is waiting for the reply to `step`. Later mail is answered at once.
async fn held_at(step: &'static str) -> TestServer {
    let url = "smtp://user:secret@127.0.0.1:PORT?tls=none";
    let server = TestServer::on(told(url, "").await).await;
    server.smtp.hold(step);
    server.unverified_user(ADA).await;
    server.smtp.wait_for_held(1).await;
    server.smtp.behave();
    server
}

/// SQL for the time `span` from now.
fn after(server: &TestServer, span: Duration) -> u128 {
    (server.clock.now() + span).duration_since(UNIX_EPOCH).unwrap().as_millis()
}

/// Moves time on, and waits until the one lease has been renewed since.
async fn pass(server: &TestServer, span: Duration) {
    let renewed = format!("queue WHERE leased_until >= {}", after(server, span + seconds(20)));
    server.advance(span);
    server.db.wait_for_some(&renewed).await;
}

async fn assert_leaves_on_the_first_try(server: &TestServer) {
    assert_eq!(server.db.count("queue WHERE attempts = 1 AND last_error IS NULL").await, 1);
    server.smtp.release();
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
    assert_eq!(server.smtp.connections(), 1);
}

#[tokio::test]
async fn a_slow_reply_is_awaited_for_as_long_as_rfc_5321_asks() {
    for (step, wait) in [("AUTH", 4), ("MAIL", 4), ("RCPT", 4), ("DATA", 4), (".", 8)] {
        let server = held_at(step).await;

        pass(&server, minutes(wait)).await;
        pass(&server, seconds(10)).await;

        assert_leaves_on_the_first_try(&server).await;
    }
}

#[tokio::test]
async fn a_reply_that_never_comes_is_retried() {
    for (step, wait, copies) in [("GREETING", 1, 1), ("RCPT", 5, 1), (".", 10, 2)] {
        let server = held_at(step).await;

        server.advance(minutes(wait));
        server.db.wait_for_none("queue WHERE last_error IS NULL").await;
        server.advance(seconds(2));

        assert_eq!(server.all_mail_to(ADA).await.len(), copies, "{step}");
    }
}

#[tokio::test]
async fn a_greeting_that_was_too_slow_gets_longer_on_the_next_try() {
    let server = held_at("GREETING").await;
    server.smtp.hold("GREETING");
    server.advance(seconds(15));
    server.db.wait_for_some("queue WHERE last_error LIKE '%port and TLS mode%'").await;
    server.advance(seconds(2));
    server.smtp.wait_for_held(2).await;

    pass(&server, seconds(20)).await;
    server.smtp.release();

    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
    assert_eq!(server.smtp.connections(), 2);
}

#[tokio::test]
async fn nothing_that_happens_at_quit_sends_a_mail_again() {
    let silent = held_at("QUIT").await;
    assert_eq!(silent.all_mail_to(ADA).await.len(), 1);

    for reply in ["", "421 going down", "554 no"] {
        let server = TestServer::start().await;
        server.smtp.answer("QUIT", reply);
        server.unverified_user(ADA).await;
        server.db.wait_for_none("queue").await;
        assert_eq!(server.all_mail_to(ADA).await.len(), 1);
    }
}

#[tokio::test]
async fn a_dozen_slow_mails_hold_up_no_other() {
    let server = TestServer::without_rate_limits().await;
    server.smtp.hold(".");
    let addresses: Vec<_> = (0..12).map(|n| format!("user{n}@example.com")).collect();
    for (n, address) in addresses.iter().enumerate() {
        server.unverified_user(address).await;
        server.smtp.wait_for_held(n + 1).await;
        server.advance(seconds(5));
    }
    server.smtp.behave();

    server.verified_user(BOB).await;

    server.smtp.release();
    for address in &addresses {
        assert_eq!(server.all_mail_to(address).await.len(), 1);
    }
}

#[tokio::test]
async fn another_node_leaves_a_slow_mail_alone() {
    let server = held_at(".").await;
    let _other = server.second_node().await;

    for _ in 0..6 {
        pass(&server, seconds(6)).await;
    }

    assert_leaves_on_the_first_try(&server).await;
}

#[tokio::test]
async fn a_node_whose_mail_was_taken_over_leaves_the_new_lease_alone() {
    let mut server = held_at("MAIL").await;
    let lease = after(&server, hours(1));
    server.db.execute(&format!("UPDATE queue SET attempts = 2, leased_until = {lease}")).await;

    server.smtp.set_health(Health::Refusing("550 no such mailbox"));
    server.smtp.release();
    server.stop().await;

    let untouched = format!("queue WHERE leased_until = {lease} AND last_error IS NULL");
    assert_eq!(server.db.count(&untouched).await, 1);
}

#[tokio::test]
async fn a_crash_delays_a_slow_mail_by_twenty_seconds_at_most() {
    let crashing = held_at("RCPT").await;
    pass(&crashing, minutes(2)).await;
    let server = crashing.second_node().await;

    drop(crashing);

    let later = format!("queue WHERE leased_until > {}", after(&server, seconds(20)));
    assert_eq!(server.db.count(&later).await, 0);
    server.advance(seconds(20));
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn a_stop_frees_a_mail_that_is_not_yet_handed_over() {
    let mut server = held_at("RCPT").await;
    let clock = server.clock.clone();

    tokio::join!(server.stop(), async {
        tokio::task::yield_now().await;
        clock.advance(seconds(5));
    });

    assert_eq!(server.db.count("queue WHERE leased_until = 0").await, 1);
    server.restart().await;
    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn a_stop_awaits_the_last_reply_of_a_mail_that_is_handed_over() {
    let mut server = held_at(".").await;
    let watcher = server.second_node().await;

    tokio::join!(server.stop(), async {
        pass(&watcher, seconds(6)).await;
        pass(&watcher, seconds(6)).await;
        watcher.smtp.release();
    });

    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}

#[tokio::test]
async fn a_database_outage_as_the_mail_is_taken_does_not_send_it_again() {
    let server = TestServer::binary(Installation::new("").await).await;
    server.smtp.hold(".");
    server.unverified_user(ADA).await;
    server.smtp.wait_for_held(1).await;
    server.db.execute("ALTER TABLE queue RENAME TO queue_away").await;
    server.smtp.release();
    server.process().line_with("cannot record a delivery").await;

    server.db.execute("UPDATE queue_away SET leased_until = 0").await;
    server.db.execute("ALTER TABLE queue_away RENAME TO queue").await;

    assert_eq!(server.all_mail_to(ADA).await.len(), 1);
}
