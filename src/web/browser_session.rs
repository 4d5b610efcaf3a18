//! tower-sessions carries the browser's cookie, over the same sessions that the APIs use.
//!
//! The flows alone start and end sessions. So this store only reads, and no write of its own
//! can bring a revoked session back.

use std::fmt;
use std::sync::Arc;

use async_trait::async_trait;
use axum::Router;
use axum::extract::{Request, State};
use axum::http::HeaderMap;
use axum::http::header::{COOKIE, Entry};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::Response;
use tower_sessions::cookie::SameSite;
use tower_sessions::cookie::time::OffsetDateTime;
use tower_sessions::session::{Id, Record};
use tower_sessions::session_store::{self, SessionStore};
use tower_sessions::{Expiry, Session, SessionManagerLayer};

use super::cookies;
use super::fault::Fault;
use crate::domain::{Channel, Secret};
use crate::flows::records::sessions::{self, Grant, Offered, Principal};
use crate::flows::{App, Caller, Format, Policy};

pub static POLICY: Policy = Policy {
    channel: Channel::Pages,
    access: Format::BrowserCookie,
    access_life: None,
    refresh: None,
    csrf: false,
    session_life: None,
    min_password: 8,
    admits_unverified: false,
    resends_verification: true,
    alerts_on_sign_in: false,
    needs_recent_sign_in: true,
    conceals_accounts: true,
    needs_organization: false,
};

pub static POLICIES: [&Policy; 1] = [&POLICY];

const PRINCIPAL: &str = "principal";
const ISSUED: &str = "issued";

/// The `Cookie` header as it came.
#[derive(Clone)]
pub struct SentCookies(pub HeaderMap);

/// Gives the pages' requests a [`Session`], and their [`SentCookies`].
pub fn carry(pages: Router, app: &Arc<App>) -> Router {
    pages.layer((from_fn_with_state(Arc::clone(app), single_out), manager(app)))
}

/// tower-sessions takes the last cookie of a name, and none from a header that is not UTF-8. So
/// it is shown only ours.
async fn single_out(State(app): State<Arc<App>>, mut request: Request, next: Next) -> Response {
    let mut sent = HeaderMap::new();
    if let Entry::Occupied(lines) = request.headers_mut().entry(COOKIE) {
        sent.extend(lines.remove_entry_mult().1.map(|line| (COOKIE, line)));
    }
    let name = cookie_name(&app);
    let mut all = cookies::read(&sent, &name);
    all.retain(|value| value.expose().parse::<Id>().is_ok());
    // If the database is down, the session's own lookup finds that too, and the page says so.
    let any = all.first().cloned();
    let ours = sessions::choose_access(&app, &POLICY, all).await.unwrap_or(any);
    let line = ours.and_then(|value| format!("{name}={}", value.expose()).try_into().ok());
    request.headers_mut().extend(line.map(|line| (COOKIE, line)));
    request.extensions_mut().insert(SentCookies(sent));
    next.run(request).await
}

fn manager(app: &Arc<App>) -> SessionManagerLayer<Store> {
    let life = app.settings.sessions.page_max_age.0.min(crate::domain::days(400));
    let layer = SessionManagerLayer::new(Store(Arc::clone(app)))
        .with_name(cookie_name(app))
        .with_same_site(SameSite::Lax)
        .with_secure(app.site.is_https())
        .with_expiry(Expiry::OnInactivity(life.try_into().unwrap_or_default()));
    match &app.settings.cookie_domain {
        Some(domain) => layer.with_domain(domain.clone()),
        None => layer,
    }
}

/// A cookie for the whole domain has a name of its own, so that one left from before
/// `cookie_domain` was set cannot shadow it.
pub fn cookie_name(app: &App) -> String {
    match &app.settings.cookie_domain {
        None => cookies::host_only(app, "vestibule_session"),
        Some(_) if app.site.is_https() => "__Secure-vestibule_shared_session".into(),
        Some(_) => "vestibule_shared_session".into(),
    }
}

pub async fn principal(session: &Session) -> Result<Option<Principal>, Fault> {
    session.get(PRINCIPAL).await.map_err(|_| Fault::Unavailable)
}

/// Hands a new session to the browser, once [`end`] has taken any that it had.
pub async fn start(session: &Session, grant: &Grant) -> Result<(), Fault> {
    session.insert(ISSUED, &grant.tokens.access).await.map_err(|_| Fault::Internal)
}

/// Ends every session that the browser has sent.
pub async fn end(
    app: &App,
    caller: &Caller,
    session: &Session,
    sent: &HeaderMap,
) -> Result<(), Fault> {
    for value in cookies::read(sent, &cookie_name(app)) {
        sessions::sign_out(app, caller, &Offered::Access(value)).await?;
    }
    session.flush().await.map_err(|_| Fault::Internal)
}

#[derive(Clone)]
pub struct Store(Arc<App>);

#[async_trait]
impl SessionStore for Store {
    async fn load(&self, id: &Id) -> session_store::Result<Option<Record>> {
        let checked = sessions::authenticate(&self.0, &POLICY, &Secret::new(id.to_string())).await;
        let Ok(principal) = checked.map_err(|error| backend(Fault::from(error)))? else {
            return Ok(None);
        };
        let expiry = principal.session.expires_at.seconds();
        Ok(Some(Record {
            id: *id,
            expiry_date: OffsetDateTime::from_unix_timestamp(expiry).map_err(backend)?,
            data: [(PRINCIPAL.into(), serde_json::to_value(principal).map_err(backend)?)].into(),
        }))
    }

    /// Adopts the cookie value of the session that a flow has just issued.
    async fn create(&self, record: &mut Record) -> session_store::Result<()> {
        let issued = record.data.get(ISSUED).and_then(|value| value.as_str());
        record.id = issued.unwrap_or_default().parse().map_err(backend)?;
        Ok(())
    }

    async fn save(&self, _: &Record) -> session_store::Result<()> {
        Err(backend("a session holds no data of its own"))
    }

    /// [`end`] has revoked the row already, with the audit event that needs the caller.
    async fn delete(&self, _: &Id) -> session_store::Result<()> {
        Ok(())
    }
}

fn backend(error: impl ToString) -> session_store::Error {
    session_store::Error::Backend(error.to_string())
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Store")
    }
}
