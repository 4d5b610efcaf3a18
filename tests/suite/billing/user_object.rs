//! What the Token API's user object makes of Stripe's shapes and our promotions.

use super::*;

/// What Ada is shown once Stripe holds these objects.
async fn shown(server: &TestServer, stripe: &StandIn, ada: &User, objects: &[Value]) -> Value {
    stripe.put(objects.to_vec());
    server.announce("customer.updated", &customer("cus_ada", ADA)).await;
    subscription_of(ada).await
}

/// Checks a date that depends on when the test ran, and hands it back.
#[track_caller]
fn recent(server: &TestServer, date: &Value) -> Value {
    let time = chrono::NaiveDateTime::parse_from_str(date.as_str().unwrap(), "%Y-%m-%dT%H:%M:%SZ");
    let age = server.unix_time().abs_diff(time.unwrap().and_utc().timestamp().unsigned_abs());
    assert!(age < 3600, "{date}");
    date.clone()
}

#[tokio::test]
async fn every_field_of_the_contract_comes_from_the_records() {
    let (server, _stripe, ada) = subscribed(discounted("sub_1").with(json!({
        "trial_start": on("2023-06-01"), "trial_end": on("2023-06-15"),
        "pause_collection": { "behavior": "void", "resumes_at": on("2093-04-15") },
    })))
    .await;
    server
        .json_of(
            "promotion create Summer --code summer23 --percent-off 20 --valid-until 2095-01-31",
        )
        .await;
    server.json_of(&format!("promotion grant SUMMER23 {ADA}")).await;
    server.json_of(&format!("promotion shopify 99001 {ADA} --duration-days 30")).await;

    let user = server.user_at_login(ADA).await;

    let recent = |pointer| recent(&server, user.pointer(pointer).expect(pointer));
    let plan = json!({
        "id": 1, "stripePriceId": "price_pro", "name": "Pro Plan", "interval": "month",
        "amount": 999, "currency": "usd", "trialPeriodDays": 14, "isActive": true,
        "createdAt": recent("/subscription/plan/createdAt"), "updatedAt": null,
    });
    let coupon = json!({
        "id": 1, "type": "DISC", "name": "Discount Percentage", "percentOff": 20, "trialDays": null,
    });
    let expected = json!({
        "id": 1, "userId": ada.id, "email": ADA, "username": "Ada",
        "plan": plan, "status": "active",
        "currentPeriodStart": "2090-06-01T00:00:00Z", "currentPeriodEnd": "2090-07-01T00:00:00Z",
        "trialStart": "2023-06-01T00:00:00Z", "trialEnd": "2023-06-15T00:00:00Z",
        "cancelAtPeriodEnd": false, "canceledAt": null,
        "createdAt": "2023-06-01T00:00:00Z", "updatedAt": null,
        "pauseCollectionResumesAt": "2093-04-15T00:00:00Z",
        "nextBillingDate": "2093-05-01T00:00:00Z",
        "promotion": { "id": 1, "name": "Summer", "coupon": coupon },
        "discount": { "percentOff": 20, "amountOff": 200, "discountedAmount": 799 },
        "shopifyPromotion": {
            "id": 2, "shopifyOrderId": 99001, "name": "Shopify-99001", "durationDays": 30,
            "percentOff": null, "appliedAt": recent("/subscription/shopifyPromotion/appliedAt"),
        },
    });
    assert_eq!(user["subscription"], expected);
    let promotion = json!({
        "id": 1, "name": "Summer", "code": "SUMMER23",
        "appliedAt": recent("/promotion/appliedAt"), "validUntil": "2095-01-31T00:00:00Z",
    });
    assert_eq!(user["promotion"], promotion);
    assert_eq!(ada.refresh().await.json()["user"]["subscription"], expected);
}

