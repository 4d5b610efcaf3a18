//! What we hold about a user, each kind with the rules that hold whoever changes it.

pub mod accounts;
pub(super) mod addresses;
pub mod apps;
pub mod billing;
pub(super) mod clients;
pub(super) mod contests;
pub mod factors;
pub(super) mod groups;
pub mod invitations;
pub(super) mod joining;
pub(super) mod legacy;
pub mod links;
pub mod organizations;
pub mod passwords;
pub mod proofs;
pub mod refused_uris;
pub mod sessions;
pub mod webhooks;
