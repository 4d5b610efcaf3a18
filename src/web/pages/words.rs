//! What the pages say about an outcome. Headings and labels stand in each page's markup.

use std::time::Duration;

use crate::domain::{BadName, Channel, Event, Weakness};
use crate::web::fault::Fault;

pub const BAD_EMAIL: &str = "Enter an email address, like name@example.com.";
pub const NO_PASSWORD: &str = "Enter your password.";
pub const NO_CODE: &str = "Enter the 6-digit code from the mail.";
/// Imported users may have no password. Everyone is told, so that it says nothing about the address.
pub const WRONG_CREDENTIALS: &str = "That email address and password do not match. If you have \
    not set a password here yet, or have forgotten it, reset it below.";
pub const WRONG_SIGN_UP_PASSWORD: &str = "That is not the password this account was created with.";
/// One message for every failure, so that it says nothing about the address.
pub const WRONG_CODE: &str =
    "That code is wrong or no longer works. Check the mail, or ask for a new code.";
pub const TAKEN: &str = "This address already has an account. Sign in, or reset your password.";
pub const WRONG_PASSWORD: &str = "That is not your password.";
pub const SAME_ADDRESS: &str = "That is your address already.";
pub const ADDRESS_IN_USE: &str = "That address belongs to another account.";
pub const NO_SUCH_DEVICE: &str = "That device is not signed in to your account.";
pub const FOREIGN_STATE: &str =
    "That sign-in was not started in this browser, or took too long. Please start again.";
pub const PROVIDER_REFUSED: &str = "The provider did not confirm that sign-in. Please start again.";
pub const NO_PROVIDER_ADDRESS: &str =
    "The provider did not share an email address. Create an account first, then link it.";
pub const IDENTITY_TAKEN: &str = "That provider account is already linked to another account here.";
pub const LAST_WAY_IN: &str = "That is your only way to sign in. Set a password first.";
pub const NO_SECOND_STEP: &str = "Enter the code from your authenticator app.";
pub const WRONG_SECOND_STEP: &str = "That code is wrong, or has been used already.";
pub const WRONG_FIRST_CODE: &str =
    "That is not the code for this key. Check the time on your device.";
pub const WRONG_PASSKEY: &str = "That passkey was not accepted. Try again, or sign in another way.";
pub const PASSKEY_NOT_USED: &str = "Your device did not finish. Please try again.";
pub const PASSKEY_NOT_ADDED: &str = "That passkey could not be added. Please try again.";
pub const TOO_MANY_PASSKEYS: &str =
    "You have as many passkeys as an account can. Remove one first.";
pub const DEACTIVATED: &str = "This account has been deactivated.";

pub fn name(fault: BadName) -> String {
    match fault {
        BadName::Empty => "Enter your name.".into(),
        other => format!("A name {other}."),
    }
}

pub fn weakness(weakness: Weakness) -> String {
    format!("The password {weakness}.")
}

pub fn apple_failure(cause: &str) -> String {
    format!("Signing in with Apple did not work. {}.", cause.trim_end_matches('.'))
}

pub fn channel(channel: Channel) -> &'static str {
    match channel {
        Channel::Pages => "Browser",
        Channel::Token => "App (Token API)",
        Channel::Cookie => "App (Cookie API)",
        Channel::Code => "App (Code API)",
        Channel::Org => "App (Org API)",
    }
}

pub fn event(event: Event) -> &'static str {
    match event {
        Event::SignedUp => "Account created",
        Event::SignedIn => "Signed in",
        Event::SignInFailed => "Failed sign-in",
        Event::SignedOut => "Signed out",
        Event::SignedOutEverywhere => "Signed out everywhere",
        Event::TokenReused => "Signed out because an old token was used again",
        Event::CodeRefused => "Wrong code entered",
        Event::EmailVerified => "Address verified",
        Event::EmailChanged => "Address changed",
        Event::AccountCleared => "Unverified set-up removed",
        Event::PasswordReset => "Password reset",
        Event::PasswordChanged => "Password changed",
        Event::TwoStepEnabled => "Two-step sign-in turned on",
        Event::TwoStepDisabled => "Two-step sign-in turned off",
        Event::RecoveryCodesRenewed => "New recovery codes made",
        Event::RecoveryCodeUsed => "Recovery code used",
        Event::PasskeyAdded => "Passkey added",
        Event::PasskeyRemoved => "Passkey removed",
        Event::FactorsReset => "Two-step sign-in and passkeys reset",
        Event::ProviderLinked => "Provider linked",
        Event::ProviderUnlinked => "Provider unlinked",
        Event::Deleted => "Account deleted",
        Event::Deactivated => "Account deactivated",
        Event::Activated => "Account activated",
        Event::TypeChanged => "Account type changed",
        Event::CreditsGranted => "Credit balance changed",
        Event::PromotionGranted => "Promotion granted",
        Event::KeyRotated => "Signing key replaced",
    }
}

