//! Every rule, on six floors. Each imports only from those before it: `plumbing`, `records`,
//! `admission`, `journeys`, `account`, `admin`.
//!
//! A flow knows nothing of HTTP: what differs between the pages and the APIs reaches it as a
//! [`Policy`].

pub mod account;
pub mod admin;
pub mod admission;
pub mod journeys;
pub mod plumbing;
pub mod records;

use plumbing::or_refuse;
pub use plumbing::{App, Caller, Error, Format, Outcome, Policy, Refresh, Replay, Result, Theft};
