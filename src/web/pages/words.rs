//! What the pages say about an outcome. Headings and labels stand in each page's markup.

use crate::domain::{BadName, Weakness};
use crate::web::fault::Fault;

pub const BAD_EMAIL: &str = "Enter an email address, like name@example.com.";
pub const NO_PASSWORD: &str = "Enter your password.";
pub const NO_CODE: &str = "Enter the 6-digit code from the mail.";
pub const WRONG_CREDENTIALS: &str = "That email address and password do not match.";
pub const WRONG_SIGN_UP_PASSWORD: &str = "That is not the password this account was created with.";
/// One message for every failure, so that it says nothing about the address.
pub const WRONG_CODE: &str =
    "That code is wrong or no longer works. Check the mail, or ask for a new code.";
pub const TAKEN: &str = "This address already has an account. Sign in, or reset your password.";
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
    Resent "resent" "A new code is on its way.",
    VerifyFirst "verify-first" "Verify your address to finish signing in.",
    Requested "requested" "If that address has an account, a code is on its way to it.",
    ResetAndCleared "reset-cleared" "Your password is set and your address is verified. Any sign-in, \
        linked account or organization from before then has been removed.",
    Verified "verified" "Your address is verified. Welcome.",
    PasswordChanged "password-changed" "Your password is changed, and other devices are signed out.",
}
