//! What the account page does, for an app: the same flows, under the same rules.
//!
//! A wrong password or code is never a 401 here, which would make a client take its session for ended.

mod confirmation;
mod credentials;
mod devices;
mod links;
mod profile;
mod two_step;

use super::Refused;
use super::bearer::{confirmed, mutating_principal, reader};
use super::problem::{last_way_in, refused, unverified};
use crate::web::api::prelude::*;

pub fn endpoints() -> Vec<Endpoint> {
    secured_table! { "/api/auth/";
        PATCH "me" of profile::UpdateMe, "Change the names that are sent. Needs `x-csrf-token`";
        DELETE "me" bare profile::DeleteMe, "Delete the account. Needs `x-csrf-token`";
        GET "account" bare profile::ShowAccount, "The user's ways in, and any address that waits to be confirmed";
        POST "confirm" of confirmation::Confirm, "Renew this session's sign-in, for a sensitive change. Needs `x-csrf-token`";
        POST "confirm/send" bare confirmation::SendConfirmation, "Mail a code for `confirm` to a user with no password. Needs `x-csrf-token`";
        POST "change-password" of credentials::ChangePassword, "Set the password. Every session ends, and the reply is a new one. Needs `x-csrf-token`";
        POST "change-email" of credentials::ChangeEmail, "Mail a code to a new address. Needs `x-csrf-token`";
        POST "verify-change-email" of credentials::VerifyChangeEmail, "Move to the new address, with its code. Needs `x-csrf-token`";
        GET "sessions" bare devices::ListSessions, "List the signed-in devices";
        DELETE "sessions" bare devices::EndSessions, "Sign out everywhere, here too. Needs `x-csrf-token`";
        DELETE "sessions/{id}" bare devices::EndSession, "Sign one device out. Needs `x-csrf-token`";
        POST "mfa/setup" bare two_step::SetUpMfa, "Begin turning two-step sign-in on. Needs `x-csrf-token`";
        POST "mfa/enable" of two_step::EnableMfa, "Turn two-step sign-in on, with the first code. Needs `x-csrf-token`";
        POST "mfa/disable" bare two_step::DisableMfa, "Turn two-step sign-in off. Needs `x-csrf-token`";
        POST "mfa/recovery-codes" bare two_step::RenewRecoveryCodes, "Replace the recovery codes. Needs `x-csrf-token`";
        POST "google/link" of links::LinkGoogle, "Link Google, with its ID token. Needs `x-csrf-token`";
        POST "apple/link" of links::LinkApple, "Link Apple, with its code. Needs `x-csrf-token`";
        DELETE "providers/{provider}" bare links::Unlink, "Unlink a provider. Needs `x-csrf-token`";
    }
}

fn wrong_password() -> Refused {
    refused(StatusCode::BAD_REQUEST, "Invalid password", "AUTH_INVALID_PASSWORD")
}

fn wrong_code() -> Refused {
    let message = "The verification code is wrong, or no longer works";
    refused(StatusCode::BAD_REQUEST, message, "AUTH_INVALID_CODE")
}
