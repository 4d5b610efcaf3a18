//! The subscription on `/account`.

use super::*;

#[tokio::test]
async fn the_page_says_what_is_charged_and_when() {
    let (server, stripe, _) = subscribed(subscription("sub_1")).await;
    let browser = server.signed_in_browser(ADA).await;
    let quarterly_yen = json!({
        "/items/data/0/price/currency": "jpy", "/items/data/0/price/recurring/interval_count": 3,
    });

    for (change, text) in [
        (json!({}), "9.99 USD a month. Next payment on 1 July 2090."),
        (json!({ "discounts": ["di_1"] }), "7.99 USD a month."),
        (json!({ "cancel_at_period_end": true }), "a month. Ends on 1 July 2090."),
        (json!({ "status": "past_due" }), "Payment overdue"),
        (json!({ "pause_collection": { "resumes_at": null } }), "Paused"),
        (quarterly_yen, "999 JPY every 3 months."),
    ] {
        stripe.put([subscription("sub_1").with(change)]);
        server.announce("customer.subscription.updated", &subscription("sub_1")).await;
        browser.get("/account").await.assert_contains("Pro Plan").assert_contains(text);
    }
}

#[tokio::test]
async fn a_promotion_that_stripe_does_not_apply_is_listed_but_leaves_the_price() {
    let (server, _stripe, _) = subscribed(subscription("sub_1")).await;
    server.json_of(&format!("promotion shopify 7 {ADA} --duration-days 30 --percent-off 50")).await;

    let page = server.signed_in_browser(ADA).await.get("/account").await;

    page.assert_contains("50% off, until").assert_contains("9.99 USD a month.");
}

#[tokio::test]
async fn a_plans_name_stays_text_and_others_see_no_section() {
    let (server, stripe) = start().await;
    let product = product().with(json!({ "name": "<b>Pro</b>" }));
    stripe.put([product, customer("cus_ada", ADA), subscription("sub_1")]);
    server.unsynced_user(ADA).await;
    server.unsynced_user(BOB).await;

    let adas = server.signed_in_browser(ADA).await.get("/account").await;
    let bobs = server.signed_in_browser(BOB).await.get("/account").await;

    adas.assert_contains("Subscription").assert_contains("&lt;b&gt;Pro");
    assert!(!bobs.assert_status(200).text.contains("Subscription"));
}