/// Unlike a time of day, this is right in the reader's time zone.
pub fn ago(span: Duration) -> String {
    let (count, unit) = match span.as_secs() / 60 {
        0 => return "just now".into(),
        minutes @ ..60 => (minutes, "minute"),
        minutes @ ..1440 => (minutes / 60, "hour"),
        minutes => (minutes / 1440, "day"),
    };
    format!("{count} {unit}{} ago", if count == 1 { "" } else { "s" })
}

pub fn recovery_codes_left(count: i64) -> String {
    format!("You have {count} recovery code{} left.", if count == 1 { "" } else { "s" })
}

pub fn fault(fault: &Fault) -> String {
    match fault {
        Fault::NotFound => "There is nothing at this address. Check the link for a slip.".into(),
        Fault::ForeignOrigin => "That form was sent from another site, so nothing was done.".into(),
        Fault::Limited(wait) => match wait.as_secs().div_ceil(60) {
            ..=1 => "Too many attempts. Try again in a minute.".into(),
            minutes => format!("Too many attempts. Try again in {minutes} minutes."),
        },
        Fault::Unavailable => "We cannot do that just now. Try again in a moment.".into(),
        Fault::Internal => "Something went wrong on our side. Please try again.".into(),
        other => format!("{other}."),
    }
}

/// Declares the messages that a redirect can ask the next page to show. The URL carries only a
/// key, so nobody can put words of their own on our page.
macro_rules! notices {
    ($($name:ident $key:literal $text:literal,)+) => {
        #[derive(Clone, Copy)]
        pub enum Notice {
            $($name,)+
        }

        impl Notice {
            /// The query parameter that asks for this notice.
            pub fn param(self) -> (&'static str, &'static str) {
                ("notice", match self {
                    $(Self::$name => $key,)+
                })
            }

            pub fn text(key: &str) -> Option<&'static str> {
                match key {
                    $($key => Some($text),)+
                    _ => None,
                }
            }
        }
    };
}

notices! {
    SignedOut "signed-out" "You have signed out.",
    SignedOutEverywhere "signed-out-everywhere" "Every device is signed out.",
    DeviceSignedOut "device-signed-out" "That device is signed out.",
    Saved "saved" "Saved.",
    EmailChanged "email-changed" "Your address is changed.",
    Deleted "deleted" "Your account has been deleted.",
    Cleared "cleared" "Your address is now verified. Anyone could have registered it before, so the \
        password and sign-ins from before then have been removed. You can set a new password below.",
    Cancelled "cancelled" "That was cancelled, and nothing has changed.",
    ProveToLink "prove-to-link" "This address already has an account. Sign in to it once, and we \
        will offer to link your provider.",
    Linked "linked" "The provider is linked. You can sign in with it from now on.",
    Unlinked "unlinked" "The provider is unlinked.",
    StartAgain "start-again" "That took a while. Please sign in again.",
    PasskeyAdded "passkey-added" "Your passkey is added.",
    PasskeyRemoved "passkey-removed" "The passkey is removed.",
    TwoStepOff "two-step-off" "Two-step sign-in is off.",
    Resent "resent" "A new code is on its way. We send at most five an hour.",
    VerifyFirst "verify-first" "Verify your address to finish signing in.",
    Requested "requested" "If that address has an account, a code is on its way to it. We send at \
        most five an hour.",
    ResetAndCleared "reset-cleared" "Your password is set and your address is verified. Any sign-in \
        or linked account from before then has been removed.",
    Verified "verified" "Your address is verified. Welcome.",
    PasswordChanged "password-changed" "Your password is changed, and other devices are signed out.",
}
