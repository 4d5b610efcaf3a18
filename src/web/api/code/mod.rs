//! The Code API: sign up with a mailed code, sign in by login name, hold one 7-day JWT.

mod functions;
mod wire;

use super::prelude::*;
use crate::domain::{Channel, days, minutes};
use crate::flows::plumbing::limits::Rule;
use crate::flows::{Format, Policy};

pub static POLICY: Policy = Policy {
    channel: Channel::Code,
    access: Format::Jwt,
    access_life: Some(days(7)),
    refresh: None,
    csrf: false,
    session_life: Some(days(7)),
    min_password: 6,
    admits_unverified: false,
    resends_verification: false,
    alerts_on_sign_in: false,
    needs_recent_sign_in: true,
    conceals_accounts: false,
    needs_organization: false,
};

type Refused = Refusal<wire::Problem>;

pub fn endpoints() -> Vec<Endpoint> {
    let limit = Limit::Requests(Rule::new("code_api", 20, minutes(15)));
    vec![
        Endpoint::of::<functions::RequestCode, _>("Mail a registration code").limit(limit),
        Endpoint::of::<functions::Register, _>("Create an account with the mailed code")
            .at("/api/auth/register")
            .created()
            .limit(limit),
        Endpoint::of::<functions::Login, _>("Sign in with a login name")
            .at("/api/auth/login")
            .limit(limit),
        Endpoint::bare::<functions::Logout, _>("Revoke the bearer token")
            .at("/api/auth/logout")
            .limit(Limit::None),
        Endpoint::bare::<functions::Verify, _>("Check the bearer token").secured().get(),
        Endpoint::of::<functions::VerifyMfa, _>(SecondStep::SUMMARY)
            .at("/api/auth/mfa/verify")
            .limit(limit),
    ]
}
