//! When each session was last used. Kept in memory and written now and then, so that checking a
//! session costs no write. Nothing depends on it but the list of devices.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::domain::{PublicId, Timestamp, UserId};

/// Bounds the memory and the writes. Past it, a session's use shows at its next refresh or slide.
const CAPACITY: usize = 2000;

#[derive(Default)]
pub struct Activity(Mutex<HashMap<PublicId, (UserId, Timestamp)>>);

impl Activity {
    pub fn note(&self, sid: PublicId, user: UserId, now: Timestamp) {
        let mut pending = self.pending();
        if pending.len() < CAPACITY || pending.contains_key(&sid) {
            pending.insert(sid, (user, now));
        }
    }

    pub fn pending(&self) -> MutexGuard<'_, HashMap<PublicId, (UserId, Timestamp)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
