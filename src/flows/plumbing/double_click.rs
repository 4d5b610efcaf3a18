//! A browser drops the reply to the first half of a double click, so the second must succeed too,
//! even where the first has used up what it needed.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{App, Caller, Handoff, Result};
use crate::domain::UserId;
use crate::store::{Conn, Tx};

pub const WINDOW: Duration = Duration::from_secs(10);

/// What one kind of form came to, kept for the browser that sends it again as it was typed.
pub struct JustDone<T>(Handoff<T>);

impl<T: Serialize + DeserializeOwned> JustDone<T> {
    pub const fn new(context: &'static str) -> Self {
        Self(Handoff::new(context, WINDOW))
    }

    /// What is noted for a `user` ends with the last of their sessions.
    pub async fn note(
        &self,
        app: &App,
        tx: &mut Tx,
        caller: &Caller,
        typed: &[&str],
        user: Option<UserId>,
        outcome: &T,
    ) -> Result<()> {
        let Some(key) = key(caller, typed) else { return Ok(()) };
        self.0.put(app, tx, &key, user, outcome).await
    }

    pub async fn recall(
        &self,
        app: &App,
        conn: &mut Conn,
        caller: &Caller,
        typed: &[&str],
    ) -> Result<Option<T>> {
        let Some(key) = key(caller, typed) else { return Ok(None) };
        self.0.peek(app, conn, &key).await
    }
}

/// None for an API, whose clients see every reply.
fn key(caller: &Caller, typed: &[&str]) -> Option<String> {
    Some([typed, &[caller.browser.as_ref()?.expose()]].concat().join(" "))
}
