//! The ways in, each from what a person presents to the request for a session.

pub mod invitation;
pub mod magic_link;
mod mailbox;
pub mod passkey;
pub mod providers;
pub mod registration_code;
pub mod reset;
pub mod second_step;
pub mod sign_in;
pub mod sign_up;
mod ties;
pub mod verification;

pub use ties::{Ticket, Ties};
