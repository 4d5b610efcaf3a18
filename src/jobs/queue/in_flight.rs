//! The work of one kind that this node is doing.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::domain::Timestamp;

/// When each piece began, by its id.
#[derive(Clone, Default)]
pub struct InFlight(Arc<Mutex<HashMap<i64, Timestamp>>>);

/// Keeps work in flight until it is dropped.
pub struct Flight(InFlight, i64);

impl InFlight {
    pub fn begin(&self, id: i64, now: Timestamp) -> Flight {
        self.lock().insert(id, now);
        Flight(self.clone(), id)
    }

    pub fn contains(&self, id: i64) -> bool {
        self.lock().contains_key(&id)
    }

    pub fn len(&self) -> usize {
        self.lock().len()
    }

    pub fn begun_after(&self, time: Timestamp) -> usize {
        self.lock().values().filter(|&&begun| begun > time).count()
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<i64, Timestamp>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Flight {
    fn drop(&mut self) {
        self.0.lock().remove(&self.1);
    }
}
