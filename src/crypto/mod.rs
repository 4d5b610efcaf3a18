//! Keys and hashing, put together from ring and the RustCrypto crates.

mod foreign_hash;
mod hasher;
pub mod jwt;
mod kernel;
mod master_key;
mod password_hash;
mod vault;

pub use foreign_hash::ForeignHash;
pub use hasher::{Busy, Hasher};
pub use kernel::prefix as own_hash_prefix;
pub use master_key::{Successor, create_private_dir, master_key, read_key};
pub use password_hash::{Verdict, is_own_hash};
pub use vault::Vault;
