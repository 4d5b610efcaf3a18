//! The errors of the provider routes, each of which has words of its own for the same outcomes.

use axum::response::{IntoResponse, Response};

use super::{Problem, Refused};
use crate::flows::journeys::providers::{self, native};
use crate::providers::Failure;
use crate::web::api::prelude::*;

/// A status, and the `error`, `message` and `code` that go with it.
type Words = (StatusCode, &'static str, &'static str, &'static str);

pub struct Route {
    pub provider: &'static str,
    /// What this route's own codes begin with.
    prefix: &'static str,
    required: &'static str,
    bad_code: Words,
    bad_token: Words,
    no_account: (&'static str, &'static str),
    exists: &'static str,
}

const EXCHANGE_FAILED: &str = "Failed to exchange authorization code";
const BAD_GOOGLE_TOKEN: Words = (
    StatusCode::UNAUTHORIZED,
    "Invalid Google ID token",
    "Invalid Google ID token",
    "AUTH_INVALID_GOOGLE_TOKEN",
);
const BAD_APPLE_TOKEN: Words = (
    StatusCode::UNAUTHORIZED,
    "Invalid Apple ID token",
    "Failed to verify Apple ID token",
    "APPLE_INVALID_ID_TOKEN",
);

pub const GOOGLE_PKCE: Route = Route {
    provider: "google",
    prefix: "PKCE",
    required: "code, codeVerifier, redirectUri, and mode are required",
    bad_code: (
        StatusCode::BAD_REQUEST,
        EXCHANGE_FAILED,
        "Token exchange failed",
        "PKCE_TOKEN_EXCHANGE_FAILED",
    ),
    bad_token: BAD_GOOGLE_TOKEN,
    no_account: (
        "No account found with this Google email. Please register first.",
        "AUTH_GOOGLE_USER_NOT_FOUND",
    ),
    exists: "An account with this Google email already exists. Please sign in instead.",
};

pub const GOOGLE_TOKEN: Route = Route {
    exists: "Email address is already registered. Please use login instead.",
    ..GOOGLE_PKCE
};

pub const GOOGLE_CALLBACK: Route = Route {
    prefix: "GOOGLE_AUTH",
    required: "code, mode, and redirectUri are required",
    bad_code: (
        StatusCode::BAD_REQUEST,
        EXCHANGE_FAILED,
        "Google authentication failed",
        "GOOGLE_AUTH_TOKEN_EXCHANGE_FAILED",
    ),
    bad_token: (
        StatusCode::BAD_REQUEST,
        "Failed to retrieve user information",
        "Could not get user profile from Google",
        "GOOGLE_AUTH_USER_INFO_FAILED",
    ),
    ..GOOGLE_PKCE
};

pub const APPLE: Route = Route {
    provider: "apple",
    prefix: "APPLE",
    required: "code, nonce, redirectUri, and mode are required",
    bad_code: BAD_APPLE_TOKEN,
    bad_token: BAD_APPLE_TOKEN,
    no_account: (
        "No account found with this Apple ID. Please register first.",
        "AUTH_APPLE_USER_NOT_FOUND",
    ),
    exists: "An account with this Apple email already exists. Please sign in instead.",
};

fn say((status, error, message, code): (StatusCode, &str, &str, &str)) -> Refused {
    Problem::titled(error, message, code).with_status(status)
}

impl Route {
    fn bad_request(&self, error: &str, message: &str, code: &str) -> Refused {
        say((StatusCode::BAD_REQUEST, error, message, &format!("{}_{code}", self.prefix)))
    }

    pub fn missing_parameters(&self) -> Refused {
        self.bad_request("Missing required parameters", self.required, "MISSING_PARAMS")
    }

    pub fn invalid_mode(&self) -> Refused {
        self.bad_request("Invalid mode", "mode must be 'login' or 'register'", "INVALID_MODE")
    }

    pub fn failed(&self, refusal: native::Refusal) -> Refused {
        match refusal {
            native::Refusal::RedirectUri => self.bad_request(
                "Invalid redirect URI",
                "Redirect URI does not match expected pattern for platform",
                "INVALID_REDIRECT_URI",
            ),
            native::Refusal::Provider(Failure::BadCode(_)) => say(self.bad_code),
            native::Refusal::Provider(Failure::BadToken(_)) => say(self.bad_token),
            native::Refusal::Provider(Failure::NotConfigured) => {
                Fault::ProviderNotConfigured.into()
            }
            native::Refusal::Provider(Failure::Unavailable(_)) => Fault::ProviderUnavailable.into(),
        }
    }

    pub fn refused(&self, refusal: &providers::Refusal) -> Refused {
        let exists =
            |message| (StatusCode::CONFLICT, "Email already exists", message, "AUTH_EMAIL_EXISTS");
        say(match refusal {
            providers::Refusal::NoAccount => {
                (StatusCode::NOT_FOUND, "User not found", self.no_account.0, self.no_account.1)
            }
            providers::Refusal::AlreadyRegistered => exists(self.exists),
            providers::Refusal::MustProve { .. } => exists(
                "An account with this email already exists. We have mailed it how to link this provider.",
            ),
            providers::Refusal::NoAddress => (
                StatusCode::BAD_REQUEST,
                "No email address",
                "The provider did not share an email address",
                "PROVIDER_EMAIL_MISSING",
            ),
        })
    }
}

pub fn invalid_platform() -> Refused {
    let message = "platform must be 'web', 'ios' or 'android'";
    say((StatusCode::BAD_REQUEST, "Invalid platform", message, "INVALID_PLATFORM"))
}

/// These routes have their own words for the rate limit.
pub fn refuse(fault: Fault) -> Response {
    let message = "Too many OAuth attempts from this IP, please try again later.";
    match fault {
        Fault::Limited(_) => Refused::reworded(
            &fault,
            Problem::titled("Too many OAuth attempts", message, fault.code()),
        ),
        other => other.into(),
    }
    .into_response()
}
