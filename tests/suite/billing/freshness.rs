//! When a sign-in asks Stripe, and when its reply waits for the answer.

use super::*;

fn canceled() -> Value {
    subscription("sub_1").with(json!({ "status": "canceled" }))
}

#[tokio::test]
async fn without_a_webhook_each_sign_in_shows_what_stripe_says_now() {
    let stripe = StandIn::start();
    let all = settings(&stripe.url, PATIENT);
    let kept: Vec<_> = all.lines().filter(|line| !line.contains("webhook_secret")).collect();
    let server = TestServer::with(&kept.join("\n")).await;
    server.unsynced_user(ADA).await;
    assert!(server.user_at_login(ADA).await["subscription"].is_null());

    stripe.put([customer("cus_ada", ADA), subscription("sub_1")]);
    assert_eq!(server.user_at_login(ADA).await["subscription"]["status"], "active");

    stripe.put([canceled()]);
    assert!(server.user_at_login(ADA).await["subscription"].is_null());
}

#[tokio::test]
async fn with_a_webhook_a_sign_in_asks_stripe_once_a_day() {
    let (server, stripe, _) = subscribed(subscription("sub_1")).await;
    let calls_of_a_sign_in = async || {
        let before = stripe.calls();
        server.logged_in(ADA).await;
        server.finish_syncs().await;
        stripe.calls() - before
    };

    for _ in 0..2 {
        server.advance(hours(23));
        assert_eq!(calls_of_a_sign_in().await, 0);
        server.advance(hours(1));
        assert!(calls_of_a_sign_in().await > 0);
    }
}

#[tokio::test]
async fn a_new_address_is_looked_up_without_waiting_for_the_day_to_pass() {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", NEW_ADDRESS), subscription("sub_1")]);
    let (ada, browser) = (server.unsynced_user(ADA).await, server.signed_in_browser(ADA).await);

    browser.submit("/account/email", &[("email", NEW_ADDRESS)]).await.assert_status(303);
    browser.submit(&server.mail_to(NEW_ADDRESS).await.link(), &[]).await.assert_status(303);

    server.finish_syncs().await;
    assert_eq!(subscription_of(&ada).await["status"], "active");
}
