//! One request for a page: who made it, what they typed, and where they are going.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::request::Parts;
use axum::response::{IntoResponse, Redirect, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tower_cookies::Cookies;
use tower_sessions::Session;
use url::form_urlencoded;

use super::problems::{Problems, Stop};
use super::routing::Pages;
use super::words;
use crate::domain::{Code, Email, Name, NewPassword, Password, Sealed, Secret, Timestamp, days};
use crate::flows::proofs::Presented;
use crate::flows::sessions::Principal;
use crate::flows::sign_up::Ticket;
use crate::flows::{self, App, Caller, Ties};
use crate::web::api::cookie;
use crate::web::assets::Assets;
use crate::web::fault::Fault;
use crate::web::layers::{body, client};
use crate::web::{browser_session, cookies};

const BROWSER_COOKIE: &str = "vestibule_browser";
const TICKET_COOKIE: &str = "vestibule_sign_up";

#[derive(Clone)]
pub struct Visit {
    pub app: Arc<App>,
    pub assets: Arc<Assets>,
    pub request: Arc<Parts>,
    pub caller: Caller,
    pub session: Session,
    pub problems: Arc<Problems>,
    /// The path's parameters, the query and the posted form.
    values: Arc<HashMap<String, String>>,
    cookies: Cookies,
}

impl Visit {
    pub async fn new(Pages { app, assets }: Pages, mut request: Parts) -> Result<Self, Fault> {
        let query = request.uri.query().unwrap_or_default().as_bytes();
        let mut values: HashMap<_, _> = form_urlencoded::parse(query).into_owned().collect();
        if let Ok(params) = RawPathParams::from_request_parts(&mut request, &()).await {
            values.extend(params.iter().map(|(key, value)| (key.to_owned(), value.to_owned())));
        }
        let mut visit = Self {
            caller: client::caller(&app, &browser_session::POLICY, &request),
            session: request.extensions.remove().ok_or(Fault::Internal)?,
            cookies: request.extensions.remove().ok_or(Fault::Internal)?,
            request: Arc::new(request),
            problems: Arc::default(),
            values: Arc::new(values),
            app,
            assets,
        };
        visit.caller.browser = Some(visit.cookie(BROWSER_COOKIE).unwrap_or_else(|| {
            let browser = Secret::random();
            visit.set_cookie(BROWSER_COOKIE, browser.expose(), days(400));
            browser
        }));
        Ok(visit)
    }

    pub async fn read_form(&mut self, body: Body) -> Result<(), Fault> {
        let bytes = body::read(&self.app, body, body::LIMIT).await?;
        if !bytes.is_empty() && !body::has_type(&self.request.headers, body::FORM) {
            return Err(Fault::WrongContentType(body::FORM));
        }
        Arc::make_mut(&mut self.values).extend(form_urlencoded::parse(&bytes).into_owned());
        Ok(())
    }

    pub fn value(&self, name: &str) -> &str {
        self.values.get(name).map_or("", String::as_str)
    }

    /// Fills a field in, unless the visitor has.
    pub fn prefill(&mut self, name: &str, value: &str) {
        Arc::make_mut(&mut self.values).entry(name.into()).or_insert_with(|| value.into());
    }

    pub fn email(&self) -> Result<Email, Problems> {
        self.value("email").parse().map_err(|_| Problems::at("email", words::BAD_EMAIL))
    }

    pub fn name(&self) -> Result<Name, Problems> {
        Name::parse(self.value("name"), Name::MAX)
            .map_err(|bad| Problems::at("name", words::name(bad)))
    }

    pub fn password(&self) -> Result<Password, Problems> {
        match self.value("password") {
            "" => Err(Problems::at("password", words::NO_PASSWORD)),
            typed => Ok(Password::new(typed)),
        }
    }

    pub fn new_password(&self) -> Result<NewPassword, Problems> {
        let parsed = self.caller.policy.new_password(&self.app.settings, self.value("password"));
        parsed.map_err(|weakness| Problems::at("password", words::weakness(weakness)))
    }

    pub fn code(&self) -> Result<Code, Problems> {
        let code = Code::typed(self.value("code"));
        if code.expose().is_empty() { Err(Problems::at("code", words::NO_CODE)) } else { Ok(code) }
    }

    pub fn second_step(&self) -> Result<Code, Problems> {
        let code = Code::typed(self.value("otp"));
        if code.expose().is_empty() {
            Err(Problems::at("otp", words::NO_SECOND_STEP))
        } else {
            Ok(code)
        }
    }

    /// What a passkey is to be called.
    pub fn label(&self) -> Result<Name, Problems> {
        let typed = Some(self.value("label")).filter(|typed| !typed.trim().is_empty());
        Name::parse(typed.unwrap_or("Passkey"), Name::MAX)
            .map_err(|bad| Problems::at("label", words::name(bad)))
    }

    /// The token of the mailed link that this page was opened by.
    pub fn token(&self) -> Option<Secret> {
        self.values.get("token").map(Secret::new)
    }

    /// The mailed link, or else the address and code that were typed.
    pub fn presented(&self) -> Result<Presented, Problems> {
        if let Some(token) = self.token() {
            return Ok(Presented::Link(token));
        }
        let (email, code) = Problems::both(self.email(), self.code())?;
        Ok(Presented::Code { email, code })
    }

    /// Where the visitor is going, if that is somewhere we may send them.
    pub fn next(&self) -> Option<String> {
        self.app.site.destination(self.value("next"))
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
        Err(self.onward().into())
    }

    pub fn onward(&self) -> Response {
        Redirect::to(self.next().as_deref().unwrap_or("/account")).into_response()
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

    /// Keeps a value in the browser, where it can be neither read, changed nor prolonged.
    pub fn keep_sealed(
        &self,
        name: &str,
        value: &impl Serialize,
        life: Duration,
    ) -> Result<(), flows::Error> {
        self.set_cookie(name, &self.app.vault.seal(name, &(self.app.now() + life, value))?.0, life);
        Ok(())
    }

    pub fn sealed<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        let sealed = Sealed(self.cookie(name)?.expose().into());
        let (until, value): (Timestamp, T) = self.app.vault.open(name, &sealed).ok()?;
        (self.app.now() < until).then_some(value)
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
