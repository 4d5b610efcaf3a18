//! What real clients do. Each test names some that do it.

mod claims;
mod credentials;
mod requests;

use super::*;
