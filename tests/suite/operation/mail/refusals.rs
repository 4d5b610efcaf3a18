//! Which refusals end a mail, and which wait for the operator.

use super::told;
use crate::harness::*;

const MENDABLE: &[(&str, &str)] = &[
    ("GREETING", "554 5.7.1 no service for your address"),
    ("EHLO", "550 5.7.1 invalid name"),
    ("AUTH", "535 5.7.8 wrong password"),
    ("AUTH", "554 account suspended"),
    ("MAIL", "553 5.1.8 no such domain"),
    ("MAIL", "550 no such mailbox"),
    ("MAIL", "550 a NUL \0 in the reply"),
    ("RCPT", "452 4.2.2 mailbox full"),
    ("RCPT", "530 5.7.0 Must issue a STARTTLS command first"),
    ("RCPT", "550 relaying denied"),
    ("RCPT", "550 Sender verify failed"),
    ("RCPT", "550 SMTP AUTH is required for message submission on port 587"),
    ("RCPT", "550 5.1.0 <a@b.example>: Sender address rejected: User unknown"),
    ("RCPT", "550 5.1.8 bad address"),
    ("RCPT", "553 5.7.1 <a@b.example>: Sender address rejected: not owned by user"),
    ("RCPT", "553 sorry, that domain isn't in my list of allowed rcpthosts"),
    ("RCPT", "554 5.7.1 <a@b.example>: Recipient address rejected: Access denied"),
    ("RCPT", "554 5.7.1 Client host blocked using spam.example"),
    ("RCPT", "550 Domain example.com has exceeded the max emails per hour"),
    ("RCPT", "553 Domain is not allowed to send mail"),
    ("RCPT", "550 Recipient rejected by policy"),
    ("DATA", "550 5.4.5 Daily user sending quota exceeded"),
    ("DATA", "554 transaction failed"),
    (".", "451 4.3.0 try again"),
    (".", "550 The from address does not match a verified Sender Identity"),
    (".", "550 5.7.26 refused by the domain's policy"),
    (".", "550 5.7.1 not permitted"),
    (".", "552 monthly quota exceeded"),
    (".", "554 Message rejected: Email address is not verified"),
    (".", "554 5.2.252 SendAsDenied"),
    (".", "554 5.6.0 the From address is not yours"),
    (".", "550 Monthly limit exceeded"),
    (".", "550 Your domain example.com is not allowed in header From"),
    (".", ""),
];

const FINAL: &[(&str, &str)] = &[
    ("RCPT", "550 no such mailbox"),
    ("RCPT", "550 <sender@relay.example> is not known here"),
    ("RCPT", "550 5.1.1 Recipient address rejected: User unknown in relay recipient table"),
    ("RCPT", "550-5.1.1 The account that you tried to reach\r\n550 5.1.1 does not exist"),
    ("RCPT", "550 5.2.1 mailbox disabled"),
    ("RCPT", "550 5.7.1 No such user"),
    ("RCPT", "552 5.2.2 over quota"),
    ("RCPT", "501 5.1.3 bad address syntax"),
    ("RCPT", "556 5.1.10 the domain takes no mail"),
    (".", "550 5.1.1 unknown"),
    (".", "552 5.3.4 message size exceeds the limit"),
    (".", "552 message too large"),
    (".", "554 5.6.0 malformed message"),
    (".", "554 5.7.1 Spam message rejected"),
];

/// Signs a user up under each refusal in turn, and checks whether each mail was given up.
async fn meet(server: &TestServer, refusals: &[(&'static str, &'static str)], is_final: bool) {
    for (n, (step, reply)) in refusals.iter().enumerate() {
        server.smtp.answer(step, reply);
        server.unverified_user(&format!("user{n}@example.com")).await;
        server.db.wait_for_none("queue WHERE last_error IS NULL").await;

        let given_up = server.db.count("queue WHERE failed_at IS NOT NULL").await;
        assert_eq!(given_up as usize, if is_final { n + 1 } else { 0 }, "{step}: {reply}");
    }
}

#[tokio::test]
async fn what_the_operator_can_mend_waits_and_leaves_after_a_restart() {
    let url = "smtp://user:secret@127.0.0.1:PORT";
    let mut server = TestServer::on(told(url, "rate_limits.enabled = false").await).await;

    meet(&server, MENDABLE, false).await;
    server.stop().await;
    server.db.execute("UPDATE queue SET due_at = due_at + 86400000").await;
    server.smtp.behave();
    server.restart().await;

    for n in 0..MENDABLE.len() {
        assert_eq!(server.all_mail_to(&format!("user{n}@example.com")).await.len(), 1);
    }
}

#[tokio::test]
async fn a_refusal_of_the_recipient_or_the_content_is_final() {
    meet(&TestServer::without_rate_limits().await, FINAL, true).await;
}

#[tokio::test]
async fn mending_a_refused_sender_sends_the_waiting_mail_from_the_new_one() {
    let mut server = TestServer::with("smtp.from = 'wrong@acme.example'").await;
    server.smtp.answer("MAIL FROM:<wrong@", "553 not your address");
    server.unverified_user(ADA).await;
    let waiting = "queue WHERE failed_at IS NULL AND last_error LIKE '%not your%smtp.from%'";
    server.db.wait_for_some(waiting).await;

    server.configure("smtp.from = 'right@acme.example'");
    server.restart().await;

    assert!(server.mail_to(ADA).await.raw.contains("<right@acme.example>"));
}

#[tokio::test]
async fn without_smtputf8_only_a_recipient_who_needs_it_is_given_up() {
    for (from, to, given_up) in [("zoë@acme.example", ADA, 0), (BOB, "zoë@example.com", 1)] {
        let server = TestServer::with(&format!("smtp.from = '{from}'")).await;
        server.smtp.answer("EHLO", "250 localhost");
        server.unverified_user(to).await;

        server.db.wait_for_some("queue WHERE last_error LIKE '%SMTPUTF8%'").await;

        assert_eq!(server.db.count("queue WHERE failed_at IS NOT NULL").await, given_up);
    }
}

#[tokio::test]
async fn a_mail_is_given_up_after_three_days_of_refusals() {
    let server = TestServer::start().await;
    server.smtp.answer("MAIL", "553 not your address");
    server.unverified_user(ADA).await;
    server.db.wait_for_some("queue WHERE last_error IS NOT NULL").await;

    server.advance(days(3));

    server.db.wait_for_some("queue WHERE failed_at IS NOT NULL").await;
}

#[tokio::test]
async fn a_mail_that_is_refused_for_good_is_given_up_and_holds_up_no_other() {
    let server = TestServer::start().await;
    server.smtp.set_health(Health::Refusing("550 no such mailbox"));
    server.unverified_user(ADA).await;
    let given_up = "queue WHERE failed_at IS NOT NULL AND last_error LIKE '%no such mailbox%'";
    server.db.wait_for_some(given_up).await;

    server.smtp.set_health(Health::Up);
    server.advance(hours(1));

    server.verified_user(BOB).await;
    assert!(server.all_mail_to(ADA).await.is_empty());
}
