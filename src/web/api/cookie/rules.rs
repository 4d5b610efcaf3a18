//! The Cookie API's own field rules.

use crate::domain::{NewPassword, PublicId};
use crate::flows::Caller;
use crate::web::api::prelude::*;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Device {
    /// A UUID that the client makes once and keeps.
    #[schema(value_type = String, format = "uuid")]
    device: Field,
}

impl Device {
    pub fn check(&self, checks: &mut Checks) -> Option<PublicId> {
        checks.rule("device", &self.device, |text| text.parse().map_err(|_| "Invalid UUID".into()))
    }

    pub fn id(&self) -> Result<PublicId, Checks> {
        Checks::run(|checks| self.check(checks))
    }

    /// The caller, as the device that it names.
    pub fn caller(&self, call: &Call, checks: &mut Checks) -> Option<Caller> {
        Some(Caller { device_id: Some(self.check(checks)?), ..call.caller.clone() })
    }
}

/// The contract's composition rule, on top of the rules for every password.
pub fn new_password(
    judged: Result<NewPassword, String>,
    checks: &mut Checks,
    name: &'static str,
    field: &Field,
) -> Option<NewPassword> {
    type Class = (&'static str, fn(char) -> bool);
    const CLASSES: [Class; 4] = [
        ("uppercase letter", char::is_uppercase),
        ("lowercase letter", char::is_lowercase),
        ("number", char::is_numeric),
        ("special character", |c| !c.is_alphanumeric()),
    ];
    let found = checks.0.len();
    let password = checks.rule(name, field, |text| match text.chars().count() {
        101.. => Err("Password must be at most 100 characters long".into()),
        _ => judged,
    });
    let text = field.text()?;
    let missing = CLASSES.iter().filter(|(_, is_member)| !text.chars().any(is_member));
    // These come first: they say more than "too common" does.
    let errors = missing.map(|(class, _)| FieldError {
        field: name,
        message: format!("Must contain at least one {class}"),
        value: String::new(),
    });
    checks.0.splice(found..found, errors);
    password.filter(|_| checks.0.len() == found)
}
