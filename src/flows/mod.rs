//! Every rule. A flow knows nothing of HTTP: what differs between the pages and the APIs reaches
//! it as a [`Policy`].

pub mod account;
mod app;
pub mod billing;
mod caller;
mod contests;
mod double_click;
mod error;
pub mod factors;
pub mod gate;
mod handoffs;
pub mod health;
pub mod identities;
pub mod import;
mod legacy;
pub mod limits;
pub mod magic_link;
mod mailbox;
pub mod operator;
pub mod organizations;
pub mod passwords;
mod policy;
pub mod proofs;
pub mod registration_code;
pub mod sessions;
pub mod sign_in;
pub mod sign_up;
pub mod signing_keys;
pub mod tasks;
mod throttle;
mod ties;
pub mod verification;

pub use app::App;
pub use caller::Caller;
pub use error::{Error, Outcome, Result};
pub use policy::{Format, Policy, Refresh, Replay, Theft};
pub use ties::{Ticket, Ties};
