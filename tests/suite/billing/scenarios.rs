//! The migration at sign-in: the contract's scenario table, and what sets a sync off.

use futures_util::future::join_all;

use super::*;

#[tokio::test]
async fn a_new_user_with_a_discount_is_migrated_without_a_promotion() {
    let (server, _stripe, ada) = subscribed(discounted("sub_1")).await;

    let user = user_of(&ada).await;

    assert_eq!(user["subscription"]["discount"]["discountedAmount"], 799);
    assert!(user["subscription"]["promotion"].is_null() && user["promotion"].is_null());
    assert_eq!(server.db.count("redemptions").await, 0);
    let review = "REVW Stripe gives a discount that no promotion of ours records";
    assert_eq!(server.findings().await, ["MIGR active", review]);
}

#[tokio::test]
async fn a_new_user_without_a_discount_has_the_subscription_in_the_first_reply() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    server.unsynced_user(ADA).await;

    let user = server.user_at_login(ADA).await;

    assert_eq!(user["subscription"]["status"], "active");
    assert!(user["subscription"]["discount"].is_null() && user["legacyUserId"].is_null());
    let audit = "SELECT status, stripe_customer_id, stripe_subscription_id FROM billing_audit";
    assert_eq!(server.db.rows(audit).await, [["MIGR", "cus_ada", "sub_1"]]);
}

#[tokio::test]
async fn a_user_who_is_no_customer_is_skipped_and_signs_in() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    server.unsynced_user(BOB).await;

    assert_eq!(server.user_at_login(BOB).await.get("subscription"), Some(&Value::Null));
    assert_eq!(server.findings().await, ["SKIP no Stripe customer"]);
}

#[tokio::test]
async fn verifying_brings_the_subscription_to_the_session_from_registering() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);

    let ada = server.verified_user(ADA).await;

    server.finish_syncs().await;
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn sign_ins_at_once_on_two_nodes_make_one_record() {
    let (server, stripe) = start().await;
    let other = server.second_node().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    server.unsynced_user(ADA).await;

    let nodes = [&server, &other, &server, &other];
    let users = join_all(nodes.map(|node| node.user_at_login(ADA))).await;

    for user in &users {
        assert_eq!(user["subscription"]["status"], "active");
        assert_eq!(user["subscription"], users[0]["subscription"]);
    }
    server.finish_syncs().await;
    for table in ["subscriptions", "plans", "stripe_customers", "billing_audit"] {
        assert_eq!(server.db.count(table).await, 1, "{table}");
    }
}

#[tokio::test]
async fn a_later_sign_in_changes_the_record_only_if_stripe_has() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let first = subscription_of(&ada).await;
    server.sync(ADA).await;
    assert_eq!(subscription_of(&ada).await, first);

    stripe.put([subscription("sub_1").with(json!({ "status": "past_due" }))]);
    server.sync(ADA).await;

    let now = subscription_of(&ada).await;
    assert!(now["id"] == first["id"] && now["updatedAt"].is_string(), "{now}");
    assert_eq!(server.findings().await, ["MIGR active", "MIGR past_due"]);
}

#[tokio::test]
async fn a_regular_user_is_never_looked_up() {
    let stripe = StandIn::start();
    let settings = settings(&stripe.url, PATIENT) + "default_user_type = 'REGU'";
    let server = TestServer::with(&settings).await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    let ada = server.verified_user(ADA).await;

    server.sync(ADA).await;

    assert_eq!((subscription_of(&ada).await, stripe.calls()), (Value::Null, 0));
}

#[tokio::test]
async fn without_a_key_nothing_is_asked_shown_or_received() {
    let (mut server, stripe, ada) = subscribed(subscription("sub_1")).await;
    server.configure(&format!("stripe.api_url = {:?}", stripe.url));
    server.restart().await;
    let calls = stripe.calls();

    server.verified_user(BOB).await;
    server.sync(BOB).await;

    assert_eq!((subscription_of(&ada).await, stripe.calls()), (Value::Null, calls));
    assert_eq!(server.findings().await, ["MIGR active"]);
    let event = event("customer.subscription.updated", &subscription("sub_1"));
    server.deliver(&event).await.assert_status(404);
}
