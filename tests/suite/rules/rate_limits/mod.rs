//! Rate limits, and whose address they go by.

mod client_address;
mod costly_requests;
mod failures;
mod mail;
mod posts;
mod signing_out;

use crate::harness::*;

const BEHIND_PROXY: &str = "trusted_proxies = ['127.0.0.1', '10.0.0.0/8']";

fn from(client: &Client, address: &str) -> Client {
    client.with_header("x-forwarded-for", address)
}

/// A wrong password that has not been tried before.
fn a_guess() -> String {
    uuid::Uuid::new_v4().to_string()
}

async fn fail_to_sign_in(client: &Client, email: &str, times: usize) {
    for _ in 0..times {
        client.login(email, &a_guess()).await.assert_status(401);
    }
}

async fn use_up_posts(client: &Client) {
    for _ in 0..60 {
        client.login("", "").await.assert_status(400);
    }
}

async fn is_limited(client: &Client) -> bool {
    client.login("", "").await.status == 429
}
