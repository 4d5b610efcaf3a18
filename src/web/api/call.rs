//! What a server function knows of its request.

use std::sync::Arc;

use axum::http::{HeaderMap, StatusCode};
use leptos::context::use_context;
use leptos_axum::ResponseOptions;

use super::fields::Field;
use crate::domain::{Email, NewPassword, Purpose, Secret};
use crate::flows::journeys::Ties;
use crate::flows::plumbing::limits::Rule;
use crate::flows::records::proofs::{self, Note, Requested};
use crate::flows::records::sessions::{self, Principal, Rejected};
use crate::flows::{App, Caller};
use crate::web::fault::Fault;
use crate::web::layers::client;

pub struct Call {
    pub app: Arc<App>,
    pub caller: Caller,
    pub headers: HeaderMap,
    /// The public route, for a function that serves several.
    pub path: &'static str,
    /// What stands for the `{names}` in that route, in their order.
    pub segments: Vec<String>,
}

impl Call {
    pub fn current() -> Result<Arc<Self>, Fault> {
        use_context().ok_or(Fault::Internal)
    }

    /// Sets the status of a success, where the route has more than one.
    pub fn set_status(&self, status: StatusCode) {
        if let Some(reply) = use_context::<ResponseOptions>() {
            reply.set_status(status);
        }
    }

    pub fn bearer(&self) -> Option<Secret> {
        client::bearer(&self.headers)
    }

    /// The user of the bearer token, if it is a live access token of this API.
    pub async fn bearer_principal(&self) -> Result<Option<Principal>, Fault> {
        let Some(token) = self.bearer() else { return Ok(None) };
        match sessions::authenticate(&self.app, self.caller.policy, &token).await? {
            Err(Rejected::OneStep) => Err(Fault::TwoStepRequired),
            checked => Ok(checked.ok()),
        }
    }

    pub async fn request_proof(
        &self,
        purpose: Purpose,
        email: &Email,
        cooldown: Option<Rule>,
    ) -> Result<Requested, Fault> {
        let note = Note::default();
        Ok(proofs::request(&self.app, &self.caller, purpose, email, &note, cooldown).await?)
    }

    /// Applies the rules for setting a password. That may take a call, so it comes before the other
    /// checks, which are then given its verdict.
    pub async fn new_password(&self, field: &Field) -> Result<NewPassword, String> {
        let parsed =
            self.caller.policy.new_password(&self.app, field.text().unwrap_or_default()).await;
        parsed.map_err(|weakness| format!("Password {weakness}"))
    }

    /// The session that came along with a proof, if the bearer token is either of its tokens.
    pub async fn ties(&self) -> Result<Ties, Fault> {
        let token = self.bearer();
        Ok(Ties::of_tokens(&self.app, self.caller.policy, token.as_ref(), token.as_ref()).await?)
    }
}
