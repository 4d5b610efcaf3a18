//! Every SQL statement. The same text runs on SQLite and PostgreSQL, unless a comment says why not.

#[macro_use]
mod statement;

pub mod audit;
pub mod authenticators;
pub mod backlog;
pub mod backup;
mod batch;
pub mod billing_audit;
mod columns;
pub mod credits;
pub mod customers;
mod database;
pub mod devices;
mod found;
pub mod handoffs;
pub mod identities;
pub mod installation;
pub mod legacy;
pub mod location;
mod lookups;
pub mod organizations;
pub mod outbox;
pub mod passkeys;
pub mod plans;
pub mod promotions;
pub mod proofs;
pub mod rate_limits;
pub mod relocation;
pub mod rotations;
pub mod sessions;
pub mod signing_keys;
pub mod subscriptions;
pub mod sweep;
pub mod tasks;
pub mod transfer;
pub mod users;

pub use database::{Database, Tx};
pub use found::Found;

pub type Conn = sqlx::AnyConnection;
pub type Error = sqlx::Error;
pub type Result<T> = sqlx::Result<T>;
