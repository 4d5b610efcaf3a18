//! Every SQL statement, by subject, over the `engine` that runs them. The same text runs on SQLite
//! and PostgreSQL, unless a comment says why not.

#[macro_use]
pub mod engine;

pub mod access;
pub mod accounts;
pub mod billing;
pub mod organizations;
pub mod plumbing;
pub mod sessions;
pub mod transfer;

pub use engine::{Conn, Database, Error, LastWrite, Result, Tx};
