//! Mail and tasks that the release left waiting.

use super::identities::assert_apple_revokes;
use super::*;
use crate::billing::fixtures::{With, customer, subscription};
use crate::billing::stand_in::Condition;

#[tokio::test]
async fn queued_mail_is_delivered_and_its_code_works() {
    each_release(async |old| {
        let mail = old.mail_to(UNMAILED).await;

        assert!(mail.html.contains(&mail.code()) && mail.html.contains(&mail.token()), "{mail:?}");
        old.anonymous().reset(UNMAILED, &mail.code(), SECOND_PASSWORD).await.assert_status(200);
    })
    .await;
}

#[tokio::test]
async fn a_waiting_revocation_reaches_apple() {
    each_release(async |old| {
        old.advance(minutes(10));

        assert_apple_revokes(&old, &old.held["backlog"]["appleToken"]).await;
    })
    .await;
}

#[tokio::test]
async fn a_waiting_sync_and_a_waiting_webhook_fetch_their_subscriptions() {
    each_release(async |old| {
        for (id, email) in [("cus_unsynced", UNSYNCED), (UNMATCHED_CUSTOMER, UNMATCHED)] {
            let paid = subscription(&format!("sub_{id}")).with(json!({ "customer": id }));
            old.stripe.put([customer(id, email), paid]);
        }

        old.stripe.set(Condition::Well);
        old.advance(minutes(10));

        // Nobody signs in, which would queue a sync of its own.
        for who in ["unsynced", "unmatched"] {
            eventually(&format!("the subscription of {who}"), async || {
                let reply = old.me(&old.held["backlog"][who]).await.assert_status(200);
                (reply.json()["user"]["subscription"]["status"] == "active").then_some(())
            })
            .await;
        }
    })
    .await;
}
