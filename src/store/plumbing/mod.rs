//! The tables that serve every flow.

pub mod audit;
pub mod backlog;
pub mod handoffs;
pub mod installation;
pub mod outbox;
pub mod rate_limits;
pub mod signing_keys;
pub mod sweep;
pub mod tasks;
