//! The signing keys that this node has parsed.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use crate::crypto::jwt::Signer;
use crate::domain::Algorithm;

#[derive(Default)]
pub struct Signers {
    pub parsed: Mutex<HashMap<Algorithm, Arc<Signer>>>,
    /// Held while a first key is made, so that the requests that wait for it share one.
    pub making: tokio::sync::Mutex<()>,
}
