//! The roles in an organization.

use crate::domain::Role;
use crate::words::{Phrase, t};

pub fn role_name(role: Role) -> Phrase {
    t!("role-name", role = role)
}
