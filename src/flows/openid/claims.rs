//! What an app is told of its user.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::domain::{Method, PublicId, Scope, Scopes, Secret};
use crate::flows::plumbing::signing_keys;
use crate::flows::prelude::*;
use crate::flows::records::organizations;
use crate::store::sessions::Session;

/// The same in an ID token, in userinfo and in introspection. What the user lacks is left out.
pub async fn about(
    app: &App,
    (user, session): (&User, &Session),
    subscription: &str,
    scopes: &Scopes,
) -> Result<Map<String, Value>> {
    let mut organization = None;
    if scopes.has(Scope::Organization) {
        organization = organizations::active(app, session).await?;
    }
    let mut all = json!({
        "email": user.email,
        "email_verified": user.is_verified(),
        "name": user.display_name,
        "given_name": user.first_name,
        "family_name": user.last_name,
        "preferred_username": username(user),
        "updated_at": user.updated_at.unwrap_or(user.created_at).seconds(),
        "groups": user.groups.iter().collect::<Value>(),
        "organization": organization.map(|it| json!({ "id": it.id, "name": it.name, "role": session.role })),
        "subscription": subscription,
    });
    let opened = Scope::ALL.into_iter().filter(|scope| scopes.has(*scope)).flat_map(Scope::claims);
    let opened = opened.map(|name| (name.to_string(), all[name].take()));
    Ok(opened
        .filter(|(_, value)| !value.is_null())
        .chain([("sub".into(), json!(user.uuid))])
        .collect())
}

/// Apps make a login of it, so it is unique and plain: the login name if that is so, or else the
/// start of the address and the user's number. No login name can pass for one of those.
fn username(user: &User) -> String {
    let words = |text: &str| -> Vec<String> {
        let words =
            text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        words.map(str::to_ascii_lowercase).collect()
    };
    let is_plain = |name: &&String| {
        let is_word =
            |word: &str| !word.is_empty() && word.bytes().all(|it| it.is_ascii_alphanumeric());
        let is_numbered = name.rsplit_once('-').is_some_and(|(_, end)| end.parse::<u64>().is_ok());
        name.len() <= 39 && name.split(['.', '-', '_']).all(is_word) && !is_numbered
    };
    user.login_name.as_ref().filter(is_plain).cloned().unwrap_or_else(|| {
        let stem: String = words(user.email.local_part()).join(".").chars().take(24).collect();
        let stem = stem.trim_end_matches('.');
        format!("{}-{}", if stem.is_empty() { "user" } else { stem }, user.id.0)
    })
}

/// How the session's user showed who they are, in the words of RFC 8176 where it has one.
pub fn methods(session: &Session) -> Vec<String> {
    let word = |method| match method {
        Method::Password | Method::PasswordChange | Method::SignUp => "pwd",
        Method::Provider => "fed",
        Method::Verification | Method::Reset | Method::MagicLink => "email",
        Method::Invitation | Method::MailedCode => "email",
        Method::Passkey => "pop",
        Method::SecondStep => "otp",
    };
    let steps = [session.proved_by, session.two_step_by].into_iter().flatten().map(word);
    let mut words: Vec<_> =
        steps.chain(session.two_step_at.map(|_| "mfa")).map(Into::into).collect();
    words.dedup();
    words
}

/// What an ID token says when it comes back to name its user.
#[derive(Deserialize)]
pub struct Hint {
    iss: String,
    pub sub: PublicId,
    pub aud: String,
    pub sid: PublicId,
    /// No other token of ours has one.
    #[serde(rename = "at_hash")]
    _at_hash: String,
}

impl Hint {
    /// It may have expired: apps keep one for as long as their own session lasts.
    pub async fn read(app: &App, token: &str) -> Result<Option<Self>> {
        let hint = signing_keys::verify::<Self>(app, &Secret::new(token)).await?;
        Ok(hint.filter(|hint| hint.iss == app.site.public.as_str()))
    }
}