#[tokio::test]
async fn older_and_current_shapes_read_alike() {
    let (server, stripe, ada) = subscribed(discounted("sub_1")).await;
    let clover = subscription_of(&ada).await;
    assert_eq!(clover["discount"]["amountOff"], 200);
    let plan = json!({
        "id": "price_pro", "active": true, "amount": 999, "currency": "usd", "product": "prod_pro",
        "interval": "month", "interval_count": 1, "trial_period_days": 14,
    });
    let before_prices = json!({ "plan": plan, "/items/data": [{ "plan": plan }] });
    let basil = json!({ "object": "discount", "id": "di_basil", "coupon": coupon() });

    for objects in [
        vec![discounted_before_basil("sub_1")],
        vec![discounted_before_basil("sub_1").with(before_prices)],
        vec![basil, subscription("sub_1").with(json!({ "discounts": ["di_basil"] }))],
        vec![subscription("sub_1").with(json!({ "/items/data/0/discounts": ["di_1"] }))],
        vec![coupon().with(json!({ "deleted": true })), discounted("sub_1")],
    ] {
        let plain = shown(&server, &stripe, &ada, &[subscription("sub_1")]).await;
        assert!(plain["discount"].is_null());
        assert_eq!(shown(&server, &stripe, &ada, &objects).await, clover, "{objects:?}");
    }
}

#[tokio::test]
async fn discounts_are_computed_from_the_coupon_and_the_price() {
    let (server, stripe, ada) = subscribed(discounted("sub_1")).await;

    for (percent, amount, expected) in [
        (json!(12.5), json!(null), json!([12.5, 125, 874])),
        (json!(100), json!(null), json!([100, 999, 0])),
        (json!(null), json!(300), json!([null, 300, 699])),
        (json!(null), json!(5000), json!([null, 999, 0])),
    ] {
        let coupon = coupon().with(json!({ "percent_off": percent, "amount_off": amount }));
        let found = shown(&server, &stripe, &ada, &[coupon]).await["discount"].take();
        assert_eq!(
            json!([found["percentOff"], found["amountOff"], found["discountedAmount"]]),
            expected
        );
    }

    let ended = discount().with(json!({ "end": on("2024-01-01") }));
    assert!(shown(&server, &stripe, &ada, &[ended]).await["discount"].is_null());
}

#[tokio::test]
async fn a_tiered_price_of_a_deleted_product_has_a_name_but_no_amounts() {
    let (_server, _stripe, ada) = subscribed(discounted("sub_1").with(json!({
        "/items/data/0/price/unit_amount": null, "/items/data/0/price/unit_amount_decimal": null,
        "/items/data/0/price/product": "prod_gone", "/items/data/0/price/nickname": "By use",
        "/items/data/0/price/active": false,
    })))
    .await;

    let found = subscription_of(&ada).await;

    let plan = &found["plan"];
    assert_eq!(
        json!([plan["name"], plan["amount"], plan["isActive"]]),
        json!(["By use", null, false])
    );
    let discount = json!({ "percentOff": 20, "amountOff": null, "discountedAmount": null });
    assert_eq!(found["discount"], discount);
}

#[tokio::test]
async fn the_next_billing_date_allows_for_pauses_and_cancellations() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let until = |day| json!({ "resumes_at": on(day) });
    let weekly = "/items/data/0/price/recurring/interval";

    for (change, next) in [
        (json!({}), Some("2090-07-01")),
        (json!({ "pause_collection": until("2090-06-20") }), Some("2090-07-01")),
        (json!({ "pause_collection": until("2090-08-01") }), Some("2090-08-01")),
        (json!({ "pause_collection": until("2090-07-10"), weekly: "week" }), Some("2090-07-15")),
        (json!({ "pause_collection": { "resumes_at": null } }), None),
        (json!({ "cancel_at_period_end": true }), None),
        (json!({ "cancel_at": on("2090-09-15") }), Some("2090-07-01")),
    ] {
        let changed = subscription("sub_1").with(change.clone());
        let found = shown(&server, &stripe, &ada, &[changed]).await;
        let next = next.map(|day| format!("{day}T00:00:00Z"));
        assert_eq!(found["nextBillingDate"], json!(next), "{change}");
    }
}

#[tokio::test]
async fn a_subscription_that_is_set_to_end_does_so_without_word_from_stripe() {
    let ending = json!({ "cancel_at": on("2090-07-01"), "canceled_at": on("2090-06-10") });
    let (server, stripe, ada) = subscribed(subscription("sub_1").with(ending)).await;
    let found = subscription_of(&ada).await;
    assert_eq!(found["cancelAtPeriodEnd"], true);
    assert_eq!(found["canceledAt"], "2090-06-10T00:00:00Z");

    stripe.set(Condition::Answering(503, ""));
    server.advance(seconds(on("2090-07-02").unsigned_abs() - server.unix_time()));

    assert!(server.user_at_login(ADA).await["subscription"].is_null());
}
