//! Subscriptions and promotions, against a Stripe on loopback.

mod account_page;
mod choosing;
mod commands;
mod currencies;
mod discounts;
pub mod fixtures;
mod freshness;
mod legacy;
mod localstripe;
mod orders;
mod outages;
mod ownership;
mod scenarios;
pub mod stand_in;
mod status;
mod user_object;
mod webhooks;

use crate::harness::*;
use fixtures::*;
use stand_in::{Condition, StandIn};

const SECRET_KEY: &str = "sk_test_x";
const WEBHOOK_SECRET: &str = "whsec_for_these_tests";
/// Long enough for a first sync on a loaded machine.
const PATIENT: &str = "60s";

pub fn settings(api_url: &str, wait: &str) -> String {
    format!(
        "stripe.secret_key = {SECRET_KEY:?}\nstripe.webhook_secret = {WEBHOOK_SECRET:?}\n\
         stripe.api_url = {api_url:?}\nstripe.wait = {wait:?}\n"
    )
}

/// A server, and a Stripe that has no customers.
async fn start() -> (TestServer, StandIn) {
    let stripe = StandIn::start();
    (TestServer::with(&settings(&stripe.url, PATIENT)).await, stripe)
}

/// The same, where Ada is the customer `cus_ada`, has this subscription, and has signed in.
async fn subscribed(subscription: Value) -> (TestServer, StandIn, User) {
    let (server, stripe) = start().await;
    stripe.put([customer("cus_ada", ADA), subscription]);
    server.unsynced_user(ADA).await;
    let ada = server.logged_in(ADA).await;
    (server, stripe, ada)
}

async fn user_of(user: &User) -> Value {
    user.me().await.assert_status(200).json()["user"].take()
}

async fn subscription_of(user: &User) -> Value {
    user_of(user).await["subscription"].take()
}

impl TestServer {
    /// A verified user about whom Stripe has not been asked. Verifying by code would ask.
    async fn unsynced_user(&self, email: &str) -> User {
        let user = self.unverified_user(email).await;
        let verify = format!("UPDATE users SET verified_at = created_at WHERE id = {}", user.id);
        self.db.execute(&verify).await;
        user
    }

    /// The user object in the reply to a sign-in.
    async fn user_at_login(&self, email: &str) -> Value {
        self.anonymous().login(email, PASSWORD).await.assert_status(200).json()["user"].take()
    }

    /// Makes every copy old enough for the next sign-in to check it.
    async fn age_copies(&self) {
        self.db.execute("UPDATE users SET stripe_asked_at = stripe_asked_at - 86400000").await;
    }

    /// Signs in, and waits for the sync behind the reply.
    async fn sync(&self, email: &str) {
        self.age_copies().await;
        self.logged_in(email).await;
        self.finish_syncs().await;
    }

    async fn finish_syncs(&self) {
        self.db.wait_for_none("queue WHERE kind <> 'mail'").await;
    }

    /// Every audit row, oldest first, as `STATUS detail`.
    async fn findings(&self) -> Vec<String> {
        self.db.column("SELECT status || ' ' || detail FROM billing_audit ORDER BY id").await
    }

    /// Posts a body to the webhook, signed as Stripe would sign it.
    pub fn deliver(&self, body: &str) -> Request {
        let signature = signature(WEBHOOK_SECRET, self.unix_time(), body);
        let request = self.anonymous().request(Method::POST, "/webhooks/stripe");
        request.body("application/json", body).header("stripe-signature", signature)
    }

    /// Delivers an event, and waits for all that follows from it.
    async fn announce(&self, kind: &str, object: &Value) {
        self.deliver(&event(kind, object)).await.assert(200, json!({ "received": true }));
        self.finish_syncs().await;
    }
}
