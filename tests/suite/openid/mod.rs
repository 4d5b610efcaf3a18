//! The OpenID provider.

mod backchannel;
mod codes;
mod commands;
mod conformance;
mod consent;
mod device;
mod documents;
mod federation;
mod grants;
mod habits;
mod journeys;
mod logout;
mod machines;
mod nodes;
pub mod party;
mod peer;
mod registration;
mod rules;
mod stage;
mod tokens;

use crate::harness::*;
use party::*;
use peer::Peer;
use stage::*;
