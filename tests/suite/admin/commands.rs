//! The commands that mirror the admin API.

use std::sync::Arc;

use super::*;

#[tokio::test]
async fn the_start_names_the_command_for_a_first_admin_while_there_is_none() {
    let installation = Arc::new(Installation::new("").await);
    let first = TestServer::binary(Arc::clone(&installation)).await;
    first.process().line_with("group add admins").await;
    first.json_of(&format!("user create {ADMIN} --admin --no-password")).await;

    let second = TestServer::binary(installation).await;

    second.process().terminate().await;
    second.process().line_with("shutting down").await;
    assert!(!second.process().output().contains("group add admins"));
}

#[tokio::test]
async fn a_user_is_edited_found_tried_and_sent_a_reset() {
    let office = Office::with("apps.wiki.groups = ['admins']").await;
    office.verified_user(ADA).await;
    office.unverified_user(BOB).await;

    office
        .json_of(&format!(
            "user edit {ADA} --email {NEW_ADDRESS} --name Ada --metadata {{\"a\":1}}"
        ))
        .await;

    assert_eq!(
        office.json_of(&format!("user show {NEW_ADDRESS}")).await["metadata"],
        json!({ "a": 1 })
    );
    for (flags, email) in [("--status unverified", BOB), ("--group admins", ADMIN)] {
        let listed = office.json_of(&format!("user list {flags}")).await;
        assert!(listed[0]["email"] == email && listed[1].is_null(), "{listed}");
    }
    assert_eq!(office.json_of(&format!("app try wiki {NEW_ADDRESS}")).await["verdict"], "no_group");
    office.json_of(&format!("user send-reset {NEW_ADDRESS}")).await;
    office.mail_about(NEW_ADDRESS, "Reset").await;
    let run = office.run(&["user", "edit", NEW_ADDRESS, "--metadata", "[]"]).await;
    assert!(!run.succeeded && run.stderr.contains("object"), "{run:?}");
}
