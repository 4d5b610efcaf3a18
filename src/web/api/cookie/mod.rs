//! The Cookie API: JWTs in HttpOnly cookies, one session per device, under `/auth` and `/user`.

mod accounts;
mod jar;
mod rules;
mod sessions;
mod user;
mod wire;

use axum::http::Method;

use super::prelude::*;
use crate::domain::{Channel, days, minutes};
use crate::flows::plumbing::limits::Rule;
use crate::flows::{Format, Policy, Refresh, Replay, Theft};
pub use jar::{ACCESS_COOKIE, ties};
pub use wire::Problem;

pub static POLICY: Policy = Policy {
    channel: Channel::Cookie,
    access: Format::Jwt,
    access_life: Some(minutes(30)),
    refresh: Some(Refresh {
        format: Format::Jwt,
        replay: Replay::SameSuccessor,
        theft: Theft::EndsAllSessions,
    }),
    csrf: false,
    session_life: Some(days(7)),
    min_password: 8,
    admits_unverified: true,
    resends_verification: false,
    alerts_on_sign_in: true,
    needs_recent_sign_in: false,
    conceals_accounts: false,
    needs_organization: false,
};

type Refused = Refusal<Problem>;

pub fn endpoints() -> Vec<Endpoint> {
    use accounts::{
        ChangePassword, ForgotPassword, ResendVerificationEmail, ResetPassword, Signup, VerifyEmail,
    };
    use sessions::{GetAccessToken, Login, Logout, LogoutAll, VerifyMfa};
    use user::{DeleteMe, Me, RevokeSession, Sessions, UpdateMe};

    // Each route has a count of its own.
    let limited = [
        (
            10,
            Endpoint::of::<Signup, _>("Create an account, mail its link, and sign it in").created(),
        ),
        (3, Endpoint::of::<ForgotPassword, _>("Mail a link for resetting the password")),
        (10, Endpoint::of::<ResetPassword, _>("Set a new password with the mailed token")),
        (10, Endpoint::of::<VerifyEmail, _>("Verify an address with the mailed token")),
        (3, Endpoint::of::<ResendVerificationEmail, _>("Mail the verification link again")),
        (
            10,
            Endpoint::of::<ChangePassword, _>("Change the password, and sign every device out")
                .secured(),
        ),
        (10, Endpoint::of::<Login, _>("Sign in with a password")),
        (10, Endpoint::of::<VerifyMfa, _>(SecondStep::SUMMARY)),
        (10, Endpoint::of::<GetAccessToken, _>("Trade the refresh cookie for new cookies")),
    ];
    let limited = limited.map(|(max, endpoint)| {
        let rule = Rule::new(endpoint.path, max, minutes(5));
        endpoint.limit(Limit::Requests(rule))
    });
    // A session can always be ended, so here the contract's limit counts only requests without one.
    let exits = [
        Endpoint::of::<Logout, _>("Sign this device out"),
        Endpoint::of::<LogoutAll, _>("Sign every device out"),
    ]
    .map(|endpoint| {
        let rule = Rule::new(endpoint.path, 10, minutes(5));
        endpoint.secured().limit(Limit::Refusals(rule))
    });
    let own = [
        Endpoint::bare::<Me, _>("The signed-in user").get(),
        Endpoint::of::<UpdateMe, _>("Change the name").by(Method::PATCH).at("/user/me"),
        Endpoint::bare::<DeleteMe, _>("Delete the account").by(Method::DELETE).at("/user/me"),
        Endpoint::of::<Sessions, _>("List the signed-in devices").get(),
        Endpoint::of::<RevokeSession, _>("Sign one device out")
            .by(Method::DELETE)
            .at("/user/sessions"),
    ];
    let own = own.map(|endpoint| endpoint.secured().limit(Limit::None));
    limited.into_iter().chain(exits).chain(own).collect()
}
