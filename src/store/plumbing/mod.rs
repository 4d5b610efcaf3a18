//! The tables that serve every flow.

pub mod audit;
pub mod census;
pub mod deliveries;
pub mod handoffs;
pub mod installation;
pub mod queue;
pub mod rate_limits;
pub mod resealing;
pub mod signing_keys;
pub mod sweep;
pub mod webhooks;
