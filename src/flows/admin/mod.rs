//! What the operator does.

pub mod apps;
pub mod authority;
pub mod census;
pub mod credits;
pub mod directory;
pub mod doctor;
pub mod groups;
pub mod health;
pub mod import;
pub mod invitations;
pub mod keys;
pub mod mail;
pub mod master_key;
pub mod oversights;
mod paging;
pub mod promotions;
mod refusal;
pub mod storage;
pub mod trail;
pub mod trial;
pub mod user_edit;
pub mod users;

pub use super::records::groups::NotJoined;
pub use paging::Page;
pub use refusal::Refusal;
