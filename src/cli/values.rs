//! Parsers for the commands' arguments.

use crate::domain::{Name, UserType};

pub fn name(text: &str) -> Result<Name, String> {
    Name::parse(text, Name::MAX).map_err(|fault| format!("it {fault}"))
}

pub fn user_type(text: &str) -> Result<UserType, String> {
    text.to_uppercase().parse()
}
