//! Keys and hashing, put together from ring and the RustCrypto crates.

mod hasher;
pub mod jwt;
mod master_key;
mod password_hash;
mod vault;

pub use hasher::{Busy, Hasher};
pub use master_key::{create_private_dir, master_key};
pub use vault::Vault;
