//! Users, their ways in, and their organizations.

pub mod authenticators;
pub mod credits;
pub mod directory;
pub mod identities;
pub mod legacy;
pub mod organizations;
pub mod passkeys;
pub mod proofs;
pub mod users;
