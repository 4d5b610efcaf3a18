//! What the operator does.

pub mod apps;
pub mod authority;
pub mod census;
pub mod credits;
pub mod directory;
pub mod groups;
pub mod import;
pub mod invitations;
pub mod mail;
pub mod organizations;
mod paging;
pub mod promotions;
mod refusal;
pub mod trail;
pub mod trial;
pub mod upkeep;
pub mod user_edit;
pub mod users;
pub mod webhooks;

pub use super::records::groups::NotJoined;
pub use paging::Page;
pub use refusal::Refusal;
