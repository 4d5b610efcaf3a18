//! Connections, transactions, migrations and whole copies. It knows no table.

#[macro_use]
pub(super) mod statement;

pub mod backup;
pub(super) mod batch;
mod columns;
mod database;
pub mod location;
pub mod relocation;

pub use database::{Database, LastWrite, Tx};

pub type Conn = sqlx::AnyConnection;
pub type Error = sqlx::Error;
pub type Result<T> = sqlx::Result<T>;
