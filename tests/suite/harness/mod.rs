//! What every test starts from. A test file needs only `use crate::harness::*;`.
//!
//! ```ignore
//! let server = TestServer::with("conceal_accounts = true").await;
//! let ada = server.verified_user(ADA).await;
//! server.advance(minutes(31));
//! ada.me().await.assert(401, json!({ "message": "Authentication required" }));
//! ```

mod apps;
mod client;
mod clock;
mod database;
mod installation;
mod issuer;
mod jar;
pub mod jwt;
mod page;
mod people;
mod postgres;
mod process;
mod reply;
mod server;
mod shapes;
mod smtp;

pub use apps::{Device, Owner};
pub use client::{Client, Request};
pub use clock::{days, eventually, hours, minutes, seconds};
pub use database::Database;
pub use installation::Installation;
pub use issuer::{Issuer, RsaKey};
pub use people::*;
pub use postgres::Postgres;
pub use process::Finished;
pub use reply::{Reply, sorted_statuses};
pub use reqwest::Method;
pub use serde_json::{Value, json};
pub use server::TestServer;
pub use smtp::{Health, Mail, Tls};
