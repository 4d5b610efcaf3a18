//! What the operator does.

pub mod credits;
pub mod doctor;
pub mod health;
pub mod import;
pub mod keys;
pub mod promotions;
mod refusal;
pub mod storage;
pub mod trail;
pub mod users;

pub use refusal::Refusal;
