//! How one way in differs from another.

use std::time::Duration;

use super::App;
use crate::config::Settings;
use crate::domain::{Channel, NewPassword, Weakness};

/// The terms of the pages or of one API.
#[derive(Clone, Copy)]
pub struct Policy {
    pub channel: Channel,
    pub access: Format,
    /// None where the access credential lasts as long as the session.
    pub access_life: Option<Duration>,
    pub refresh: Option<Refresh>,
    pub csrf: bool,
    /// How long a session lasts without a refresh. None where the page settings decide.
    pub session_life: Option<Duration>,
    pub min_password: usize,
    pub admits_unverified: bool,
    /// An unverified user who gives the right password is mailed a new code.
    pub resends_verification: bool,
    pub alerts_on_sign_in: bool,
    /// A sensitive change needs a sign-in within `sessions.recent`.
    pub needs_recent_sign_in: bool,
    /// A request for mail never tells whether the address is known, whatever the settings.
    pub conceals_accounts: bool,
    pub needs_organization: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// 128 random bits, which is what tower-sessions carries.
    BrowserCookie,
    Opaque,
    Jwt,
}

#[derive(Clone, Copy)]
pub struct Refresh {
    pub format: Format,
    pub replay: Replay,
    pub theft: Theft,
}

/// What the token just replaced gets during the grace.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replay {
    SameSuccessor,
    Refused,
}

/// What ends when a replaced token turns up after the grace.
#[derive(Clone, Copy)]
pub enum Theft {
    EndsSession,
    EndsAllSessions,
}

impl Policy {
    pub async fn new_password(&self, app: &App, text: &str) -> Result<NewPassword, Weakness> {
        new_password(app, text, self.min_password_length(&app.settings)).await
    }

    pub fn min_password_length(&self, settings: &Settings) -> usize {
        self.min_password.max(settings.password.min_length.into())
    }
}

/// Every password that is set comes through here.
pub(in crate::flows) async fn new_password(
    app: &App,
    text: &str,
    min_length: usize,
) -> Result<NewPassword, Weakness> {
    let password = NewPassword::parse(text, min_length)?;
    // The site's name, with digits or marks added, is among the first guesses here.
    let site = letters(&app.settings.brand.name);
    if !site.is_empty() && letters(text) == site {
        return Err(Weakness::Common);
    }
    match &app.breaches {
        Some(breaches) if breaches.lists(password.as_password()).await => Err(Weakness::Breached),
        _ => Ok(password),
    }
}

fn letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
}
