//! The parts that pages are built from. Each finds the current [`super::visit::Visit`] in the
//! Leptos context.

mod form;
mod layout;

pub use form::*;
pub use layout::*;
