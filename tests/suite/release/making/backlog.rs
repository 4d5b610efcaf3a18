//! Mail and a task of each kind, left waiting because the outside world is down.

use super::{member, token_session};
use crate::billing::fixtures::{customer, event};
use crate::harness::{Health, Value, json};
use crate::providers::stand_in::Condition;
use crate::providers::vouched;
use crate::release::cast::*;
use crate::release::scene::{STRIPE_DOWN, Scene};

pub async fn make(scene: &mut Scene) -> Value {
    let client = scene.anonymous();
    for email in [UNMAILED, UNSYNCED, UNMATCHED] {
        member(scene, email).await;
    }
    let unmatched = token_session(client.login(UNMATCHED, PASSWORD)).await;
    let (leaving, mut person) = (scene.browser(), vouched("leaving@example.com"));
    person["sub"] = json!("3003");
    let answer = scene.begin(&leaving, "apple", &person).await;
    scene.finish(&leaving, &answer).await.assert_redirect("/account");
    scene.db.wait_for_none("queue WHERE kind <> 'mail'").await;
    scene.all_mail_to(UNMAILED).await;

    // From here on, requests leave counters too.
    scene.turn_rate_limits_on().await;
    client.login(UNMAILED, "a guess").await.assert_status(401);

    scene.stripe.set(STRIPE_DOWN);
    scene.set_condition(Condition::Down);
    scene.smtp.set_health(Health::Down);
    let unsynced = token_session(client.login(UNSYNCED, PASSWORD)).await;
    let news = event("customer.updated", &customer(UNMATCHED_CUSTOMER, UNMATCHED));
    scene.deliver(&news).await.assert_status(200);
    leaving.submit("/account/delete", &[]).await.assert_status(303);
    client.request_reset(UNMAILED).await.assert_status(200);

    json!({
        "unsynced": unsynced,
        "unmatched": unmatched,
        "appleToken": format!("refresh-{}", answer.code),
    })
}
