//! Waiting for an admin.

use super::*;

const ADMIN: &str = "admin@example.com";

async fn start() -> TestServer {
    let server = TestServer::with("sign_up.mode = 'approval'\nrate_limits.enabled = false").await;
    server.json_of(&format!("user create {ADMIN} --admin --no-password")).await;
    server
}

async fn wait(server: &TestServer, email: &str) {
    let browser = server.browser();
    browser.sign_up(email, PASSWORD).await.assert_status(303);
    let typed = [("email", email), ("code", &server.mail_to(email).await.code())];
    browser.submit("/verify-email", &typed).await.assert_redirect("/awaiting-approval");
}

#[tokio::test]
async fn nothing_lets_a_waiting_user_in_until_they_are_approved_and_told() {
    let server = start().await;
    wait(&server, ADA).await;
    assert!(server.mail_about(ADMIN, "waiting for approval").await.html.contains(ADA));
    assert_eq!(server.json_of("user list --waiting").await.as_array().unwrap().len(), 1);

    let client = server.anonymous();
    for request in [
        client.login(ADA, PASSWORD),
        client.org_login(ADA, PASSWORD),
        server.device().login(ADA, PASSWORD),
        client.code_login(ADA, PASSWORD),
    ] {
        assert_eq!(code_of(&request.await.assert_status(403)), "APPROVAL_PENDING");
    }
    let link = format!("/reset-password/{}", server.reset_mail(ADA).await.token());
    server
        .browser()
        .submit(&link, &[("password", PASSWORD)])
        .await
        .assert_redirect("/awaiting-approval");
    assert_eq!(server.db.count("sessions").await, 0);

    server.json_of(&format!("user approve {ADA}")).await;

    server.mail_about(ADA, "was approved").await;
    ask(&server.signed_in_browser(ADA).await, "", WIKI).await.assert_status(200);
    assert_refused(&server, &format!("user approve {ADA}"), "is not waiting").await;
}

#[tokio::test]
async fn a_declined_user_is_told() {
    let server = start().await;
    for (email, command) in [(ADA, "delete --yes"), (BOB, "deactivate")] {
        wait(&server, email).await;

        server.json_of(&format!("user {command} {email}")).await;

        server.mail_about(email, "not approved").await;
    }
}

#[tokio::test]
async fn admins_get_four_mails_an_hour_at_most() {
    let server = start().await;
    for number in 0..6 {
        wait(&server, &format!("user{number}@example.com")).await;
    }
    assert_eq!(server.all_mail_to(ADMIN).await.len(), 4);

    server.advance(hours(1));
    wait(&server, ADA).await;

    assert!(server.mail_to(ADMIN).await.html.contains("7 accounts are waiting"));
}

#[tokio::test]
async fn an_export_carries_the_wait_and_the_groups() {
    let server = start().await;
    wait(&server, ADA).await;
    run(&server, &["group create staff", &format!("group add staff {ADMIN}")]).await;
    server.unverified_user(BOB).await;
    let copy = TestServer::with("sign_up.mode = 'approval'").await;
    std::fs::write(copy.folder().join("users.jsonl"), server.run(&["export"]).await.stdout)
        .unwrap();

    copy.json_of("import users.jsonl").await;

    assert_eq!(groups_of(&copy, ADMIN).await, json!(["admins", "staff"]));
    assert_eq!(copy.json_of("group list staff").await[0]["email"], ADMIN);
    copy.anonymous().login(ADA, PASSWORD).await.assert_code(403, "APPROVAL_PENDING");
    let link = format!("/reset-password/{}", copy.reset_mail(BOB).await.token());
    let proved = copy.browser().submit(&link, &[("password", PASSWORD)]).await;
    proved.assert_redirect("/awaiting-approval");
}
