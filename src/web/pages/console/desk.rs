//! A request of an admin's.

use std::collections::HashMap;
use std::ops::Deref;
use std::str::FromStr;

use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Redirect};

use crate::domain::hours;
use crate::flows::Actor;
use crate::flows::admin::NotJoined;
use crate::flows::admin::authority::Administrator;
use crate::flows::admin::{Refusal, users};
use crate::flows::admission::gate::Verdict;
use crate::flows::records::accounts::User;
use crate::flows::records::organizations::Refusal::{NoSuchMember, NoSuchOrganization};
use crate::web::fault::Fault;
use crate::web::layers::origin;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;

/// The status of a form that was filled in from an older version, and of no other.
pub const OUTDATED: StatusCode = StatusCode::CONFLICT;
const DRAFT: &str = "console draft";
/// A longer one would not fit a destination.
const LONGEST_DRAFT: usize = 6000;

pub struct Desk {
    visit: Visit,
    pub admin: Administrator,
    /// What was typed in this page's form. The query counts for nothing here, so that no link can
    /// fill a form in for an admin to save.
    pub typed: Option<HashMap<String, String>>,
    segments: HashMap<String, String>,
}

impl Desk {
    pub async fn of(visit: Visit) -> Result<Self, Stop> {
        let admin = match Administrator::of(&visit.app, visit.signed_in().await?).await? {
            Ok(admin) => admin,
            Err(Verdict::SecondStep) => return Err(visit.detour("/two-step").into()),
            Err(_) => return Err(not_an_admin(&visit).into()),
        };
        let typed = match visit.request.method.is_safe() {
            true => visit.app.vault.open_at(
                &draft_context(&visit, &admin),
                visit.app.now(),
                visit.value("draft"),
            ),
            false => {
                origin::check_is_own(&visit.app.site, &visit.request.headers)?;
                Some(visit.values().clone())
            }
        };
        let named = RawPathParams::from_request_parts(&mut (*visit.request).clone(), &()).await;
        let named = named.map_err(|_| Fault::NotFound)?;
        let segments = named.iter().map(|(name, value)| (name.into(), value.into())).collect();
        Ok(Self { visit, admin, typed, segments })
    }

    /// The admin, for a change. Or else a detour to confirm that it is them, which keeps what they
    /// have typed. A page that only leads to a change calls this too, to ask before any typing.
    pub fn actor(&self) -> Result<Actor<'_>, Stop> {
        let app = &self.visit.app;
        self.admin.acting(app, &self.visit.caller).ok_or_else(|| {
            let context = draft_context(self, &self.admin);
            let sealed = self
                .typed
                .as_ref()
                .and_then(|it| app.vault.seal_until(&context, app.now() + hours(1), it).ok());
            let query = match sealed.as_deref() {
                Some(draft) if draft.len() > LONGEST_DRAFT => Notice::TypeAgain.param(),
                draft => ("draft", draft.unwrap_or_default()),
            };
            let back = with_query(self.request.uri.path(), &[query]);
            to(&with_query("/account/confirm", &[("next", &back)])).into()
        })
    }

    /// For a form that is sent by GET.
    pub fn complain(&mut self, problems: Problems) {
        self.visit.problems = problems.into();
    }

    /// A field of the form, without the space around it.
    pub fn field(&self, name: &str) -> &str {
        self.typed.as_ref().and_then(|typed| typed.get(name)).map_or("", |text| text.trim())
    }

    pub fn named<T: FromStr>(&self, segment: &str) -> Result<T, Fault> {
        self.segments.get(segment).and_then(|text| text.parse().ok()).ok_or(Fault::NotFound)
    }

    /// The user whom the path names.
    pub async fn user(&self) -> Result<User, Stop> {
        Ok(users::find(&self.app, &self.named::<String>("id")?).await??)
    }

    /// A parameter of the query, unless it is blank.
    pub fn filter<T: FromStr<Err: ToString>>(
        &self,
        name: &'static str,
    ) -> Result<Option<T>, Problems> {
        let text = Some(self.value(name).trim()).filter(|it| !it.is_empty());
        text.map(|it| it.parse().map_err(|why| Problems::at(name, sentence(why)))).transpose()
    }

    /// The `after` of the query.
    pub fn after(&self) -> Option<&str> {
        Some(self.value("after")).filter(|it| !it.is_empty())
    }
}

impl Deref for Desk {
    type Target = Visit;

    fn deref(&self) -> &Visit {
        &self.visit
    }
}

fn draft_context(visit: &Visit, admin: &Administrator) -> String {
    format!("{DRAFT} {} {}", admin.user().uuid, visit.request.uri.path())
}

fn not_an_admin(visit: &Visit) -> axum::response::Response {
    let mut page = visit.render(|| {
        view! {
            <Page title=t!("console-shut")>
                <p class="lead">{t!("console-shut-lead")}</p>
                <a class="button" href="/sign-out?next=%2Fadmin">{t!("use-another-account")}</a>
                <p class="aside"><a href="/account">{t!("go-to-account")}</a></p>
            </Page>
        }
    });
    *page.status_mut() = StatusCode::FORBIDDEN;
    page
}

/// Parameters with no value are left out.
pub fn with_query(path: &str, query: &[(&str, &str)]) -> String {
    let given: Vec<_> = query.iter().filter(|(_, value)| !value.is_empty()).collect();
    match serde_urlencoded::to_string(given).unwrap_or_default() {
        query if query.is_empty() => path.into(),
        query => format!("{path}?{query}"),
    }
}

fn to(path: &str) -> axum::response::Response {
    Redirect::to(path).into_response()
}

pub fn done(path: &str, notice: Notice) -> Reply {
    Ok(to(&with_query(path, &[notice.param()])))
}

/// A flow's reason, as a sentence.
pub fn sentence(cause: impl ToString) -> Phrase {
    let mut cause = cause.to_string();
    // An address keeps its case, as does what is quoted.
    if !cause.split(' ').next().is_some_and(|word| word.contains(['@', '.', '/', ':', '`']))
        && let Some(first) = cause.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    t!("console-cause", cause = cause.replace('`', ""))
}

/// For a form with one field that the refusal can be about.
pub fn beside(field: &'static str) -> impl Fn(Refusal) -> Stop {
    move |why| match why {
        Refusal::NoLongerAdmin | Refusal::LastAdmin | Refusal::ChangedMeanwhile => why.into(),
        _ => Problems::at(field, sentence(why.cause())).into(),
    }
}

/// For a form with an address and groups.
pub fn beside_address_or_groups(why: Refusal) -> Stop {
    beside(if matches!(why, Refusal::Group(_)) { "groups" } else { "email" })(why)
}

impl From<Refusal> for Stop {
    fn from(why: Refusal) -> Self {
        let (status, words) = match why {
            Refusal::NoSuchUser(_)
            | Refusal::BadReference(..)
            | Refusal::NoSuchApp(_)
            | Refusal::NoSuchWebhook(_)
            | Refusal::Organization(NoSuchOrganization | NoSuchMember)
            | Refusal::Group(NotJoined::NoSuchGroup(_)) => {
                (StatusCode::NOT_FOUND, sentence(why.cause()))
            }
            Refusal::ChangedMeanwhile => (OUTDATED, t!("console-changed-meanwhile")),
            _ => (StatusCode::BAD_REQUEST, sentence(why.cause())),
        };
        Problems { status, ..Problems::general(words) }.into()
    }
}
