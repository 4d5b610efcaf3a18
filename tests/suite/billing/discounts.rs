//! Discounts on the customer, the subscription and its item, alone and together.

use super::*;

/// A coupon and its discount, `di_<name>`.
fn offer(name: &str, terms: Value) -> [Value; 2] {
    let coupon = coupon().with(json!({ "id": name, "percent_off": null })).with(terms);
    [coupon, discount().with(json!({ "id": format!("di_{name}"), "/source/coupon": name }))]
}

fn ada_with(discount: Value) -> Value {
    customer("cus_ada", ADA).with(json!({ "discount": discount }))
}

async fn saving(server: &TestServer, ada: &User) -> Value {
    server.announce("customer.discount.created", &json!({ "customer": "cus_ada" })).await;
    let found = subscription_of(ada).await["discount"].take();
    json!([found["percentOff"], found["amountOff"], found["discountedAmount"]])
}

#[tokio::test]
async fn a_customers_coupon_counts_in_every_shape_until_it_ends() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let [half, applied] = offer("half", json!({ "percent_off": 50 }));
    let older = json!({ "id": "di_half", "coupon": half });
    let deleted = half.clone().with(json!({ "deleted": true }));

    for (coupon, applied) in [(&half, &applied), (&half, &older), (&deleted, &applied)] {
        stripe.put([coupon.clone(), ada_with(applied.clone())]);
        assert_eq!(saving(&server, &ada).await, json!([50, 500, 499]), "{applied}");
    }
    server.signed_in_browser(ADA).await.get("/account").await.assert_contains("4.99 USD a month");

    stripe.put([ada_with(applied.with(json!({ "end": on("2024-01-01") })))]);
    assert_eq!(saving(&server, &ada).await, json!([null, null, null]));
}

#[tokio::test]
async fn the_items_come_first_and_then_the_subscriptions_or_else_the_customers() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    let [half, applied] = offer("half", json!({ "percent_off": 50 }));
    stripe.put([half, ada_with(applied)]);
    stripe.put(offer("fixed", json!({ "amount_off": 199, "currency": "usd" })));
    stripe.put([discount().with(json!({ "id": "di_ended", "end": on("2024-01-01") }))]);

    for (on_item, on_subscription, expected) in [
        (json!([]), json!(["di_1"]), json!([20, 200, 799])),
        (json!([]), json!(["di_ended"]), json!([50, 500, 499])),
        (json!(["di_fixed"]), json!(["di_1"]), json!([null, 359, 640])),
        (json!([]), json!(["di_1", "di_fixed"]), json!([null, 399, 600])),
        (json!(["di_1"]), json!([]), json!([60, 600, 399])),
    ] {
        let held = json!({ "/items/data/0/discounts": on_item, "discounts": on_subscription });
        stripe.put([subscription("sub_1").with(held.clone())]);
        assert_eq!(saving(&server, &ada).await, expected, "{held}");
    }
}

#[tokio::test]
async fn an_items_deleted_coupon_goes_on_applying() {
    let held = subscription("sub_1").with(json!({ "/items/data/0/discounts": ["di_1"] }));
    let (server, stripe, ada) = subscribed(held.clone()).await;

    stripe.put([held["items"]["data"][0].clone(), coupon().with(json!({ "deleted": true }))]);

    assert_eq!(saving(&server, &ada).await, json!([20, 200, 799]));
}

#[tokio::test]
async fn an_amount_off_is_taken_in_the_subscriptions_currency_or_not_at_all() {
    let (server, stripe, ada) = subscribed(discounted("sub_1")).await;
    let euros = json!({ "percent_off": null, "amount_off": 100, "currency": "eur" });
    let dollars = json!({ "usd": { "amount_off": 120 } });

    for (change, expected) in [
        (json!({ "currency_options": dollars }), json!([null, 120, 879])),
        (json!({ "currency_options": dollars, "deleted": true }), json!([null, 120, 879])),
        (json!({}), json!([null, null, null])),
    ] {
        stripe.put([coupon().with(euros.clone()).with(change.clone())]);
        assert_eq!(saving(&server, &ada).await, expected, "{change}");
    }
}
