//! Passkeys and authenticators.

pub mod authenticator;
pub mod passkeys;

use crate::domain::UserId;
use crate::flows::prelude::*;
use crate::store::accounts::passkeys::of_user;

/// What a user could pass a second step with.
pub struct Factors {
    pub has_authenticator: bool,
    pub has_passkey: bool,
}

impl Factors {
    pub(in crate::flows) async fn of(app: &App, conn: &mut Conn, user: UserId) -> Result<Self> {
        let has_passkey = app.has_passkeys() && !of_user(conn, user).await?.is_empty();
        Ok(Self { has_authenticator: authenticator::is_on(conn, user).await?, has_passkey })
    }

    pub async fn read(app: &App, user: UserId) -> Result<Self> {
        Self::of(app, &mut *app.db.read().await?, user).await
    }

    pub fn any(&self) -> bool {
        self.has_authenticator || self.has_passkey
    }
}
