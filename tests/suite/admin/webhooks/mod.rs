//! Webhooks: what is sent, how it is retried, and how endpoints are managed.

mod delivery;
mod managing;
mod receiver;
mod topics;

use super::*;
use receiver::{Call, Receiver};

const SECRET: &str = "whsec_YSBzZWNyZXQgb2YgdHdlbnR5LWZvdXIgYnl0ZXM=";

fn setting(name: &str, to: &Receiver, events: &str) -> String {
    format!(
        "webhooks.{name} = {{ url = '{}', secret = '{SECRET}', events = '{events}' }}\n",
        to.url
    )
}

/// Whether the `standardwebhooks` package takes a call for one that was signed with `secret`.
async fn is_signed(call: &Call, secret: &str) -> bool {
    let python = concat!(env!("CARGO_MANIFEST_DIR"), "/target/venv/bin/python");
    let program = "import json, sys, standardwebhooks as s; s.Webhook(sys.argv[1]).verify(sys.argv[2], json.loads(sys.argv[3]))";
    let headers = json!(call.headers).to_string();
    let run = Finished::of(
        tokio::process::Command::new(python).args(["-c", program, secret, &call.body, &headers]),
    )
    .await;
    assert!(run.succeeded || run.stderr.contains("No matching signature"), "{run:?}");
    run.succeeded
}
