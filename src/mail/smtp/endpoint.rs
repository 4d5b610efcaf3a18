//! Reads `smtp.url`. No message quotes a value from it, which could be part of the password.

use anyhow::{Context, Result, bail};
use percent_encoding::percent_decode_str;
use url::{Host, Url};

use crate::config::Doubt;
use crate::domain::Secret;

const FORMS: &str = "setting `smtp.url`: write smtps://user:password@host for implicit TLS, \
                     smtp://user:password@host?tls=required for STARTTLS, or smtp://host:25";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encryption {
    Implicit,
    Required,
    IfOffered,
    None,
}

pub struct Login {
    pub user: String,
    pub password: Secret,
}

pub struct Endpoint {
    pub host: String,
    pub port: u16,
    pub encryption: Encryption,
    pub login: Option<Login>,
    /// The name for EHLO, from the URL's path.
    pub hello: Option<String>,
    /// The parts that are ignored.
    pub doubts: Vec<Doubt>,
}

impl Endpoint {
    pub fn parse(url: &Secret) -> Result<Self> {
        let url = Url::parse(url.expose().trim()).ok().context(FORMS)?;
        let host = match url.host().context(FORMS)? {
            Host::Ipv6(address) => address.to_string(),
            host => host.to_string(),
        };
        let login = match url.password() {
            Some(password) => Some(Login {
                user: decode(url.username())?,
                password: Secret::new(decode(password)?),
            }),
            None => None,
        };
        let tls = url.query_pairs().find(|(key, _)| key == "tls").map(|(_, value)| value);
        let (encryption, usual_port) = match (url.scheme(), tls.as_deref()) {
            ("smtps", _) => (Encryption::Implicit, 465),
            ("smtp", Some("required")) => (Encryption::Required, 587),
            ("smtp", Some("opportunistic")) => (Encryption::IfOffered, 587),
            ("smtp", None) if login.is_some() => (Encryption::IfOffered, 25),
            // A relay that needs no login often offers a certificate that nobody could trust.
            ("smtp", None | Some("none")) => (Encryption::None, 25),
            ("smtp", Some(_)) => {
                bail!("setting `smtp.url`: `tls` must be `required`, `opportunistic` or `none`")
            }
            _ => bail!(FORMS),
        };
        let hello = Some(url.path().trim_matches('/').to_owned()).filter(|name| !name.is_empty());
        let port = url.port().unwrap_or(usual_port);
        Ok(Self { host, port, encryption, login, hello, doubts: ignored_parts(&url) })
    }
}

fn decode(text: &str) -> Result<String> {
    let decoded = percent_decode_str(text).decode_utf8().ok();
    Ok(decoded.context("setting `smtp.url`: write a % in the user or password as %25")?.into())
}

fn ignored_parts(url: &Url) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    let mut doubt = |reading: &str, remedy| {
        doubts.push(Doubt { reading: format!("setting `smtp.url`: {reading}"), remedy });
    };
    if !url.username().is_empty() && url.password().is_none() {
        doubt("the user has no password, so no login is tried", "Write user:password@host.");
    }
    // A bare ? in a password makes a query of the rest of it, up to the @.
    let may_be_password = url[url::Position::AfterPath..].contains('@');
    let mut has_tls = false;
    for (key, value) in url.query_pairs() {
        if key != "tls" && may_be_password {
            doubt(
                "an unknown key is ignored",
                "Write a ? in the password as %3F. The only key is `tls`.",
            );
        } else if key != "tls" {
            let reading = format!("the unknown key `{}` is ignored", key.escape_debug());
            doubt(
                &reading,
                "Remove it. The only key is `tls`: `required`, `opportunistic` or `none`.",
            );
        } else if std::mem::replace(&mut has_tls, true) {
            doubt("only the first `tls` counts", "Remove the others.");
        } else if url.scheme() == "smtps" && value != "required" {
            doubt(
                "`tls` is ignored, since smtps:// always uses TLS",
                "Remove it, or write smtp://.",
            );
        }
    }
    doubts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_has_its_usual_port() {
        for (url, port) in [
            ("smtps://me:pw@host", 465),
            ("smtp://me:pw@host?tls=required", 587),
            ("smtp://me:pw@host?tls=opportunistic", 587),
            ("smtp://me:pw@host?tls=none", 25),
            ("smtp://me:pw@host", 25),
            ("smtp://host", 25),
        ] {
            assert_eq!(Endpoint::parse(&Secret::new(url)).unwrap().port, port, "{url}");
        }
    }

    #[test]
    fn an_ipv6_host_loses_its_brackets() {
        assert_eq!(Endpoint::parse(&Secret::new("smtp://[::1]:2525")).unwrap().host, "::1");
    }
}
