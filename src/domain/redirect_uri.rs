//! Where an app asks for people to be sent back to.

use std::str::FromStr;

use serde::{Deserialize, Serialize};
use url::{Url, form_urlencoded};

const LOOPBACK: [&str; 3] = ["http://127.0.0.1", "http://[::1]", "http://localhost"];
/// A URL of one of these would run a script, or is no one's in particular.
const BARRED: [&str; 7] = ["about", "blob", "data", "file", "filesystem", "javascript", "vbscript"];
const BROWSERS: &str =
    "brave firefox ftp googlechrome googlechromes intent microsoft-edge opera ws wss";

/// It is kept as it was written, since apps compare it so.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RedirectUri(String);

impl RedirectUri {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Exactly, but for a loopback port: a program on the user's machine takes one that is free.
    pub fn admits(&self, sent: &Self) -> bool {
        self == sent || (self.is_loopback() && self.without_port() == sent.without_port())
    }

    /// Whether any of a client's registered URIs admits this one.
    pub fn is_among(&self, registered: &[Self]) -> bool {
        registered.iter().any(|own| own.admits(self))
    }

    pub fn is_loopback(&self) -> bool {
        self.without_port().is_some()
    }

    /// Whether it opens an installed app, by a scheme of that app's own.
    pub fn is_native(&self) -> bool {
        self.web_url().is_none()
    }

    /// Whether only the owner of a public name can receive what is sent there.
    pub fn is_assured(&self) -> bool {
        self.web_url().is_some_and(|url| url.scheme() == "https") && !self.is_on_own_device()
    }

    /// Whether any program on the user's device could be behind it.
    pub fn is_on_own_device(&self) -> bool {
        self.web_url().is_none_or(|url| super::is_loopback(&url))
    }

    /// Whether its scheme is one by which a browser is told to open a site.
    pub fn leads_to_a_browser(&self) -> bool {
        let scheme = self.0.split(':').next().unwrap_or_default().to_ascii_lowercase();
        self.is_native() && (scheme.contains("http") || BROWSERS.split(' ').any(|it| it == scheme))
    }

    /// The host, and for an installed app the scheme too.
    pub fn receiver(&self) -> String {
        let Ok(url) = Url::parse(&self.0) else { return self.0.clone() };
        match url.host_str() {
            Some(host) if !self.is_native() => host.into(),
            Some(host) => format!("{}://{host}", url.scheme()),
            None => format!("{}:", url.scheme()),
        }
    }

    pub fn with_query(&self, pairs: &[(&str, String)]) -> String {
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
        let mark = if self.0.contains('?') { "&" } else { "?" };
        // Some apps read the query without knowing that + stands for a space.
        if pairs.is_empty() {
            self.0.clone()
        } else {
            self.0.clone() + mark + &query.replace('+', "%20")
        }
    }

    fn web_url(&self) -> Option<Url> {
        Url::parse(&self.0).ok().filter(|url| matches!(url.scheme(), "http" | "https"))
    }

    /// What stands before and after the port of a loopback URI.
    fn without_port(&self) -> Option<(&str, &str)> {
        let (start, rest) = LOOPBACK.iter().find_map(|it| Some((*it, self.0.strip_prefix(it)?)))?;
        let digits = |c: char| c.is_ascii_digit();
        let rest = rest.strip_prefix(':').map_or(rest, |port| port.trim_start_matches(digits));
        (rest.is_empty() || rest.starts_with(['/', '?'])).then_some((start, rest))
    }
}

impl FromStr for RedirectUri {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_plain = |byte: u8| byte.is_ascii_graphic() && !b"#*\\".contains(&byte);
        let is_fit = |url: Url| {
            // A browser reads `http:path` against our own address, and `localhost:80` as a scheme.
            let after = &text[url.scheme().len()..];
            let is_whole = after.starts_with(if url.is_special() { "://" } else { ":/" });
            (is_whole || url.scheme().contains('.') && !after[1..].starts_with(char::is_numeric))
                && !BARRED.contains(&url.scheme())
                && !url.authority().contains('@')
        };
        if text.len() <= 1000
            && !text.contains(",http")
            && text.bytes().all(is_plain)
            && Url::parse(text).is_ok_and(is_fit)
        {
            return Ok(Self(text.into()));
        }
        Err(format!(
            "`{}` is not a redirect URI; write one in full, like https://app.example.com/callback, \
             in ASCII and with no *, # or password",
            text.escape_debug()
        ))
    }
}
