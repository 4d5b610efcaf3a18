//! The operator's own mobile apps, with which phones may share this site's passwords and passkeys.

use std::str::FromStr;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};
use url::Url;

use super::List;

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Mobile {
    pub ios_apps: List<IosApp>,
    pub android_apps: List<AndroidApp>,
}

/// A team id, a dot and a bundle id.
#[derive(Clone, Serialize)]
pub struct IosApp(String);

impl FromStr for IosApp {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_team = |team: &str| {
            team.len() == 10
                && team.bytes().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit())
        };
        match text.split_once('.') {
            Some((team, bundle)) if is_team(team) && is_dotted_name(bundle, b'-') => {
                Ok(Self(text.into()))
            }
            _ => Err(format!(
                "`{text}` is not a team id and a bundle id, like ABCDE12345.com.example.app"
            )),
        }
    }
}

#[derive(Clone)]
pub struct AndroidApp {
    pub package: String,
    /// The SHA-256 of the certificate that it is signed with.
    certificate: [u8; 32],
}

impl FromStr for AndroidApp {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parsed = text.split_once('=').and_then(|(package, fingerprint)| {
            let certificate =
                hex::decode(fingerprint.trim().replace(':', "")).ok()?.try_into().ok()?;
            is_dotted_name(package.trim(), b'_')
                .then(|| Self { package: package.trim().into(), certificate })
        });
        parsed.ok_or_else(|| {
            format!(
                "`{text}` is not a package, = and the SHA-256 fingerprint of its signing certificate, \
                 like com.example.app=14:6D:E9 and 29 more pairs"
            )
        })
    }
}

impl AndroidApp {
    pub fn fingerprint(&self) -> String {
        self.certificate.map(|byte| format!("{byte:02X}")).join(":")
    }

    /// Where its passkey ceremonies say that they come from.
    pub fn origin(&self) -> Option<Url> {
        format!("android:apk-key-hash:{}", BASE64_URL_SAFE_NO_PAD.encode(self.certificate))
            .parse()
            .ok()
    }
}

fn is_dotted_name(text: &str, mark: u8) -> bool {
    let is_part = |part: &str| {
        !part.is_empty() && part.bytes().all(|it| it.is_ascii_alphanumeric() || it == mark)
    };
    text.split('.').all(is_part)
}
