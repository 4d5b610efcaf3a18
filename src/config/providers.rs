//! The settings of an identity provider. All providers share one shape.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;

use super::{BaseUrl, List};
use crate::domain::{GroupName, Secret};

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ProviderSettings {
    pub client_id: Option<String>,
    pub client_secret: Option<Secret>,
    /// What a web client of the Token API may name as its `redirectUri`.
    pub redirect_uris: List<String>,
    pub ios: Option<NativeClient>,
    pub android: Option<NativeClient>,

    pub issuer: Option<String>,
    pub authorize_url: Option<BaseUrl>,
    pub token_url: Option<BaseUrl>,
    pub jwks_url: Option<BaseUrl>,
    pub userinfo_url: Option<BaseUrl>,
    pub revoke_url: Option<BaseUrl>,
    pub api_url: Option<BaseUrl>,

    pub team_id: Option<String>,
    pub key_id: Option<String>,
    pub private_key: Option<Secret>,
    pub private_key_file: Option<PathBuf>,
    pub tenant: Option<String>,
    pub label: Option<String>,
    /// The operator's word that this provider's verified addresses belong to their users.
    pub trust_email: bool,
    /// Scopes to ask for besides the usual ones.
    pub scopes: List<String>,
    pub groups_claim: Option<String>,
    /// Each of our groups that the provider decides, with its own groups that lead to it.
    pub groups: BTreeMap<GroupName, List<String>>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NativeClient {
    pub client_id: String,
    #[serde(default)]
    pub client_secret: Option<Secret>,
    #[serde(default)]
    pub redirect_uris: List<String>,
    /// The app gives Apple the SHA-256 of the nonce that it gives us.
    #[serde(default)]
    pub hashed_nonce: bool,
}

impl ProviderSettings {
    pub fn apps(&self) -> impl Iterator<Item = &NativeClient> {
        self.ios.iter().chain(&self.android)
    }

    pub fn groups_claim(&self) -> &str {
        self.groups_claim.as_deref().unwrap_or("groups")
    }

    /// A setting that was given but means nothing in the table `section`.
    pub fn misplaced(&self, section: &str) -> Option<&'static str> {
        let particular: [(_, _, &[_]); 16] = [
            ("redirect_uris", !self.redirect_uris.is_empty(), &["google", "apple"]),
            ("ios", self.ios.is_some(), &["google", "apple"]),
            ("android", self.android.is_some(), &["google", "apple"]),
            ("revoke_url", self.revoke_url.is_some(), &["apple"]),
            ("team_id", self.team_id.is_some(), &["apple"]),
            ("key_id", self.key_id.is_some(), &["apple"]),
            ("private_key", self.private_key.is_some(), &["apple"]),
            ("private_key_file", self.private_key_file.is_some(), &["apple"]),
            ("api_url", self.api_url.is_some(), &["github"]),
            ("tenant", self.tenant.is_some(), &["microsoft"]),
            ("userinfo_url", self.userinfo_url.is_some(), &["oidc"]),
            ("label", self.label.is_some(), &["oidc"]),
            ("scopes", !self.scopes.is_empty(), &["oidc"]),
            ("groups_claim", self.groups_claim.is_some(), &["oidc"]),
            ("groups", !self.groups.is_empty(), &["oidc"]),
            ("trust_email", self.trust_email, &["google", "microsoft", "oidc"]),
        ];
        let found = particular.iter().find(|(_, given, homes)| *given && !homes.contains(&section));
        found.map(|(name, ..)| *name)
    }
}
