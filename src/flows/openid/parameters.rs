//! The named values of a request, from its query or its form.

use url::form_urlencoded;

use super::refusal::{Kind, Refusal};
use crate::domain::{Scopes, Secret};

pub struct Parameters(Vec<(String, String)>);

impl Parameters {
    /// One without a value counts as not sent.
    pub fn parse(encoded: &[u8]) -> Self {
        let pairs = form_urlencoded::parse(encoded).filter(|(_, value)| !value.is_empty());
        Self(pairs.map(|(name, value)| (name.into(), value.into())).collect())
    }

    /// The first value, for where a refusal could not be delivered yet.
    pub fn first(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| &**value)
    }

    pub fn get(&self, name: &str) -> Result<Option<&str>, Refusal> {
        match (self.first(name), self.0.iter().filter(|(own, _)| own == name).count()) {
            (_, 2..) if name == "resource" => Err(Kind::InvalidTarget.because("Name one resource")),
            (_, 2..) => Err(Kind::InvalidRequest.because("A parameter is sent twice")),
            (Some(value), _) if value.contains(char::REPLACEMENT_CHARACTER) => {
                Err(Kind::InvalidRequest.because("A parameter is not UTF-8"))
            }
            (value, _) => Ok(value),
        }
    }

    pub fn owned(&self, name: &str) -> Result<Option<String>, Refusal> {
        Ok(self.get(name)?.map(Into::into))
    }

    /// `missing` is what to say if it is not there.
    pub fn secret(&self, name: &str, missing: &'static str) -> Result<Secret, Refusal> {
        self.get(name)?.map(Secret::new).ok_or(Kind::InvalidRequest.because(missing))
    }

    pub fn scopes(&self) -> Result<Option<Scopes>, Refusal> {
        Ok(self.get("scope")?.map(|text| Scopes::of(text.split_whitespace())))
    }
}
