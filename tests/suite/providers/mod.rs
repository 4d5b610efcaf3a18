//! Signing in through Google, Apple, Microsoft, GitHub and OpenID Connect, against a stand-in.

mod apple;
mod authority;
mod client_secret;
mod form_post;
mod id_tokens;
mod identities;
mod journey;
mod linking;
mod loose_replies;
mod org_api;
mod outages;
mod proving_to_link;
mod reasons;
mod roots;
mod settings;
pub mod stage;
pub mod stand_in;
mod token_api;
mod userinfo;

use crate::harness::*;
use stage::*;
use stand_in::Condition;

const GMAIL: &str = "ada@gmail.com";
/// Where Ada is sent when a provider's word does not open her account.
const PROVE: &str = "/login?email=ada%40example.com&notice=prove-to-link";

/// Claims on which every provider but an untrusted OpenID Connect one is believed.
pub fn vouched(email: &str) -> Value {
    json!({
        "sub": "1001", "name": "Ada King", "given_name": "Ada", "family_name": "King",
        "email": email, "email_verified": true, "hd": "example.com", "xms_edov": true,
    })
}

/// Claims on which none is.
fn unproved(email: &str) -> Value {
    json!({ "sub": "2002", "name": "Someone Else", "email": email, "email_verified": false })
}

/// `base` with `changes` made. A null removes its field.
fn with(mut base: Value, changes: Value) -> Value {
    let fields = base.as_object_mut().unwrap();
    fields.extend(changes.as_object().unwrap().clone());
    fields.retain(|_, value| !value.is_null());
    base
}

fn titled(error: &str, message: &str, code: &str) -> Value {
    json!({ "error": error, "message": message, "code": code })
}
