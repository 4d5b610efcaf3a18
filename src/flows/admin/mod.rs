//! What the operator does.

pub mod apps;
pub mod credits;
pub mod doctor;
pub mod groups;
pub mod health;
pub mod import;
pub mod invitations;
pub mod keys;
pub mod oversights;
pub mod promotions;
mod refusal;
pub mod storage;
pub mod trail;
pub mod users;

pub use refusal::Refusal;
