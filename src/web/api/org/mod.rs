//! The Org API: organizations with members and credits, under `/api/v1`.

pub mod access;
mod accounts;
mod organizations;
mod providers;
mod sessions;
mod wire;

use super::prelude::*;
use crate::config::Settings;
use crate::domain::{Channel, days, minutes};
use crate::flows::plumbing::limits::ANONYMOUS_POSTS;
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
    needs_recent_sign_in: true,
    conceals_accounts: false,
    needs_organization: true,
};

type Refused = Refusal<Problem>;

pub fn endpoints(settings: &Settings) -> Vec<Endpoint> {
    let mut endpoints = vec![
        Endpoint::of::<accounts::Register, _>("Create an organization and its owner").created(),
        Endpoint::of::<accounts::VerifyEmail, _>(
            "Verify an address with the mailed token, and sign in",
        ),
        Endpoint::of::<accounts::ResendVerification, _>("Mail the verification link again"),
        Endpoint::of::<accounts::ForgotPassword, _>("Mail a link for resetting the password"),
        Endpoint::of::<accounts::ResetPassword, _>("Set a new password with the mailed token"),
        Endpoint::bare::<accounts::Account, _>("The user, the organization and its credits")
            .secured()
            .get(),
        Endpoint::of::<sessions::Login, _>("Sign in with a password"),
        Endpoint::of::<sessions::Refresh, _>("Trade a refresh token for new tokens, once")
            .limit(Limit::Refusals(ANONYMOUS_POSTS)),
        Endpoint::of::<sessions::Logout, _>("Revoke a refresh token's session")
            .no_content()
            .limit(Limit::None),
        Endpoint::of::<sessions::VerifyMfa, _>(SecondStep::SUMMARY),
    ];
    endpoints.extend(organizations::endpoints());
    endpoints.extend(providers::endpoints());
    if settings.magic_links.enabled {
        endpoints.push(Endpoint::of::<sessions::MagicLink, _>("Mail a sign-in link"));
        endpoints
            .push(Endpoint::of::<sessions::VerifyMagicLink, _>("Sign in with the mailed token"));
    }
    endpoints
}
