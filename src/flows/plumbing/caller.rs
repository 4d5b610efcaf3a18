//! Who is asking, as far as a flow needs to know.

use std::net::IpAddr;

use super::{App, Policy, Result};
use crate::domain::{Event, PublicId, Secret, UserId};
use crate::store::Tx;
use crate::store::plumbing::audit;
use crate::store::sessions::Device;

#[derive(Clone)]
pub struct Caller {
    pub policy: &'static Policy,
    pub address: IpAddr,
    pub user_agent: Option<String>,
    /// The id that a client of the Cookie API gives itself.
    pub device_id: Option<PublicId>,
    /// The random value that tells one browser from another on the pages.
    pub browser: Option<Secret>,
}

impl Caller {
    pub(in crate::flows) fn device(&self) -> Device {
        Device {
            device_id: self.device_id,
            device_name: self.user_agent.as_deref().and_then(device_name),
            address: Some(self.address.to_string()),
        }
    }

    pub(in crate::flows) async fn audit(
        &self,
        app: &App,
        tx: &mut Tx,
        user: impl Into<Option<UserId>>,
        event: Event,
        detail: Option<&str>,
    ) -> Result<()> {
        let Device { device_name, address, .. } = self.device();
        let entry = audit::Entry {
            user_id: user.into(),
            event,
            detail: detail.map(str::to_owned),
            channel: Some(self.policy.channel),
            address,
            device_name,
            created_at: app.now(),
        };
        Ok(audit::insert(tx, &entry).await?)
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
    Some(format!("{} on {system}", parsed.name))
}
