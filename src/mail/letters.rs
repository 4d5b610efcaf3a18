//! The words of every mail.

use std::time::Duration;

use super::Letter;
use crate::domain::{Code, Email, Event, Purpose, Secret, Timestamp};

const NOT_YOU: &str = "If you did not ask for this, you can ignore this mail.";

impl Letter {
    pub fn greeting(self, name: Option<&str>) -> Self {
        Self { greeting: name.map(|name| format!("Hello {name},")), ..self }
    }
}

/// A code and, where there is one, the link that does the same.
pub fn proof(
    purpose: Purpose,
    code: (&Code, Duration),
    link: Option<(Secret, Duration)>,
) -> Letter {
    let (subject, aim, label) = match purpose {
        Purpose::Verify => ("Verify your email address", "verify your address", "Verify address"),
        Purpose::Reset => ("Reset your password", "choose a new password", "Reset password"),
        Purpose::MagicLink => ("Your sign-in link", "sign in", "Sign in"),
        Purpose::Register => ("Your registration code", "create your account", ""),
        Purpose::ChangeEmail => {
            ("Confirm your new email address", "confirm your new address", "Confirm address")
        }
        Purpose::Confirm => ("Confirm that it is you", "change your account", ""),
    };
    let lasts = match &link {
        Some((_, link_life)) => format!(
            "The code lasts {} and the link {}. Use either one, once.",
            spell(code.1),
            spell(*link_life)
        ),
        None => format!("The code lasts {} and works once.", spell(code.1)),
    };
    Letter {
        subject: subject.into(),
        opening: format!("Enter this code to {aim}:"),
        code: Some(Secret::new(code.0.expose())),
        button: link.map(|(url, _)| (label.into(), url)),
        closing: format!("{lasts} {NOT_YOU}"),
        ..Letter::default()
    }
}

pub fn already_registered(site: &str) -> Letter {
    Letter {
        subject: "You already have an account".into(),
        opening: "Someone tried to sign up with this address, which already has an account.".into(),
        button: Some(("Sign in".into(), Secret::new(format!("{site}/login")))),
        closing: NOT_YOU.into(),
        ..Letter::default()
    }
}

pub fn account_cleared(site: &str) -> Letter {
    Letter {
        subject: "Choose a password for your account".into(),
        opening: "Your address is now verified. Anyone could have registered it before, so we \
                  removed the password, sign-ins and linked accounts that were set up until now."
            .into(),
        button: Some(("Choose a password".into(), Secret::new(format!("{site}/forgot-password")))),
        closing: "The account is yours alone.".into(),
        ..Letter::default()
    }
}

pub fn password_changed(site: &str, cleared: bool) -> Letter {
    let mut what = String::from("Your password was changed, and every device was signed out.");
    if cleared {
        what += " Your address was not verified until now, so any login name or linked account \
                 that was set up before has been removed.";
    }
    security_notice("Your password was changed", what, site)
}

pub fn sign_in_alert(site: &str, device: Option<&str>, address: &str, at: Timestamp) -> Letter {
    let device = device.unwrap_or("a device");
    let what =
        format!("Your account was signed in to from {device} ({address}) on {}.", at.to_readable());
    security_notice("New sign-in to your account", what, site)
}

/// Goes to the old address, which can no longer reset the password.
pub fn email_changed(new: &Email) -> Letter {
    Letter {
        subject: "Your email address was changed".into(),
        opening: format!("Your account now signs in as {new}, and no longer with this address."),
        closing: "If this was not you, contact us at once.".into(),
        ..Letter::default()
    }
}

pub fn provider_changed(site: &str, provider: &str, is_linked: bool) -> Letter {
    let (done, what) = match is_linked {
        true => ("linked to", format!("Your account can now be signed in to with {provider}.")),
        false => (
            "unlinked from",
            format!("Your account can no longer be signed in to with {provider}."),
        ),
    };
    security_notice(&format!("{provider} was {done} your account"), what, site)
}

pub fn factors_changed(site: &str, event: Event) -> Letter {
    let what = match event {
        Event::TwoStepEnabled => "Two-step sign-in was turned on",
        Event::TwoStepDisabled => "Two-step sign-in was turned off",
        Event::RecoveryCodesRenewed => "New recovery codes were made",
        Event::RecoveryCodeUsed => "A recovery code was used",
        Event::PasskeyAdded => "A passkey was added",
        Event::PasskeyRemoved => "A passkey was removed",
        Event::FactorsReset => "Two-step sign-in and passkeys were reset",
        _ => "The ways of signing in were changed",
    };
    security_notice(what, format!("{what} on your account."), site)
}

pub fn how_to_link(site: &str, provider: &str) -> Letter {
    Letter {
        subject: format!("Signing in with {provider}"),
        opening: format!(
            "Someone tried to sign in with {provider} using this address, which already has an \
             account. To use {provider} from now on, sign in the way you usually do, and link it \
             on your account page."
        ),
        button: Some(("Open your account".into(), Secret::new(format!("{site}/account")))),
        closing: "If this was not you, there is nothing to do: they did not get in.".into(),
        ..Letter::default()
    }
}

pub fn account_deleted() -> Letter {
    Letter {
        subject: "Your account was deleted".into(),
        opening: "Your account and its data have been deleted.".into(),
        closing: "You are welcome to sign up again at any time.".into(),
        ..Letter::default()
    }
}

pub fn test() -> Letter {
    Letter {
        subject: "A test mail".into(),
        opening: "`vestibule doctor` sent this to try the mail settings. They work.".into(),
        closing: NOT_YOU.into(),
        ..Letter::default()
    }
}

fn security_notice(subject: &str, opening: String, site: &str) -> Letter {
    Letter {
        subject: subject.into(),
        opening,
        button: Some(("Review your account".into(), Secret::new(format!("{site}/account")))),
        closing: "If this was not you, reset your password now.".into(),
        ..Letter::default()
    }
}

fn spell(span: Duration) -> String {
    match span.as_secs() / 60 {
        60 => "1 hour".into(),
        minutes @ ..60 => format!("{minutes} minutes"),
        minutes => format!("{} hours", minutes / 60),
    }
}
