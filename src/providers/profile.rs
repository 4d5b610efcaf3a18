//! What a provider says of a person, and when its word on their address is enough.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{AppleGrant, Failure, Provider};
use crate::domain::{AuthType, Email, GroupName, Name};

#[derive(Serialize, Deserialize)]
pub struct Profile {
    pub provider: String,
    /// Together with the provider, this is the identity. The address never is.
    pub subject: String,
    pub email: Option<Email>,
    /// The provider controls or has proved the mailbox, and would know if it changed hands.
    pub is_authoritative: bool,
    pub name: PersonName,
    pub grant: Option<AppleGrant>,
    /// Each of our groups that the provider decides, and whether this person is in it.
    #[serde(default)]
    pub groups: Vec<(GroupName, bool)>,
    /// There is no address only because the provider failed when it was asked for one.
    #[serde(skip)]
    pub is_address_pending: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct PersonName {
    pub full: Option<Name>,
    pub first: Option<Name>,
    pub last: Option<Name>,
}

impl PersonName {
    /// A name that we could not keep is left out: it is no reason to refuse a sign-in.
    pub fn new(full: &Value, first: &Value, last: &Value) -> Self {
        let name = |value: &Value, max| Name::parse(&Name::on_one_line(value.as_str()?), max).ok();
        Self {
            full: name(full, Name::MAX),
            first: name(first, Name::MAX_PART),
            last: name(last, Name::MAX_PART),
        }
    }

    /// Reads the `user` that Apple sends at the first consent, as JSON or as text holding JSON.
    pub fn from_apple(user: &Value) -> Self {
        let parsed = user.as_str().and_then(|text| serde_json::from_str(text).ok());
        let name = &parsed.as_ref().unwrap_or(user)["name"];
        Self::new(&Value::Null, &name["firstName"], &name["lastName"])
    }

    pub fn is_empty(&self) -> bool {
        self.full.is_none() && self.first.is_none() && self.last.is_none()
    }
}

impl Profile {
    pub(super) fn from_claims(provider: &Provider, claims: &Value) -> Result<Self, Failure> {
        let text = |name| {
            claims[name].as_str().filter(|t| !t.is_empty() && !t.contains('\0') && t.len() < 1024)
        };
        let address = |name| text(name)?.parse::<Email>().ok();
        let sub = text("sub").ok_or_else(|| Failure::BadToken("it names no subject".into()))?;
        let subject = match (provider.kind, text("tid"), text("oid")) {
            (AuthType::Microsoft, Some(tenant), Some(object)) => format!("{tenant}:{object}"),
            // If the operator points a name at another issuer, no subject carries over.
            (AuthType::OpenId, ..) => format!("{} {sub}", text("iss").unwrap_or_default()),
            _ => sub.to_owned(),
        };
        let is_verified = is_true(&claims["email_verified"]);
        let is_trusted =
            provider.settings.trust_email && (is_verified || claims["email_verified"].is_null());
        let is_authoritative = address("email").is_some_and(|email| match provider.kind {
            _ if is_trusted => true,
            AuthType::Google => {
                is_verified && (email.ascii_domain() == "gmail.com" || text("hd").is_some())
            }
            AuthType::Apple => is_verified,
            // A tenant can set `email` to anyone's address.
            AuthType::Microsoft => is_true(&claims["xms_edov"]),
            _ => false,
        });
        let theirs = &claims[provider.settings.groups_claim()];
        let theirs = theirs.as_array().map_or(std::slice::from_ref(theirs), Vec::as_slice);
        let groups = provider.settings.groups.iter().map(|(ours, leading)| {
            (ours.clone(), leading.iter().any(|name| theirs.iter().any(|own| own == name)))
        });
        Ok(Self {
            groups: groups.collect(),
            provider: provider.name.clone(),
            subject,
            email: address("email").or_else(|| address("preferred_username")),
            is_authoritative,
            name: PersonName::new(&claims["name"], &claims["given_name"], &claims["family_name"]),
            grant: None,
            is_address_pending: false,
        })
    }
}

/// Providers write truth as a boolean, a string or a number.
fn is_true(claim: &Value) -> bool {
    *claim == true || *claim == "true" || *claim == "1" || *claim == 1
}
