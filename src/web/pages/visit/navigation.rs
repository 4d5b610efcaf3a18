//! Where the visitor goes next, and the pages that are only for those signed in, or out.

use axum::response::{IntoResponse, Redirect, Response};
use url::form_urlencoded;

use super::Visit;
use crate::flows::records::sessions::Principal;
use crate::web::browser_session;
use crate::web::fault::Fault;
use crate::web::pages::problems::Stop;

impl Visit {
    /// Where the visitor is going, if that is somewhere we may send them.
    pub fn next(&self) -> Option<String> {
        self.app.site.destination(self.value("next"))
    }

    /// Whether this page's form may end at a destination. A mailed code remembers its own.
    pub fn may_lead_on(&self) -> bool {
        self.next().is_some()
            || matches!(self.section(), "verify-email" | "reset-password" | "magic-link")
    }

    /// The first segment of the page's path.
    pub fn section(&self) -> &str {
        self.request.uri.path().split('/').nth(1).unwrap_or_default()
    }

    /// A link to another page that keeps `next`.
    pub fn link(&self, path: &str, query: &[(&str, &str)]) -> String {
        let mut encoded = form_urlencoded::Serializer::new(String::new());
        encoded.extend_pairs(query.iter().filter(|(_, value)| !value.is_empty()));
        encoded.extend_pairs(self.next().map(|next| ("next", next)));
        match encoded.finish().as_str() {
            "" => path.to_owned(),
            query => format!("{path}?{query}"),
        }
    }

    pub fn redirect(&self, path: &str, query: &[(&str, &str)]) -> Response {
        Redirect::to(&self.link(path, query)).into_response()
    }

    pub async fn principal(&self) -> Result<Option<Principal>, Fault> {
        browser_session::principal(&self.session).await
    }

    pub async fn end_session(&self) -> Result<(), Fault> {
        browser_session::end(&self.app, &self.caller, &self.session, &self.request.headers).await
    }

    /// The signed-in user, or else a detour through the sign-in page.
    pub async fn signed_in(&self) -> Result<Principal, Stop> {
        self.principal().await?.ok_or_else(|| self.detour("/login").into())
    }

    /// A redirect to `path` that comes back to this page.
    pub fn detour(&self, path: &str) -> Response {
        let here = [("next", self.request.uri.path())];
        Redirect::to(&format!("{path}?{}", serde_urlencoded::to_string(here).unwrap_or_default()))
            .into_response()
    }

    /// Sends someone who is signed in already on to their destination.
    pub async fn anonymous(&self) -> Result<(), Stop> {
        if self.problems.any() || self.principal().await?.is_none() {
            return Ok(());
        }
        Err(self.onward(&[]).into())
    }

    /// On to the destination, or else to the account page with `notice`.
    pub fn onward(&self, notice: &[(&str, &str)]) -> Response {
        match self.next() {
            Some(next) => Redirect::to(&next).into_response(),
            None => self.redirect("/account", notice),
        }
    }
}
