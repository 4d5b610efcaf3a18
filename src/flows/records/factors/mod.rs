//! Passkeys and authenticators.

pub mod authenticator;
pub mod passkeys;
