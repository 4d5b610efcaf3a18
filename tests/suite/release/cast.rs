//! The people in a release's data. Stored folders rely on these values: add, but change none.

use crate::harness::{Value, json};
use crate::providers::vouched;

pub const PASSWORD: &str = "Quiet-Harbour-42!";
pub const SECOND_PASSWORD: &str = "Amber-Lantern-77!";

/// Has sessions of every kind, a passkey, a subscription, promotions and credits.
pub const REGULAR: &str = "ada@example.com";
pub const LOGIN_NAME: &str = "ada";
pub const DEACTIVATED: &str = "deactivated@example.com";

pub const TWO_STEP: &str = "two-step@example.com";
/// Has scanned an authenticator's key, but not confirmed it.
pub const ENROLLING: &str = "enrolling@example.com";

/// Has asked for a reset, a magic link and the address [`MOVED`].
pub const FORGETFUL: &str = "forgetful@example.com";
pub const MOVED: &str = "moved@example.com";
/// Has a registration code, and no account.
pub const INVITED: &str = "invited@example.com";

pub const NEW_ON_PAGES: &str = "new-pages@example.com";
pub const NEW_ON_TOKEN_API: &str = "new-token@example.com";
pub const NEW_ON_COOKIE_API: &str = "new-cookie@example.com";
pub const NEW_ON_ORG_API: &str = "new-org@example.com";
/// Was registered on the Token API, and then on the pages with [`SECOND_PASSWORD`].
pub const CONTESTED: &str = "contested@example.com";

/// Has an account at each of [`PROVIDERS`], and no password.
pub const FEDERATED: &str = "federated@example.com";
pub const PROVIDERS: [&str; 5] = ["google", "apple", "microsoft", "github", "sso"];
/// Came through a provider whose word was not enough, and has yet to sign in to link it.
pub const LINKING: &str = "linking@example.com";

/// Still has the bcrypt hash of [`IMPORTED_PASSWORD`].
pub const IMPORTED: &str = "imported@example.com";
pub const IMPORTED_PASSWORD: &str = "plum-river-81";
pub const IMPORTED_AND_DELETED: &str = "deleted@example.com";
/// Was unverified when the import named the address, so the record waits.
pub const AWAITED: &str = "awaited@example.com";

/// Asked for a reset while SMTP was down.
pub const UNMAILED: &str = "unmailed@example.com";
/// Signed in while Stripe was down.
pub const UNSYNCED: &str = "unsynced@example.com";
/// Is the customer [`UNMATCHED_CUSTOMER`], whom a webhook named while Stripe was down.
pub const UNMATCHED: &str = "unmatched@example.com";
pub const UNMATCHED_CUSTOMER: &str = "cus_unmatched";

/// An OpenID Connect identity includes its issuer, so this cannot be the stand-in's changing URL.
/// It is only a name: every endpoint is the stand-in's.
pub const SSO_ISSUER: &str = "https://sso.example";

/// What `provider` says of [`FEDERATED`], when it knows them by `email`.
pub fn federated(provider: &str, email: &str) -> Value {
    let mut claims = vouched(email);
    claims["sub"] = json!("1001");
    if provider == "sso" {
        claims["iss"] = json!(SSO_ISSUER);
    }
    claims
}

/// What Microsoft says of [`LINKING`].
pub fn unproved() -> Value {
    json!({ "sub": "2002", "name": "Lin King", "email": LINKING, "email_verified": false })
}
pub const APP_CALLBACK: &str = "https://blog.example.org/callback";
