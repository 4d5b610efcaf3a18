//! What the OpenID Foundation's conformance modules check, as we read them. Each test names its
//! modules. The suite itself has not been run.

mod authorization;
mod discovery;
mod sessions;
mod tokens;

use super::*;
