//! Billing goes to whoever has proved the address, and stays with them.

use super::*;

#[tokio::test]
async fn registering_a_customers_address_reveals_nothing() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), discounted("sub_1")]);

    let registered = server.anonymous().register(ADA, PASSWORD).await.assert_status(201);
    let stranger = User::new(&server.anonymous(), &registered);
    server.anonymous().login(ADA, PASSWORD).await.assert_status(403);
    server.signed_in_device(ADA).await;
    server.finish_syncs().await;
    assert_eq!(stripe.calls(), 0);

    server.announce("customer.subscription.updated", &discounted("sub_1")).await;
    server.json_of(&format!("promotion shopify 7 {ADA} --duration-days 30")).await;

    for reply in [registered, stranger.me().await, stranger.refresh().await] {
        let user = reply.json()["user"].take();
        assert_eq!(user["email"], ADA);
        assert!(user["subscription"].is_null() && user["promotion"].is_null(), "{user}");
    }
    assert_eq!(server.db.count("stripe_customers").await, 0);
}

#[tokio::test]
async fn the_owner_who_takes_the_address_back_gets_the_subscription_and_the_stranger_does_not() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    let stranger = server.unverified_user(ADA).await;

    server.reset_password(ADA, NEW_PASSWORD).await;

    let owner = server.anonymous().login(ADA, NEW_PASSWORD).await;
    assert_eq!(owner.string("/user/subscription/status"), "active");
    stranger.me().await.assert_status(401);
}

#[tokio::test]
async fn a_customer_follows_its_user_to_a_new_address_and_not_the_old_address_to_a_new_user() {
    let (server, _stripe, ada) = subscribed(subscription("sub_1")).await;
    let browser = server.signed_in_browser(ADA).await;
    browser.submit("/account/email", &[("email", NEW_ADDRESS)]).await.assert_status(303);
    let code = server.mail_about(NEW_ADDRESS, "Confirm").await.code();
    let fields = [("email", NEW_ADDRESS), ("code", &code)];
    browser.submit("/account/email/confirm", &fields).await.assert_status(303);

    let successor = server.unsynced_user(ADA).await;
    server.sync(ADA).await;
    server.sync(NEW_ADDRESS).await;
    server.announce("customer.subscription.updated", &subscription("sub_1")).await;

    assert!(subscription_of(&successor).await.is_null());
    assert_eq!(subscription_of(&ada).await["email"], NEW_ADDRESS);
}

#[tokio::test]
async fn changing_the_address_at_stripe_does_not_move_a_customer() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let bob = server.unsynced_user(BOB).await;

    stripe.put([customer("cus_ada", BOB)]);
    server.announce("customer.updated", &customer("cus_ada", BOB)).await;
    server.sync(BOB).await;

    assert!(subscription_of(&bob).await.is_null());
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn a_deleted_users_customer_is_never_matched_again() {
    let (server, _stripe, _) = subscribed(subscription("sub_1")).await;
    let browser = server.signed_in_browser(ADA).await;
    browser.submit("/account/delete", &[]).await.assert_status(303);
    assert_eq!(server.db.count("subscriptions").await, 0);

    let successor = server.unsynced_user(ADA).await;
    server.sync(ADA).await;
    server.announce("customer.subscription.updated", &subscription("sub_1")).await;

    assert!(subscription_of(&successor).await.is_null());
    assert_eq!(server.findings().await, ["SKIP no Stripe customer"]);
}
