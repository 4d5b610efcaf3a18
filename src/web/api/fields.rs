//! Request fields, and the checks that turn them into domain values.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::ToSchema;

use crate::domain::{BadName, Email, Name};

/// A field that should hold text. It takes any JSON, so that a wrong type can be reported by
/// name in the API's own words. It may be a secret, and does not print.
#[derive(Clone, Default, Serialize, Deserialize, ToSchema)]
#[serde(transparent)]
#[schema(value_type = String)]
pub struct Field(Option<Value>);

impl Field {
    /// The text, which is empty if the field is absent or null. None for any other type.
    pub fn text(&self) -> Option<&str> {
        self.0.as_ref().map_or(Some(""), Value::as_str)
    }

    /// The text, even an empty one, if the field was sent.
    pub fn sent(&self) -> Option<&str> {
        self.0.as_ref()?.as_str()
    }

    /// Checks a field that may be left out. Like any check, it gives None for a fault.
    pub fn if_sent<T>(&self, check: impl FnOnce(&Self) -> Option<T>) -> Option<Option<T>> {
        if self.0.is_some() { check(self).map(Some) } else { Some(None) }
    }

    /// The text, if there is any.
    pub fn given(&self) -> Option<&str> {
        self.text().filter(|text| !text.is_empty())
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Field(..)")
    }
}

pub struct FieldError {
    pub field: &'static str,
    pub message: String,
    /// What was sent, unless it is a password.
    pub value: String,
}

/// What is wrong with one field, as most of the APIs report it.
#[derive(Debug, Serialize, Deserialize, ToSchema)]
pub struct FieldProblem {
    field: String,
    message: String,
}

/// Collects every fault of a request. Each check gives None if it found one.
#[derive(Default)]
pub struct Checks(pub Vec<FieldError>);

impl Checks {
    /// What `check` makes of a request, or every fault that it found.
    pub fn run<T>(check: impl FnOnce(&mut Self) -> Option<T>) -> Result<T, Self> {
        let mut checks = Self::default();
        check(&mut checks).ok_or(checks)
    }

    pub fn summary(&self) -> String {
        self.0.iter().map(|error| &*error.message).collect::<Vec<_>>().join(", ")
    }

    pub fn into_problems(self) -> Vec<FieldProblem> {
        let problem =
            |FieldError { field, message, .. }| FieldProblem { field: field.into(), message };
        self.0.into_iter().map(problem).collect()
    }

    pub fn rule<T>(
        &mut self,
        name: &'static str,
        field: &Field,
        rule: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let checked = field.text().map_or_else(|| Err(format!("{name} must be a string")), rule);
        let record = |message| {
            let shown = field.text().filter(|_| !name.to_lowercase().contains("password"));
            self.0.push(FieldError { field: name, message, value: shown.unwrap_or("").into() });
        };
        checked.map_err(record).ok()
    }

    pub fn required(&mut self, name: &'static str, field: &Field, label: &str) -> Option<String> {
        self.rule(name, field, |text| match text {
            "" => Err(format!("{label} is required")),
            text => Ok(text.to_owned()),
        })
    }

    pub fn email(&mut self, field: &Field) -> Option<Email> {
        self.rule("email", field, |text| text.parse().map_err(|_| "Invalid email address".into()))
    }

    pub fn name(
        &mut self,
        name: &'static str,
        field: &Field,
        label: &str,
        max: usize,
    ) -> Option<Name> {
        self.rule(name, field, |text| Name::parse(text, max).map_err(labelled(label)))
    }

    /// A first or last name that may be left out.
    pub fn name_part(
        &mut self,
        name: &'static str,
        field: &Field,
        label: &str,
    ) -> Option<Option<Name>> {
        self.rule(name, field, |text| Name::optional(text, Name::MAX_PART).map_err(labelled(label)))
    }
}

fn labelled(label: &str) -> impl Fn(BadName) -> String {
    move |fault| format!("{label} {fault}")
}
