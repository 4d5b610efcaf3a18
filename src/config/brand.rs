//! What makes the pages and the mail the operator's own.

use serde::Deserialize;
use url::Url;

use super::Colour;
use crate::words::{Phrase, t};

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Brand {
    pub name: String,
    /// An image file, or an http(s) URL.
    pub logo: Option<String>,
    pub accent: Colour,
    /// A CSS file, which applies after ours.
    pub stylesheet: Option<String>,
    terms_url: Option<Link>,
    privacy_url: Option<Link>,
    support_url: Option<Link>,
}

impl Default for Brand {
    fn default() -> Self {
        Self {
            name: "Vestibule".into(),
            logo: None,
            accent: Colour([0x2b, 0x5c, 0xd9]),
            stylesheet: None,
            terms_url: None,
            privacy_url: None,
            support_url: None,
        }
    }
}

impl Brand {
    /// Where a logo that is a local file is served.
    pub const LOGO_PATH: &str = "/assets/logo";

    /// The logo's address, if it is hosted elsewhere.
    pub fn remote_logo(&self) -> Option<Url> {
        let url = Url::parse(self.logo.as_deref()?).ok()?;
        matches!(url.scheme(), "http" | "https").then_some(url)
    }

    /// The logo's address, given the origin that serves a local one.
    pub fn logo_url(&self, origin: &str) -> Option<String> {
        let local = || self.logo.as_ref().map(|_| format!("{origin}{}", Self::LOGO_PATH));
        self.remote_logo().map(String::from).or_else(local)
    }

    /// The label and address of each link at the foot of a page or a mail.
    pub fn links(&self) -> Vec<(Phrase, String)> {
        let all = [
            (t!("terms"), &self.terms_url),
            (t!("privacy"), &self.privacy_url),
            (t!("support"), &self.support_url),
        ];
        let set = |(label, link): (_, &Option<Link>)| Some((label, link.as_ref()?.0.to_string()));
        all.into_iter().filter_map(set).collect()
    }
}

/// A web page or a mailbox.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
struct Link(Url);

impl TryFrom<String> for Link {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let leads_somewhere = |url: &Url| match url.scheme() {
            "http" | "https" => url.password().is_none(),
            "mailto" => url.path().contains('@'),
            _ => false,
        };
        Url::parse(&text).ok().filter(leads_somewhere).map(Self).ok_or_else(|| {
            String::from(
                "this is not a public link; write it like https://example.com/help or \
                 mailto:help@example.com",
            )
        })
    }
}
