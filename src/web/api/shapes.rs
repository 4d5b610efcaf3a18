//! Bodies that several APIs have in common.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::fields::{Checks, Field};
use crate::domain::{Email, Password, Secret};
use crate::flows::journeys::sign_in::Account;
use crate::flows::records::proofs::Presented;

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Message {
    message: String,
}

impl From<&str> for Message {
    fn from(message: &str) -> Self {
        Self { message: message.into() }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Address {
    #[schema(value_type = String, format = "email")]
    pub email: Field,
}

impl Address {
    pub fn check(&self) -> Result<Email, Checks> {
        Checks::run(|checks| checks.email(&self.email))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Credentials {
    #[schema(value_type = String, format = "email")]
    email: Field,
    password: Field,
}

impl Credentials {
    /// No rule for setting a password applies at sign-in.
    pub fn check(&self, checks: &mut Checks) -> Option<(Account, Password)> {
        let email = checks.email(&self.email);
        let password = checks.required("password", &self.password, "Password");
        Some((Account::Email(email?), Password::new(&password?)))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct MailedLink {
    /// The last part of the link in the mail.
    token: Field,
}

impl MailedLink {
    pub fn check(&self, checks: &mut Checks) -> Option<Presented> {
        let token = checks.required("token", &self.token, "Token")?;
        Some(Presented::Link(Secret::new(token.trim())))
    }
}
