//! Who is asking, as far as a flow needs to know.

use std::net::IpAddr;

use super::Policy;
use crate::domain::{PublicId, Secret};
use crate::store::sessions::Device;
use crate::words::t;

#[derive(Clone)]
pub struct Caller {
    pub policy: &'static Policy,
    pub address: IpAddr,
    pub user_agent: Option<String>,
    /// The id that a client of the Cookie API gives itself.
    pub device_id: Option<PublicId>,
    /// The random value that tells one browser from another on the pages.
    pub browser: Option<Secret>,
    /// The token of a captcha that they say they have solved.
    pub captcha: Option<Secret>,
}

impl Caller {
    pub(in crate::flows) fn device(&self) -> Device {
        Device {
            device_id: self.device_id,
            device_name: self.user_agent.as_deref().and_then(device_name),
            address: Some(self.address.to_string()),
        }
    }
}

/// "Chrome on Windows", or else the product that an app names first.
fn device_name(user_agent: &str) -> Option<String> {
    let known = |word: &&str| *word != woothee::woothee::VALUE_UNKNOWN;
    let parsed = woothee::parser::Parser::new().parse(user_agent);
    let Some(parsed) = parsed.filter(|parsed| known(&parsed.name) && known(&parsed.os)) else {
        let product = user_agent.split(['/', ' ']).next()?;
        return (!product.is_empty()).then(|| product.chars().take(40).collect());
    };
    let system = match parsed.os {
        "Mac OSX" => "macOS",
        windows if windows.starts_with("Windows") => "Windows",
        other => other,
    };
    Some(t!("browser-on-system", browser = parsed.name, system = system).into())
}
