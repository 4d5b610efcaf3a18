//! Whatever is wrong with Stripe, people sign in, and the sync completes later.

use super::*;

/// Lets every retry fall due, and waits for them.
async fn retry(server: &TestServer) {
    server.advance(minutes(11));
    server.finish_syncs().await;
}

async fn failure_of(server: &TestServer, user: &User) -> String {
    let query =
        format!("SELECT detail FROM billing_audit WHERE status = 'FAIL' AND user_id = {}", user.id);
    eventually("a failure in the audit", async || server.db.column(&query).await.pop()).await
}

/// Leaves a user's sync in the hands of a node that never finishes it.
async fn stall_sync(server: &TestServer, user: &User) {
    let (id, never) = (user.id, i64::MAX);
    let columns = "kind, name, sealed_work, attempts, due_at, leased_until, created_at";
    let row = format!("'stripe', 'sync {id}', '', 1, 0, {never}, 0");
    server.db.execute(&format!("INSERT INTO queue ({columns}) VALUES ({row})")).await;
}

#[tokio::test]
async fn refusals_and_nonsense_are_audited_and_retried() {
    let (server, stripe) = start().await;
    let mut users = Vec::new();
    let unknown_shape = "not in a shape that we know";

    for (path, status, body, cause) in [
        ("", 429, r#"{"error":{"code":"rate_limit"}}"#, "answered 429"),
        ("", 500, "", "answered 500"),
        ("", 401, "", "`stripe.secret_key`"),
        ("", 200, "<html>Welcome to the hotel's network</html>", unknown_shape),
        ("", 200, r#"{"data":[{"id":"../charges"}]}"#, unknown_shape),
        ("", 200, r#"{"data":[],"has_more":true}"#, "pages"),
        ("subscriptions", 200, r#"{"data":[{"id":"sub_1","status":"active"}]}"#, "has no price"),
        ("products", 503, "", "answered 503"),
    ] {
        let number = users.len();
        let (email, id) = (format!("user{number}@example.com"), format!("cus_{number}"));
        let own = json!({ "customer": id, "/items/data/0/price/id": format!("price_{number}") });
        stripe.put([customer(&id, &email), subscription(&format!("sub_{number}")).with(own)]);
        stripe.set_under(path, Condition::Answering(status, body));
        let user = server.unsynced_user(&email).await;

        assert!(server.user_at_login(&email).await["subscription"].is_null(), "{status} {body}");

        let failure = failure_of(&server, &user).await;
        assert!(failure.contains(cause) && !failure.contains(SECRET_KEY), "{failure}");
        users.push(user);
    }

    stripe.set(Condition::Well);
    retry(&server).await;
    for user in &users {
        assert_eq!(subscription_of(user).await["status"], "active");
    }
    assert_eq!(server.json_of("billing audit").await, json!([]));
}

#[tokio::test]
async fn a_sync_that_found_stripe_down_completes_after_a_restart() {
    let stripe = StandIn::closed();
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    let mut server = TestServer::with(&settings(&stripe.url, PATIENT)).await;
    let ada = server.unsynced_user(ADA).await;

    assert!(server.user_at_login(ADA).await["subscription"].is_null());
    assert!(failure_of(&server, &ada).await.starts_with("cannot reach Stripe"));

    server.stop().await;
    stripe.open();
    server.restart().await;
    retry(&server).await;
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn a_call_that_stripe_never_answers_is_given_up_and_made_again() {
    let stripe = StandIn::start();
    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    stripe.set(Condition::Silent);
    let server = TestServer::with(&settings(&stripe.url, "100ms")).await;
    let ada = server.unsynced_user(ADA).await;

    assert!(server.user_at_login(ADA).await["subscription"].is_null());
    assert!(failure_of(&server, &ada).await.contains("timed out"));

    stripe.set(Condition::Well);
    retry(&server).await;
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn a_first_sign_in_does_not_outwait_the_setting() {
    let stripe = StandIn::start();
    let server = TestServer::with(&settings(&stripe.url, "100ms")).await;
    stall_sync(&server, &server.unsynced_user(ADA).await).await;

    assert!(server.user_at_login(ADA).await["subscription"].is_null());
}

#[tokio::test]
async fn a_later_sign_in_does_not_wait_at_all() {
    let (mut server, stripe, ada) = subscribed(subscription("sub_1")).await;
    server.configure(&settings(&stripe.url, "1h"));
    server.restart().await;
    server.age_copies().await;
    stall_sync(&server, &ada).await;

    assert_eq!(server.user_at_login(ADA).await["subscription"]["status"], "active");
}

#[tokio::test]
async fn a_failure_leaves_the_known_subscription_as_it_was() {
    let (server, stripe, ada) = subscribed(discounted("sub_1")).await;
    let known = subscription_of(&ada).await;
    stripe.set_under("subscriptions", Condition::Answering(404, "<html>No such page</html>"));
    server.age_copies().await;

    assert_eq!(server.user_at_login(ADA).await["subscription"], known);

    failure_of(&server, &ada).await;
    assert_eq!(subscription_of(&ada).await, known);
}

#[tokio::test]
async fn an_unreadable_discount_does_not_hold_the_subscription_back_nor_flood_the_audit() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), discounted("sub_1")]);
    stripe.set_under("coupons", Condition::Answering(500, ""));
    let ada = server.unsynced_user(ADA).await;

    for _ in 0..3 {
        let found = server.user_at_login(ADA).await["subscription"].take();
        assert!(found["status"] == "active" && found["discount"].is_null(), "{found}");
    }
    assert!(failure_of(&server, &ada).await.starts_with("the discount could not be read"));
    assert_eq!(server.findings().await.len(), 2);

    stripe.set(Condition::Well);
    retry(&server).await;
    assert_eq!(subscription_of(&ada).await["discount"]["percentOff"], 20);
}

#[tokio::test]
async fn a_call_that_stripe_says_to_retry_is_retried_whatever_its_status() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), discounted("sub_1")]);
    stripe.set_under("coupons", Condition::Advising(400, true));
    let ada = server.unsynced_user(ADA).await;
    server.logged_in(ADA).await;
    assert!(failure_of(&server, &ada).await.contains("answered 400"));

    stripe.set(Condition::Well);
    retry(&server).await;

    assert_eq!(subscription_of(&ada).await["discount"]["percentOff"], 20);
}

#[tokio::test]
async fn a_call_that_stripe_says_not_to_retry_is_left_to_the_next_sign_in() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([discounted("sub_1")]);
    stripe.set_under("subscriptions", Condition::Advising(500, false));

    server.announce("customer.subscription.updated", &discounted("sub_1")).await;

    assert!(failure_of(&server, &ada).await.ends_with("said not to retry"));
    stripe.set(Condition::Well);
    assert_eq!(server.user_at_login(ADA).await["subscription"]["discount"]["percentOff"], 20);
}

#[tokio::test]
async fn a_refused_key_is_retried_all_the_same_since_the_operator_can_mend_it() {
    for status in [401, 403] {
        let (server, stripe) = start().await;
        stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
        stripe.set(Condition::Advising(status, false));
        let ada = server.unsynced_user(ADA).await;
        server.logged_in(ADA).await;
        failure_of(&server, &ada).await;

        stripe.set(Condition::Well);
        retry(&server).await;

        assert_eq!(subscription_of(&ada).await["status"], "active");
    }
}
