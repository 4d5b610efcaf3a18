//! Short-lived values that one request leaves for another, on any node.

use std::marker::PhantomData;
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{App, Result};
use crate::domain::{Timestamp, UserId};
use crate::store::plumbing::handoffs;
use crate::store::{Conn, Tx};

/// One kind of value. Its keys are stored hashed, and its values sealed.
pub struct Handoff<T> {
    context: &'static str,
    life: Duration,
    value: PhantomData<fn() -> T>,
}

impl<T: Serialize + DeserializeOwned> Handoff<T> {
    pub const fn new(context: &'static str, life: Duration) -> Self {
        Self { context, life, value: PhantomData }
    }

    pub async fn put(
        &self,
        app: &App,
        tx: &mut Tx,
        key: &str,
        user: Option<UserId>,
        value: &T,
    ) -> Result<()> {
        self.put_until(app, tx, key, user, value, app.now() + self.life).await
    }

    /// For a value whose life is not fixed.
    pub async fn put_until(
        &self,
        app: &App,
        tx: &mut Tx,
        key: &str,
        user: Option<UserId>,
        value: &T,
        until: Timestamp,
    ) -> Result<()> {
        let (key, sealed) =
            (app.vault.digest(self.context, &[key]), app.vault.seal(self.context, value)?);
        Ok(handoffs::put(tx, &key, user, &sealed, until).await?)
    }

    pub async fn peek(&self, app: &App, conn: &mut Conn, key: &str) -> Result<Option<T>> {
        let sealed =
            handoffs::peek(conn, &app.vault.digest(self.context, &[key]), app.now()).await?;
        Ok(sealed.map(|sealed| app.vault.open(self.context, &sealed)).transpose()?)
    }

    pub async fn take(&self, app: &App, tx: &mut Tx, key: &str) -> Result<Option<T>> {
        let sealed = handoffs::take(tx, &app.vault.digest(self.context, &[key]), app.now()).await?;
        Ok(sealed.map(|sealed| app.vault.open(self.context, &sealed)).transpose()?)
    }
}
