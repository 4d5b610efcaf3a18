//! `vestibule credits`

use futures_util::future::join_all;

use super::{assert_refused, column};
use crate::harness::*;

#[tokio::test]
async fn credits_are_granted_by_owner_or_organization_and_show_in_the_api() {
    let server = TestServer::start().await;
    let owner = server.org_user(ADA).await;

    let granted = server.json_of(&format!("credits grant {ADA} 500 --note welcome")).await;
    let organization = granted["organizationId"].as_str().unwrap();
    assert_eq!(server.json_of(&format!("credits grant {organization} -120")).await["balance"], 380);

    owner.account().await.assert_status(200).assert_contains("\"creditBalance\":380");
    let ledger = server.json_of(&format!("credits balance {ADA}")).await;
    assert_eq!(ledger["balance"], 380);
    assert_eq!(column(&ledger["entries"], "amount"), json!([-120, 500]));
    assert_eq!(column(&ledger["entries"], "note"), json!([null, "welcome"]));
}

#[tokio::test]
async fn a_grant_that_cannot_be_booked_changes_nothing() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;
    server.verified_user(BOB).await;
    server.json_of("credits grant 1 10").await;

    for (arguments, cause) in [
        ("1 -11", "cannot go below 0"),
        ("1 0", "must not be 0"),
        ("1 1.5", "invalid value"),
        ("1 9223372036854775807", "too large"),
        ("2 5", "has no organization"),
        ("3 5", "there is no user"),
    ] {
        assert_refused(&server, &format!("credits grant {arguments}"), cause).await;
    }

    let ledger = server.json_of("credits balance 1").await;
    assert_eq!(
        (&ledger["balance"], column(&ledger["entries"], "amount")),
        (&json!(10), json!([10]))
    );
}

#[tokio::test]
async fn withdrawals_that_race_never_overdraw() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;
    server.json_of("credits grant 1 10").await;

    let mut commands: Vec<_> =
        (0..4).map(|_| server.command(&["credits", "grant", "1", "-4"])).collect();
    let runs = join_all(commands.iter_mut().map(Finished::of)).await;

    assert_eq!(runs.iter().filter(|run| run.succeeded).count(), 2, "{runs:?}");
    assert_eq!(server.json_of("credits balance 1").await["balance"], 2);
}
