//! The limits on failed sign-ins for one account.

use super::limits::{self, Counter};
use super::{App, Caller, Result};
use crate::domain::UserId;
use crate::store::users::User;
use crate::store::{Conn, Tx, devices};

pub struct Throttle<'a> {
    from_client: Counter<'a>,
    /// None for a browser that signed in before, which strangers must not lock out.
    in_a_row: Option<Counter<'a>>,
}

impl<'a> Throttle<'a> {
    /// Fails at once, before any hashing, if a limit is already reached.
    pub async fn new(
        app: &'a App,
        caller: &Caller,
        subject: &str,
        user: Option<UserId>,
    ) -> Result<Self> {
        let mut throttle = Self {
            from_client: limits::FAILURES_FROM_CLIENT.on(app, subject).from(caller),
            in_a_row: Some(limits::FAILURES_IN_A_ROW.on(app, subject)),
        };
        if app.settings.rate_limits.enabled {
            let mut conn = app.db.read().await?;
            if let (Some(user), Some(browser)) = (user, &caller.browser)
                && devices::knows_browser(&mut conn, user, &browser.digest()).await?
            {
                throttle.in_a_row = None;
            }
            throttle.check(&mut conn).await?;
        }
        Ok(throttle)
    }

    fn counters(&self) -> Vec<&Counter<'a>> {
        [&self.from_client].into_iter().chain(&self.in_a_row).collect()
    }

    pub async fn check(&self, conn: &mut Conn) -> Result<()> {
        for counter in self.counters() {
            counter.check(conn).await?;
        }
        Ok(())
    }

    pub async fn fail(&self, tx: &mut Tx) -> Result<()> {
        for counter in self.counters() {
            counter.hit(tx).await?;
        }
        Ok(())
    }

    pub async fn succeed(&self, tx: &mut Tx) -> Result<()> {
        for counter in self.counters() {
            counter.clear(tx).await?;
        }
        Ok(())
    }
}

/// Forgets an account's failures, from every client.
pub async fn lift(app: &App, tx: &mut Tx, user: &User) -> Result<()> {
    limits::FAILURES_FROM_CLIENT.on(app, user.email.as_str()).clear(tx).await?;
    limits::FAILURES_IN_A_ROW.on(app, user.email.as_str()).clear(tx).await
}
