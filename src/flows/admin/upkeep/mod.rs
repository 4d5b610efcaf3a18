//! Looking after the installation itself: its health, its keys and its storage.

pub mod doctor;
pub mod health;
pub mod keys;
pub mod master_key;
pub mod oversights;
pub mod storage;
