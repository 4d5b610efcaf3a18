//! What the pages keep in the browser's cookies, besides the session.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Visit;
use crate::domain::{Secret, days};
use crate::flows::{self, Ticket, Ties};
use crate::web::api::cookie;
use crate::web::cookies;
use crate::web::fault::Fault;

const TICKET_COOKIE: &str = "vestibule_sign_up";

impl Visit {
    /// What ties this browser to a sign-up.
    pub async fn ties(&self) -> Result<Ties, Fault> {
        // With no frontend of the operator's own, the Cookie API's links open our pages.
        Ok(Ties { ticket: self.ticket(), ..cookie::ties(&self.app, &self.request.headers).await? })
    }

    pub fn ticket(&self) -> Option<Ticket> {
        self.sealed(TICKET_COOKIE)
    }

    pub fn keep_ticket(&self, ticket: &Ticket) -> Result<(), flows::Error> {
        self.keep_sealed(TICKET_COOKIE, ticket, days(7))
    }

    pub fn drop_ticket(&self) {
        self.drop_cookie(TICKET_COOKIE);
    }

    pub fn keep_sealed(
        &self,
        name: &str,
        value: &impl Serialize,
        life: Duration,
    ) -> Result<(), flows::Error> {
        self.cookies.add(cookies::sealed(&self.app, name, value, life)?);
        Ok(())
    }

    pub fn sealed<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        self.app.vault.open_at(name, self.app.now(), self.cookie(name)?.expose())
    }

    pub fn drop_cookie(&self, name: &str) {
        if self.cookie(name).is_some() {
            self.set_cookie(name, "", Duration::ZERO);
        }
    }

    pub fn cookie(&self, name: &str) -> Option<Secret> {
        cookies::read(&self.request.headers, &cookies::host_only(&self.app, name))
    }

    pub fn set_cookie(&self, name: &str, value: &str, life: Duration) {
        self.cookies.add(cookies::build(
            &self.app,
            cookies::host_only(&self.app, name),
            value,
            life,
        ));
    }
}
