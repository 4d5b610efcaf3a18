//! `POST /webhooks/stripe`

use super::*;

const UPDATED: &str = "customer.subscription.updated";
const DELETED: &str = "customer.subscription.deleted";

fn canceled() -> Value {
    subscription("sub_1").with(json!({ "status": "canceled", "canceled_at": on("2090-06-10") }))
}

#[tokio::test]
async fn a_cancellation_shows_without_a_new_sign_in() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([canceled()]);
    assert_eq!(subscription_of(&ada).await["status"], "active");

    server.deliver(&event(DELETED, &canceled())).await.assert_status(200);

    assert!(subscription_of(&ada).await.is_null());
}

#[tokio::test]
async fn a_cancellation_shows_while_the_customer_search_is_down() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.set_under("customers/search", Condition::Answering(500, r#"{"error":{}}"#));
    stripe.put([canceled()]);

    server.announce(DELETED, &canceled()).await;

    assert!(subscription_of(&ada).await.is_null());
}

#[tokio::test]
async fn repeated_and_late_events_change_nothing() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([canceled()]);
    server.announce(DELETED, &canceled()).await;
    let findings = server.findings().await;

    server.announce(DELETED, &canceled()).await;
    server.announce(UPDATED, &subscription("sub_1")).await;
    assert!(subscription_of(&ada).await.is_null());
    assert_eq!(server.findings().await, findings);

    stripe.put([subscription("sub_2")]);
    server.announce("customer.subscription.created", &subscription("sub_2")).await;
    server.announce(DELETED, &canceled()).await;
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn a_new_customer_is_matched_without_a_sign_in() {
    let (server, stripe) = start().await;
    let ada = server.verified_user(ADA).await;
    server.finish_syncs().await;
    stripe.put([customer("cus_ada", "Ada@example.com"), subscription("sub_1")]);
    // The search has not caught up with a customer this new.
    stripe.set_under("customers/search", Condition::Answering(200, r#"{"data":[]}"#));

    server.announce("invoice.paid", &json!({ "id": "in_1", "customer": "cus_ada" })).await;

    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn deleting_the_customer_ends_the_subscription() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let deleted = json!({ "object": "customer", "id": "cus_ada", "deleted": true });
    stripe.put([deleted.clone()]);

    server.announce("customer.deleted", &deleted).await;

    assert!(subscription_of(&ada).await.is_null());
}

#[tokio::test]
async fn an_event_is_kept_while_stripe_cannot_be_asked() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([canceled()]);
    stripe.set(Condition::Answering(503, ""));

    server.deliver(&event(DELETED, &canceled())).await.assert_status(200);
    assert_eq!(subscription_of(&ada).await["status"], "active");

    stripe.set(Condition::Well);
    server.finish_syncs().await;
    assert!(subscription_of(&ada).await.is_null());
}

#[tokio::test]
async fn an_event_without_a_good_and_fresh_signature_is_refused() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([canceled()]);
    let (body, now, calls) = (event(DELETED, &canceled()), server.unix_time(), stripe.calls());
    let stale = signature(WEBHOOK_SECRET, now - 301, &body);

    for (header, cause) in [
        (signature("whsec_another", now, &body), "does not match"),
        (signature(WEBHOOK_SECRET, now, "{}"), "does not match"),
        (signature(WEBHOOK_SECRET, now, &body).replace("v1=", "v0="), "does not match"),
        (stale.replace(&format!("t={}", now - 301), &format!("t={now}")), "does not match"),
        (format!("t={now},v1="), "does not match"),
        (stale, "five minutes"),
        (signature(WEBHOOK_SECRET, now + 3600, &body), "five minutes"),
    ] {
        let reply = server.deliver(&body).header("stripe-signature", header).await;
        reply.assert_status(400).assert_contains(cause);
    }
    server.deliver(&body).without_header("stripe-signature").await.assert_status(400);

    server.finish_syncs().await;
    assert_eq!(stripe.calls(), calls);
    assert_eq!(subscription_of(&ada).await["status"], "active");
}

#[tokio::test]
async fn one_good_signature_among_several_is_enough() {
    let (server, _stripe) = start().await;
    let (body, now) = (event(DELETED, &canceled()), server.unix_time());
    let good = signature(WEBHOOK_SECRET, now, &body);
    let both =
        format!("{},{}", signature("whsec_old", now, &body), good.split_once(',').unwrap().1);

    server.deliver(&body).header("stripe-signature", both).await.assert_status(200);
}

#[tokio::test]
async fn without_a_webhook_secret_every_event_is_refused() {
    let stripe = StandIn::start();
    let settings = format!("stripe.secret_key = {SECRET_KEY:?}\nstripe.api_url = {:?}", stripe.url);
    let server = TestServer::with(&settings).await;
    let body = event(DELETED, &canceled());

    let reply =
        server.deliver(&body).header("stripe-signature", signature("", server.unix_time(), &body));

    reply.await.assert_status(400).assert_contains("stripe.webhook_secret");
}

#[tokio::test]
async fn other_events_are_ignored_and_other_bodies_refused() {
    let (server, stripe) = start().await;
    let padded = |size| event("charge.succeeded", &json!({ "description": "x".repeat(size) }));

    server.deliver(&padded(500_000)).await.assert_status(200);
    server.announce(UPDATED, &json!({ "customer": "../charges" })).await;
    server.deliver(&padded(1024 * 1024)).await.assert_status(413);
    for body in ["", "[]", "{\"type\":"] {
        server.deliver(body).await.assert_status(400).assert_contains("not a Stripe event");
    }
    assert_eq!(stripe.calls(), 0);
}

#[tokio::test]
async fn our_own_webhooks_hear_of_each_change_once() {
    let (server, stripe, _) = subscribed(subscription("sub_1")).await;
    let url = format!("http://{}/hooks", server.address());
    server.json_of(&format!("webhook create crm --url {url} --event subscription.*")).await;
    stripe.put([canceled()]);

    server.announce(DELETED, &canceled()).await;
    server.sync(ADA).await;

    let [body] = server.db.column("SELECT body FROM deliveries").await.try_into().unwrap();
    let data = &serde_json::from_str::<Value>(&body).unwrap()["data"];
    assert_eq!([&data["user"]["email"], &data["subscription"]["status"]], [ADA, "canceled"]);
}
