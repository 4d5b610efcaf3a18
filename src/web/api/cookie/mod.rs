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
pub use jar::ties;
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
        limited(10, Endpoint::of::<accounts::Signup, _>().created()),
        limited(3, Endpoint::of::<accounts::ForgotPassword, _>()),
        limited(10, Endpoint::of::<accounts::ResetPassword, _>()),
        limited(10, Endpoint::of::<accounts::VerifyEmail, _>()),
        limited(3, Endpoint::of::<accounts::ResendVerificationEmail, _>()),
        limited(10, Endpoint::of::<accounts::ChangePassword, _>()),
        limited(10, Endpoint::of::<sessions::Login, _>()),
        limited(10, Endpoint::of::<sessions::GetAccessToken, _>()),
        limited(10, Endpoint::of::<sessions::Logout, _>()),
        limited(10, Endpoint::of::<sessions::LogoutAll, _>()),
        Endpoint::of::<user::Me, _>().get(),
        at(Method::PATCH, "/user/me", Endpoint::of::<user::UpdateMe, _>()),
        at(Method::DELETE, "/user/me", Endpoint::of::<user::DeleteMe, _>()),
        Endpoint::of::<user::Sessions, _>().get(),
        at(Method::DELETE, "/user/sessions", Endpoint::of::<user::RevokeSession, _>()),
    ]
}
