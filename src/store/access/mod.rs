//! Groups, and the apps that they open.

pub mod apps;
pub mod groups;
