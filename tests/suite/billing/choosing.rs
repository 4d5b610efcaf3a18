//! Finding the customers, and choosing among their subscriptions.

use super::*;

fn ending(id: &str, status: &str, day: &str) -> Value {
    subscription(id).with(json!({ "status": status, "/items/data/0/current_period_end": on(day) }))
}

/// The subscription that a sign-in by Ada chooses.
async fn choice(server: &TestServer) -> Vec<String> {
    server.sync(ADA).await;
    server.db.column("SELECT stripe_subscription_id FROM subscriptions").await
}

#[tokio::test]
async fn active_beats_trialing_beats_past_due_and_then_the_latest_period_wins() {
    let (server, stripe) = start().await;
    server.unsynced_user(ADA).await;
    stripe.put([customer("cus_ada", ADA)]);

    for (id, status, end, chosen) in [
        ("sub_due", "past_due", "2090-12-01", "sub_due"),
        ("sub_trial", "trialing", "2090-11-01", "sub_trial"),
        ("sub_july", "active", "2090-07-01", "sub_july"),
        ("sub_october", "active", "2090-10-01", "sub_october"),
        ("sub_august", "active", "2090-08-01", "sub_october"),
        ("sub_unpaid", "unpaid", "2091-01-01", "sub_october"),
    ] {
        stripe.put([ending(id, status, end)]);
        assert_eq!(choice(&server).await, [chosen], "after {id}");
    }

    let review = server.json_of("billing audit").await;
    assert_eq!(review.as_array().unwrap().len(), 1, "{review}");
    assert_eq!(review[0]["subscription"], "sub_october");
    let skipped = "several subscriptions qualify; skipped sub_august, sub_july, sub_trial, sub_due";
    assert_eq!(review[0]["detail"], skipped);
}

#[tokio::test]
async fn no_other_status_counts() {
    let (server, stripe) = start().await;
    let statuses = ["canceled", "unpaid", "paused", "incomplete", "incomplete_expired", "novel"];
    stripe.put([customer("cus_ada", ADA)]);
    stripe.put(statuses.map(|status| ending(&format!("sub_{status}"), status, "2090-07-01")));
    server.unsynced_user(ADA).await;

    assert!(server.user_at_login(ADA).await["subscription"].is_null());
    assert_eq!(server.findings().await, ["SKIP no active, trialing or past-due subscription"]);
}

#[tokio::test]
async fn a_customer_whose_address_is_in_another_case_is_found_and_a_lookalike_is_not() {
    let (server, stripe) = start().await;
    let other = ending("sub_other", "active", "2091-01-01").with(json!({ "customer": "cus_nada" }));
    stripe.put([customer("cus_ada", "Ada@Example.COM"), subscription("sub_1")]);
    stripe.put([customer("cus_nada", "nada@example.com"), other]);
    server.unsynced_user(ADA).await;

    assert_eq!(choice(&server).await, ["sub_1"]);
    assert_eq!(server.db.count("stripe_customers").await, 1);
}

#[tokio::test]
async fn an_account_that_is_not_offered_the_search_still_finds_the_exact_address() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", "ada+shop@example.com"), subscription("sub_1")]);
    stripe.set_under("customers/search", Condition::Answering(400, r#"{"error":{}}"#));
    server.unsynced_user("ada+shop@example.com").await;

    let user = server.user_at_login("ada+shop@example.com").await;

    assert_eq!(user["subscription"]["status"], "active");
}

#[tokio::test]
async fn the_subscription_is_found_behind_a_page_of_newer_customers_with_the_address() {
    let stripe = StandIn::start();
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    stripe.put((0..101).map(|number| customer(&format!("cus_{number}"), ADA)));
    let server = TestServer::with(&settings(&stripe.url, PATIENT)).await;
    server.unsynced_user(ADA).await;

    assert_eq!(choice(&server).await, ["sub_1"]);
}

#[tokio::test]
async fn the_subscription_is_found_behind_pages_of_canceled_ones() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_live")]);
    stripe.put((0..205).map(|number| ending(&format!("sub_{number}"), "canceled", "2091-01-01")));
    server.unsynced_user(ADA).await;

    assert_eq!(choice(&server).await, ["sub_live"]);
}

#[tokio::test]
async fn the_choice_spans_all_customers_with_the_address() {
    let (server, stripe) = start().await;
    let trial = ending("sub_trial", "trialing", "2091-01-01").with(json!({ "customer": "cus_2" }));
    stripe.put([customer("cus_ada", "ADA@example.com"), subscription("sub_1")]);
    stripe.put([customer("cus_2", ADA), trial]);
    server.unsynced_user(ADA).await;

    assert_eq!(choice(&server).await, ["sub_1"]);
    let review = "REVW several subscriptions qualify; skipped sub_trial";
    assert_eq!(server.findings().await, [review, "MIGR active"]);
}
