//! Users, and their ways in.

pub mod authenticators;
pub mod directory;
pub mod identities;
pub mod legacy;
pub mod passkeys;
pub mod proofs;
pub mod users;
