//! The Org API: organizations with an owner and credits, under `/api/v1`.

pub mod access;
mod accounts;
mod providers;
mod sessions;
mod wire;

use super::prelude::*;
use crate::config::Settings;
use crate::domain::{Channel, days, minutes};
use crate::flows::limits::ANONYMOUS_POSTS;
use crate::flows::{Format, Policy, Refresh, Replay, Theft};
pub use wire::Problem;

pub static POLICY: Policy = Policy {
    channel: Channel::Org,
    access: Format::Jwt,
    access_life: Some(minutes(15)),
    refresh: Some(Refresh {
        format: Format::Opaque,
        replay: Replay::Refused,
        theft: Theft::EndsSession,
    }),
    csrf: false,
    session_life: Some(days(30)),
    min_password: 8,
    admits_unverified: false,
    resends_verification: false,
    alerts_on_sign_in: false,
    needs_organization: true,
};

type Refused = Refusal<Problem>;

pub fn endpoints(settings: &Settings) -> Vec<Endpoint> {
    let mut endpoints = vec![
        Endpoint::of::<accounts::Register, _>().created(),
        Endpoint::of::<accounts::VerifyEmail, _>(),
        Endpoint::of::<accounts::ResendVerification, _>(),
        Endpoint::of::<accounts::ForgotPassword, _>(),
        Endpoint::of::<accounts::ResetPassword, _>(),
        Endpoint::of::<accounts::Account, _>().get(),
        Endpoint::of::<sessions::Login, _>(),
        Endpoint::of::<sessions::Refresh, _>().limit(Limit::Refusals(ANONYMOUS_POSTS)),
        Endpoint::of::<sessions::Logout, _>().no_content().limit(Limit::None),
    ];
    endpoints.extend(providers::endpoints());
    if settings.magic_links.enabled {
        endpoints.push(Endpoint::of::<sessions::MagicLink, _>());
        endpoints.push(Endpoint::of::<sessions::VerifyMagicLink, _>());
    }
    endpoints
}
