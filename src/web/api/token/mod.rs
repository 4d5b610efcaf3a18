//! The Token API: opaque bearer tokens under `/api/auth`.

mod accounts;
mod billing;
mod problem;
mod provider_words;
mod providers;
mod sessions;
mod wire;

use super::prelude::*;
use crate::domain::{Channel, days, minutes};
use crate::flows::limits::ANONYMOUS_POSTS;
use crate::flows::{Format, Policy, Refresh, Replay, Theft};
pub use problem::Problem;

pub static POLICY: Policy = Policy {
    channel: Channel::Token,
    access: Format::Opaque,
    access_life: Some(minutes(30)),
    refresh: Some(Refresh {
        format: Format::Opaque,
        replay: Replay::SameSuccessor,
        theft: Theft::EndsSession,
    }),
    csrf: true,
    session_life: Some(days(184)),
    min_password: 8,
    admits_unverified: false,
    resends_verification: true,
    alerts_on_sign_in: false,
    needs_organization: false,
};

type Refused = Refusal<Problem>;

pub fn endpoints() -> Vec<Endpoint> {
    let refresh = Endpoint::of::<sessions::Refresh, _>().limit(Limit::Refusals(ANONYMOUS_POSTS));
    let oauth = |endpoint| Endpoint { refuse: provider_words::refuse, ..endpoint };
    vec![
        Endpoint::of::<accounts::Register, _>().created(),
        Endpoint::of::<accounts::VerifyRegistration, _>(),
        Endpoint::of::<accounts::ResetPassword, _>(),
        Endpoint::of::<accounts::VerifyResetPassword, _>(),
        Endpoint::of::<accounts::VerifyPassword, _>().limit(Limit::None),
        Endpoint::of::<sessions::Login, _>(),
        Endpoint::of::<sessions::Logout, _>().limit(Limit::None),
        Endpoint::of::<sessions::Me, _>().get(),
        refresh.clone().at("/api/auth/refresh-token"),
        refresh,
        oauth(Endpoint::of::<providers::GoogleLogin, _>()),
        oauth(Endpoint::of::<providers::GoogleRegister, _>().created()),
        oauth(Endpoint::of::<providers::GoogleCallback, _>()),
        oauth(Endpoint::of::<providers::GoogleCallbackPkce, _>()),
        oauth(Endpoint::of::<providers::AppleCallback, _>()),
    ]
}
