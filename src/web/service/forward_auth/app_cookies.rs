//! The two cookies on the host of an app that the session cookie cannot reach.

use std::time::Duration;

use axum::http::HeaderMap;

use crate::domain::{Secret, days};
use crate::flows::App;
use crate::flows::plumbing::apps::Protected;
use crate::web::cookies;

#[derive(Clone, Copy)]
pub enum AppCookie {
    /// A random value, which ties a code to the browser that asked for it.
    Browser,
    Pass,
}

impl AppCookie {
    pub fn read(self, target: &Protected, headers: &HeaderMap) -> Vec<Secret> {
        cookies::read(headers, &self.name(target))
    }

    /// A `Set-Cookie` line. What the cookie opens ends with the session, however long it is kept.
    pub fn line(self, app: &App, target: &Protected, value: &Secret) -> String {
        const LIFE: Duration = days(400);
        let mut cookie = cookies::build(app, self.name(target), value.expose(), LIFE);
        cookie.set_secure(is_https(target));
        cookie.to_string()
    }

    fn name(self, target: &Protected) -> String {
        let prefix = if is_https(target) { "__Host-" } else { "" };
        match self {
            Self::Browser => format!("{prefix}vestibule_entry"),
            Self::Pass => format!("{prefix}vestibule_app_{}", target.name),
        }
    }
}

fn is_https(target: &Protected) -> bool {
    target.origin().is_some_and(|origin| origin.starts_with("https:"))
}
