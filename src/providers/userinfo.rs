//! OpenID Connect lets a provider leave all but `sub` out of the ID token, and tell it at userinfo.

use oauth2::http::Request;
use serde_json::Value;

use super::{Failure, Platform, Profile, Provider, signed_token, token_reply};
use crate::domain::{AuthType, Email, Timestamp};

const NAMES: [&str; 3] = ["name", "given_name", "family_name"];

impl Provider {
    /// The profile in a checked ID token's claims, with what they lack asked of userinfo.
    pub(super) async fn complete_profile(
        &self,
        mut claims: Value,
        access_token: &str,
        now: Timestamp,
    ) -> Result<Profile, Failure> {
        let profile = Profile::from_claims(self, &claims)?;
        let has_address = address(&claims).is_some();
        let lacks_flag = self.settings.trust_email && claims["email_verified"].is_null();
        let groups_claim = self.settings.groups_claim();
        let lacks_groups = !self.settings.groups.is_empty() && claims[groups_claim].is_null();
        let is_wanted = self.kind == AuthType::OpenId
            && (!has_address || lacks_flag || lacks_groups || profile.name.is_empty());
        let Some(url) = self.endpoints().await?.userinfo.as_ref().filter(|_| is_wanted) else {
            return Ok(profile);
        };
        match self.userinfo(url, access_token, &claims, now).await {
            Ok(told) => {
                fill(&mut claims, &told, groups_claim);
                Profile::from_claims(self, &claims)
            }
            Err(Failure::BadToken(why)) if !has_address => {
                Err(Failure::BadToken(format!("at userinfo, {why}")))
            }
            // The ID token still says who this is, which is all that a linked identity needs.
            Err(failure) => {
                tracing::warn!(provider = self.name, "userinfo was not used: {failure}");
                // Userinfo might have called the address unverified.
                let is_authoritative = profile.is_authoritative && !lacks_flag;
                let is_address_pending = profile.email.is_none();
                Ok(Profile { is_authoritative, is_address_pending, ..profile })
            }
        }
    }

    async fn userinfo(
        &self,
        url: &str,
        access_token: &str,
        claims: &Value,
        now: Timestamp,
    ) -> Result<Value, Failure> {
        let request = Request::get(url)
            .header("accept", "application/json, application/jwt")
            .header("authorization", format!("Bearer {access_token}"))
            .body(Vec::new())
            .map_err(|error| Failure::Unavailable(error.to_string()))?;
        let reply = self.http.send(request).await?;
        if !reply.status().is_success() {
            let why = token_reply::rejection(&reply, &[access_token]);
            return Err(Failure::Unavailable(why.to_string()));
        }
        let body = String::from_utf8_lossy(reply.body());
        let told = match serde_json::from_str(&body) {
            Ok(told @ Value::Object(_)) => told,
            _ if jsonwebtoken::decode_header(body.trim()).is_ok() => {
                let audiences = [self.client(Platform::Web)?.id];
                let expected = self.expected(&audiences).await?;
                signed_token::verify_statement(&self.http, body.trim(), expected, now).await?
            }
            _ => {
                return Err(Failure::Unavailable("its reply is not JSON or a signed token".into()));
            }
        };
        let subject = match &told["sub"] {
            Value::Number(number) => number.to_string().into(),
            other => other.clone(),
        };
        match subject == claims["sub"] {
            true => Ok(told),
            false => Err(Failure::BadToken("`sub` is not the ID token's".into())),
        }
    }
}

/// The ID token's word stands wherever it has one.
fn fill(claims: &mut Value, told: &Value, groups_claim: &str) {
    if address(claims).is_none() {
        claims["email"] = told["email"].clone();
        if !told["email_verified"].is_null() {
            claims["email_verified"] = told["email_verified"].clone();
        }
    }
    // The flag speaks only of the address that it came with.
    let flag = (address(claims) == address(told)).then_some("email_verified");
    for name in NAMES.into_iter().chain(["preferred_username", groups_claim]).chain(flag) {
        if claims[name].is_null() || claims[name] == "" {
            claims[name] = told[name].clone();
        }
    }
}

fn address(claims: &Value) -> Option<Email> {
    claims["email"].as_str()?.parse().ok()
}
