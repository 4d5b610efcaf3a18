//! A Shopify order is granted once, whatever becomes of its holder.

use super::*;

/// A server on which this user has been granted order 7.
async fn granted_to(email: &str) -> TestServer {
    let server = TestServer::start().await;
    server.verified_user(email).await;
    server.json_of(&format!("promotion shopify 7 {email} --duration-days 30")).await;
    server
}

async fn delete(server: &TestServer, email: &str) {
    server.signed_in_browser(email).await.submit("/account/delete", &[]).await.assert_status(303);
}

async fn assert_spent(server: &TestServer, email: &str) {
    for command in [format!("shopify 7 {email} --duration-days 30"), format!("grant 1 {email}")] {
        let arguments: Vec<_> = ["promotion"].into_iter().chain(command.split(' ')).collect();
        let run = server.run(&arguments).await;
        assert!(!run.succeeded && run.stderr.contains("another user"), "{command}: {run:?}");
    }
}

async fn import(from: &TestServer, into: &TestServer) -> Finished {
    std::fs::write(into.folder().join("users.jsonl"), from.run(&["export"]).await.stdout).unwrap();
    into.run(&["import", "users.jsonl"]).await
}

#[tokio::test]
async fn an_order_may_be_repeated_for_its_holder_and_stays_spent_when_they_are_deleted() {
    let server = granted_to(ADA).await;
    server.json_of(&format!("promotion shopify 7 {ADA} --duration-days 30")).await;

    delete(&server, ADA).await;

    server.verified_user(BOB).await;
    assert_spent(&server, BOB).await;
    assert_eq!(server.db.count("redemptions").await, 0);
}

#[tokio::test]
async fn an_imported_order_is_spent() {
    let (old, new) = (granted_to(ADA).await, TestServer::start().await);
    assert!(import(&old, &new).await.succeeded);
    delete(&new, ADA).await;

    new.verified_user(BOB).await;

    assert_spent(&new, BOB).await;
}

#[tokio::test]
async fn an_import_gives_no_one_an_order_that_was_granted_here() {
    let (other, here) = (granted_to(BOB).await, granted_to(ADA).await);
    for is_holder_gone in [false, true] {
        if is_holder_gone {
            delete(&here, ADA).await;
        }
        let run = import(&other, &here).await;
        assert!(format!("{run:?}").contains("Shopify order 7 belongs to another user"), "{run:?}");
    }
    assert_eq!(here.db.count("redemptions").await, 0);
}
