//! The Token API: opaque bearer tokens under `/api/auth`.

mod accounts;
mod bearer;
mod billing;
mod own;
mod passkeys;
mod problem;
mod provider_words;
mod providers;
mod sessions;
mod wire;

use super::prelude::*;
use crate::domain::{Channel, days, minutes};
use crate::flows::plumbing::limits::ANONYMOUS_POSTS;
use crate::flows::{App, Format, Policy, Refresh, Replay, Theft};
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
    needs_recent_sign_in: true,
    conceals_accounts: false,
    needs_organization: false,
};

type Refused = Refusal<Problem>;

pub fn endpoints(app: &App) -> Vec<Endpoint> {
    let refresh = Endpoint::of::<sessions::Refresh, _>("Trade a refresh token for new tokens")
        .limit(Limit::Refusals(ANONYMOUS_POSTS));
    let oauth = |endpoint| Endpoint { refuse: provider_words::refuse, ..endpoint };
    let mut endpoints = vec![
        Endpoint::of::<accounts::Register, _>("Create an account, mail its code, and sign it in")
            .created(),
        Endpoint::of::<accounts::VerifyRegistration, _>("Verify an address with the mailed code"),
        Endpoint::of::<accounts::ResetPassword, _>("Mail a code for resetting the password"),
        Endpoint::of::<accounts::VerifyResetPassword, _>("Set a new password with the mailed code"),
        Endpoint::of::<accounts::VerifyPassword, _>(
            "Check the current password. Needs `x-csrf-token`",
        )
        .secured()
        .limit(Limit::None),
        Endpoint::of::<sessions::Login, _>("Sign in with a password"),
        Endpoint::bare::<sessions::Logout, _>("Sign the bearer token's session out")
            .limit(Limit::None),
        Endpoint::bare::<sessions::Me, _>("The signed-in user").secured().get(),
        refresh.clone().at("/api/auth/refresh-token"),
        refresh,
        oauth(Endpoint::of::<providers::GoogleLogin, _>("Sign in with a Google ID token")),
        oauth(
            Endpoint::of::<providers::GoogleRegister, _>(
                "Create an account with a Google ID token",
            )
            .created(),
        ),
        oauth(Endpoint::of::<providers::GoogleCallback, _>("Trade Google's code for its ID token")),
        oauth(
            Endpoint::of::<providers::GoogleCallbackPkce, _>(
                "Sign in or register with Google's code and a PKCE verifier",
            )
            .or_created(),
        ),
        oauth(
            Endpoint::of::<providers::AppleCallback, _>("Sign in or register with Apple's code")
                .or_created(),
        ),
        Endpoint::of::<sessions::VerifyMfa, _>(SecondStep::SUMMARY),
    ];
    endpoints.extend(own::endpoints());
    if app.has_passkeys() {
        endpoints.extend(passkeys::endpoints());
    }
    endpoints
}
