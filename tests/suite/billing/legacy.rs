//! The scenario table's rows for imported users.

use super::*;

/// Imports Ada as a member with twenty percent off.
async fn import_ada(server: &TestServer) {
    let hash = bcrypt::hash(PASSWORD, 4).unwrap();
    let file = format!(
        "id,email,username,password_hash,email_verified,group,discount_percent\n\
         101,{ADA},Ada,{hash},true,Members,20\n"
    );
    std::fs::write(server.folder().join("users.csv"), file).unwrap();
    server.json_of("import users.csv").await;
}

/// Each redemption's subscription and Stripe discount.
async fn links(server: &TestServer) -> Vec<Vec<String>> {
    server.db.rows("SELECT subscription_id, stripe_discount_id FROM redemptions").await
}

#[tokio::test]
async fn a_legacy_user_with_a_subscription_has_the_promotion_linked_to_it() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), discounted("sub_1")]);
    import_ada(&server).await;
    assert_eq!(links(&server).await, [["", ""]]);

    let user = server.user_at_login(ADA).await;

    let found = &user["subscription"];
    assert_eq!(user["legacyUserId"], 101);
    assert_eq!(found["promotion"]["coupon"]["percentOff"], 20);
    assert_eq!(found["promotion"]["id"], user["promotion"]["id"]);
    assert_eq!(found["discount"]["discountedAmount"], 799);
    assert_eq!(links(&server).await, [[&found["id"].to_string(), "di_1"]]);
    assert_eq!(server.findings().await, ["MIGR active"]);
}

#[tokio::test]
async fn a_legacy_user_with_only_ended_subscriptions_is_skipped_and_nothing_is_linked() {
    let (server, stripe) = start().await;
    let ended = |status| discounted(&format!("sub_{status}")).with(json!({ "status": status }));
    stripe.put([customer("cus_ada", ADA), ended("canceled"), ended("unpaid")]);
    import_ada(&server).await;

    let user = server.user_at_login(ADA).await;

    assert!(user["legacyUserId"] == 101 && user["subscription"].is_null(), "{user}");
    assert_eq!(links(&server).await, [["", ""]]);
    assert_eq!(server.findings().await, ["SKIP no active, trialing or past-due subscription"]);
}
