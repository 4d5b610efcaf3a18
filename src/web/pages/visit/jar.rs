//! What the pages keep in the browser's cookies, besides the session.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Visit;
use crate::domain::{Secret, UserId, days, minutes};
use crate::flows;
use crate::flows::account::linking::Pending;
use crate::flows::journeys::{Ticket, Ties};
use crate::providers::Profile;
use crate::web::api::cookie;
use crate::web::cookies;
use crate::web::fault::Fault;

const BROWSER_COOKIE: &str = "vestibule_browser";
const TICKET_COOKIE: &str = "vestibule_sign_up";
const LINK_COOKIE: &str = "vestibule_link";
pub const SECOND_STEP_COOKIE: &str = "vestibule_second_step";

impl Visit {
    /// The value that tells this browser from others, which it gets at its first visit. A tag
    /// tells it from another installation's. One without a tag is from an earlier release.
    pub(super) fn browser(&self) -> Secret {
        let tagged = |id: &str| format!("{id}.{}", &self.app.vault.digest("browser", &[id]).0[..8]);
        let sent = self.cookies_named(BROWSER_COOKIE);
        let is_ours = |value: &&Secret| {
            value.expose().split_once('.').is_some_and(|(id, _)| tagged(id) == value.expose())
        };
        let untagged = || sent.iter().find(|value| value.decode::<32>().is_some());
        sent.iter().find(is_ours).or_else(untagged).cloned().unwrap_or_else(|| {
            let browser = tagged(Secret::random().expose());
            self.set_cookie(BROWSER_COOKIE, &browser, days(400));
            Secret::new(browser)
        })
    }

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

    /// The profile that has been waiting for this user to sign in.
    pub fn pending_link(&self, user: UserId) -> Option<Profile> {
        self.sealed::<Pending>(LINK_COOKIE)?.for_user(user)
    }

    pub fn keep_pending_link(&self, pending: &Pending) -> Result<(), flows::Error> {
        self.keep_sealed(LINK_COOKIE, pending, minutes(30))
    }

    pub fn drop_pending_link(&self) {
        self.drop_cookie(LINK_COOKIE);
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
        let open = |value: &Secret| self.app.vault.open_at(name, self.app.now(), value.expose());
        self.cookies_named(name).iter().find_map(open)
    }

    pub fn drop_cookie(&self, name: &str) {
        if !self.cookies_named(name).is_empty() {
            self.set_cookie(name, "", Duration::ZERO);
        }
    }

    pub fn cookies_named(&self, name: &str) -> Vec<Secret> {
        cookies::read(&self.request.headers, &cookies::host_only(&self.app, name))
    }

    pub fn set_cookie(&self, name: &str, value: &str, life: Duration) {
        let name = cookies::host_only(&self.app, name);
        self.cookies.add(cookies::build(&self.app, name, value, life));
    }
}
