//! What a server function knows of its request.

use std::sync::Arc;

use axum::http::HeaderMap;
use leptos::context::use_context;

use crate::domain::{NewPassword, Secret};
use crate::flows::{App, Caller, Ties, sessions};
use crate::web::fault::Fault;
use crate::web::layers::client;

pub struct Call {
    pub app: Arc<App>,
    pub caller: Caller,
    pub headers: HeaderMap,
}

impl Call {
    pub fn current() -> Result<Arc<Self>, Fault> {
        use_context().ok_or(Fault::Internal)
    }

    pub fn bearer(&self) -> Option<Secret> {
        client::bearer(&self.headers)
    }

    /// Applies the rules for setting a password, in words that follow "Password".
    pub fn new_password(&self, text: &str) -> Result<NewPassword, String> {
        let parsed = self.caller.policy.new_password(&self.app.settings, text);
        parsed.map_err(|weakness| format!("Password {weakness}"))
    }

    /// The session that came along with a proof, if `token` names one.
    pub async fn ties(&self, token: Option<Secret>) -> Result<Ties, Fault> {
        let Some(token) = token else { return Ok(Ties::default()) };
        let principal = sessions::authenticate(&self.app, self.caller.policy, &token).await?;
        Ok(Ties { session_of: principal.ok().map(|principal| principal.user.id), ticket: None })
    }
}
