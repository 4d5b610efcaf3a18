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
use crate::flows::limits::Rule;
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
    needs_organization: false,
};

type Refused = Refusal<Problem>;

pub fn endpoints() -> Vec<Endpoint> {
    // Each route has a count of its own.
    let limited = |max, endpoint: Endpoint| {
        let rule = Rule::new(endpoint.path, max, minutes(5));
        endpoint.limit(Limit::Requests(rule))
    };
    let at = |method, path, endpoint: Endpoint| Endpoint {
        method,
        ..endpoint.at(path).limit(Limit::None)
    };
    vec![
        limited(
            10,
            Endpoint::of::<accounts::Signup, _>("Create an account, mail its link, and sign it in")
                .created(),
        ),
        limited(
            3,
            Endpoint::of::<accounts::ForgotPassword, _>("Mail a link for resetting the password"),
        ),
        limited(
            10,
            Endpoint::of::<accounts::ResetPassword, _>("Set a new password with the mailed token"),
        ),
        limited(
            10,
            Endpoint::of::<accounts::VerifyEmail, _>("Verify an address with the mailed token"),
        ),
        limited(
            3,
            Endpoint::of::<accounts::ResendVerificationEmail, _>(
                "Mail the verification link again",
            ),
        ),
        limited(
            10,
            Endpoint::of::<accounts::ChangePassword, _>(
                "Change the password, and sign every device out",
            )
            .secured(),
        ),
        limited(10, Endpoint::of::<sessions::Login, _>("Sign in with a password")),
        limited(
            10,
            Endpoint::of::<sessions::GetAccessToken, _>("Trade the refresh cookie for new cookies"),
        ),
        limited(10, Endpoint::of::<sessions::Logout, _>("Sign this device out").secured()),
        limited(10, Endpoint::of::<sessions::LogoutAll, _>("Sign every device out").secured()),
        Endpoint::bare::<user::Me, _>("The signed-in user").secured().get(),
        at(
            Method::PATCH,
            "/user/me",
            Endpoint::of::<user::UpdateMe, _>("Change the name").secured(),
        ),
        at(
            Method::DELETE,
            "/user/me",
            Endpoint::bare::<user::DeleteMe, _>("Delete the account").secured(),
        ),
        Endpoint::of::<user::Sessions, _>("List the signed-in devices").secured().get(),
        at(
            Method::DELETE,
            "/user/sessions",
            Endpoint::of::<user::RevokeSession, _>("Sign one device out").secured(),
        ),
        limited(
            10,
            Endpoint::of::<sessions::VerifyMfa, _>(
                "Finish a sign-in with an authenticator or recovery code",
            ),
        ),
    ]
}
