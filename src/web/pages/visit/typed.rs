//! What the visitor typed, parsed into values or into problems beside their fields.

use super::Visit;
use crate::domain::{BadName, Code, Email, Name, NewPassword, Password, Role, Secret, Weakness};
use crate::flows::records::proofs::Presented;
use crate::web::pages::problems::Problems;
use crate::words::{Phrase, t};

impl Visit {
    pub fn email(&self) -> Result<Email, Problems> {
        self.value("email").parse().map_err(|_| Problems::at("email", t!("bad-email")))
    }

    pub fn name(&self) -> Result<Name, Problems> {
        Name::parse(self.value("name"), Name::MAX)
            .map_err(|bad| Problems::at("name", bad_name(bad)))
    }

    pub fn organization_name(&self) -> Result<Name, Problems> {
        match Name::parse(self.value("name"), Name::MAX) {
            Err(BadName::Empty) => Err(Problems::at("name", t!("no-organization-name"))),
            _ => self.name(),
        }
    }

    pub fn role(&self) -> Result<Role, Problems> {
        self.value("role").parse().map_err(|_| Problems::at("role", t!("no-role")))
    }

    pub fn password(&self) -> Result<Password, Problems> {
        match self.value("password") {
            "" => Err(Problems::at("password", t!("no-password"))),
            typed => Ok(Password::new(typed)),
        }
    }

    pub async fn new_password(&self) -> Result<NewPassword, Problems> {
        let parsed = self.caller.policy.new_password(&self.app, self.value("password")).await;
        parsed.map_err(|weakness| Problems::at("password", weak(weakness)))
    }

    pub fn code(&self) -> Result<Code, Problems> {
        let code = Code::typed(self.value("code"));
        if code.expose().is_empty() { Err(Problems::at("code", t!("no-code"))) } else { Ok(code) }
    }

    pub fn second_step(&self) -> Result<Code, Problems> {
        let code = Code::typed(self.value("otp"));
        if code.expose().is_empty() {
            Err(Problems::at("otp", t!("no-second-step")))
        } else {
            Ok(code)
        }
    }

    /// What a passkey is to be called.
    pub fn label(&self) -> Result<Name, Problems> {
        let typed = Some(self.value("label")).filter(|typed| !typed.trim().is_empty());
        Name::parse(typed.unwrap_or(&t!("passkey").to_string()), Name::MAX)
            .map_err(|bad| Problems::at("label", bad_name(bad)))
    }

    /// The state and the credential that the script submitted.
    pub fn passkey_answer(&self) -> (String, serde_json::Value) {
        (
            self.value("state").into(),
            serde_json::from_str(self.value("credential")).unwrap_or_default(),
        )
    }

    /// The token of the mailed link that this page was opened by.
    pub fn token(&self) -> Option<Secret> {
        self.values.get("token").map(Secret::new)
    }

    /// The mailed link, or else the address and code that were typed.
    pub fn presented(&self) -> Result<Presented, Problems> {
        if let Some(token) = self.token() {
            return Ok(Presented::Link(token));
        }
        let (email, code) = Problems::both(self.email(), self.code())?;
        Ok(Presented::Code { email, code })
    }
}

fn bad_name(fault: BadName) -> Phrase {
    match fault {
        BadName::Empty => t!("no-name"),
        BadName::TooLong(most) => t!("name-too-long", count = most),
        BadName::Control => t!("name-has-control"),
    }
}

fn weak(weakness: Weakness) -> Phrase {
    match weakness {
        Weakness::TooShort(least) => t!("password-too-short", count = least),
        Weakness::TooLong(most) => t!("password-too-long", count = most),
        Weakness::Breached => t!("password-breached"),
        Weakness::Common => t!("password-too-common"),
    }
}
