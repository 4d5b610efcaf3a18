//! The parts that pages are built from. Each finds the current [`super::visit::Visit`] in the
//! Leptos context.

mod form;
mod layout;
mod passkey;

pub use form::*;
pub use layout::*;
pub use passkey::*;
