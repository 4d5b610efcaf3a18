//! The OpenID provider: how apps ask for tokens, and what they may do with them.
//!
//! A user's yes makes a grant, which is a session. A code or a device code names that grant and
//! buys its first tokens, so whatever ends sessions ends those codes too.

pub mod authorization;
pub mod backchannel;
pub(super) mod claims;
pub mod code;
pub mod consents;
pub mod device;
mod documents;
mod grant;
pub mod identification;
pub mod inspection;
pub mod keys;
pub mod logout;
pub mod machine;
mod parameters;
pub mod refresh;
mod refusal;
pub mod registration;
pub mod request;
mod tokens;

pub use super::records::sessions::grants::POLICY;
pub use identification::Identified;
pub use parameters::Parameters;
pub use refusal::{Kind, Refusal};
pub use tokens::Issued;
