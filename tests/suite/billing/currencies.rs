//! A price has a default currency, and a subscription to it may be billed in another.

use super::*;

fn in_yen(subscription: Value) -> Value {
    subscription.with(json!({ "currency": "jpy" }))
}

fn price() -> Value {
    let options = json!({ "jpy": { "unit_amount": 1500 }, "usd": { "unit_amount": 999 } });
    subscription("")["items"]["data"][0]["price"]
        .take()
        .with(json!({ "currency_options": options }))
}

async fn charge(user: &User) -> Value {
    let plan = subscription_of(user).await["plan"].take();
    json!([plan["amount"], plan["currency"]])
}

#[tokio::test]
async fn two_users_on_one_price_each_see_their_own_currency() {
    let (server, stripe) = start().await;
    let bobs = subscription("sub_2").with(json!({ "customer": "cus_bob", "currency": "usd" }));
    stripe.put([customer("cus_ada", ADA), in_yen(discounted("sub_1"))]);
    stripe.put([customer("cus_bob", BOB), bobs, price()]);
    let (ada, bob) = (server.unsynced_user(ADA).await, server.unsynced_user(BOB).await);

    let browser = server.signed_in_browser(ADA).await;
    server.sync(BOB).await;

    assert_eq!(
        [charge(&ada).await, charge(&bob).await],
        [json!([1500, "jpy"]), json!([999, "usd"])]
    );
    browser.get("/account").await.assert_contains("1200 JPY a month.");
}

#[tokio::test]
async fn a_key_that_may_not_read_prices_costs_the_amount_but_not_the_subscription() {
    let (server, stripe, ada) = subscribed(subscription("sub_1")).await;
    stripe.put([in_yen(subscription("sub_1")), price()]);
    stripe.set_under("prices", Condition::Answering(403, ""));

    server.sync(ADA).await;

    assert_eq!(charge(&ada).await, json!([null, "jpy"]));
}
