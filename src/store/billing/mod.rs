//! Our copy of what Stripe knows, and the promotions.

pub mod billing_audit;
pub mod customers;
pub mod plans;
pub mod promotions;
pub mod subscriptions;
