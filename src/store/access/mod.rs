//! Groups, and the apps that they open.

pub mod apps;
pub mod clients;
pub mod groups;
