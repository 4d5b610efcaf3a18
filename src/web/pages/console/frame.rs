//! The frame around the console's screens, and the pieces that they share.

use axum::response::Response;

use super::desk::Desk;
pub use super::desk::{beside, beside_address_or_groups, done, sentence, with_query};
use crate::domain::{Timestamp, UserStatus};
use crate::flows::records::accounts::User;
use crate::web::pages::account::activity::ago;
use crate::web::pages::prelude::*;

pub const PAGE: u32 = 50;

impl Desk {
    pub fn screen<V: IntoView + 'static>(
        &self,
        title: Phrase,
        body: impl FnOnce() -> V + Send + 'static,
    ) -> Reply {
        Ok(self.framed(title, Box::new(|| body().into_any())))
    }

    /// Asks before a change. `loss` says what it costs, and `back` leads away from it.
    pub fn ask(&self, question: Question, back: String) -> Reply {
        self.actor()?;
        let Question { title, loss, verb, is_grave, version } = question;
        let (action, class) =
            (self.request.uri.path().to_owned(), if is_grave { "button danger" } else { "button" });
        self.screen(title, move || {
            view! {
                <form class="card" method="post" action=action>
                    <p>{loss}</p>
                    {version.map(|it| view! { <input type="hidden" name="version" value=it /> })}
                    <div class="actions">
                        <button class=class>{verb}</button>
                        <a class="button quiet" href=back>{t!("do-not-continue")}</a>
                    </div>
                </form>
            }
        })
    }

    fn framed(&self, title: Phrase, body: Children) -> Response {
        let section = self.request.uri.path().split('/').nth(2).unwrap_or_default();
        let section = section.strip_prefix("new-").map_or(section.into(), |one| format!("{one}s"));
        let places = [
            ("", t!("console-overview")),
            ("users", t!("console-users")),
            ("groups", t!("console-groups")),
            ("organizations", t!("organizations")),
            ("invitations", t!("invitations")),
            ("apps", t!("console-apps")),
            ("webhooks", t!("console-webhooks")),
            ("events", t!("console-events")),
            ("mail", t!("console-mail")),
        ];
        let link = |(name, label): (&str, Phrase)| {
            let href = format!("/admin/{name}").trim_end_matches('/').to_owned();
            view! { <a href=href aria-current=(name == section).then_some("page")>{label}</a> }
        };
        let links = places.map(link);
        let menu = view! { <nav>{links}<a href="/account">{t!("account")}</a></nav> }.into_any();
        self.render(|| view! { <Page title wide=true menu>{body()}</Page> })
    }

    /// A link to the next page of a list, which keeps these parameters of the query.
    pub fn pager(&self, path: &str, next: Option<String>, kept: &[&str]) -> AnyView {
        let mut query: Vec<_> = kept.iter().map(|name| (*name, self.value(name))).collect();
        let link =
            |href, label: Phrase| view! { <a class="button quiet small" href=href>{label}</a> };
        let first = self.after().map(|_| link(with_query(path, &query), t!("console-first-page")));
        let next = next.as_deref().map(|next| {
            query.push(("after", next));
            link(with_query(path, &query), t!("console-next-page"))
        });
        (first.is_some() || next.is_some())
            .then(|| view! { <div class="actions">{first}{next}</div> })
            .into_any()
    }
}

pub struct Question {
    pub title: Phrase,
    pub loss: Phrase,
    pub verb: Phrase,
    pub is_grave: bool,
    /// Of what was asked about.
    pub version: Option<String>,
}

impl Question {
    pub fn grave(title: Phrase, loss: Phrase, verb: Phrase) -> Self {
        Self { title, loss, verb, is_grave: true, version: None }
    }
}

/// A card of rows, or of the words `none`.
pub fn list(rows: Vec<AnyView>, none: Phrase) -> AnyView {
    view! { <div class="card list">{or_else(rows, none)}</div> }.into_any()
}

pub fn or_else(rows: Vec<AnyView>, none: Phrase) -> AnyView {
    if rows.is_empty() { view! { <p class="lead">{none}</p> }.into_any() } else { rows.into_any() }
}

/// A row whose title leads to `to`.
pub fn entry(
    to: String,
    title: String,
    badge: Option<Phrase>,
    detail: String,
    end: impl IntoView + 'static,
) -> AnyView {
    let badge = badge.map(|text| view! { " " <span class="badge">{text}</span> });
    view! {
        <div class="row">
            <div><a href=to>{title}</a>{badge}<p class="hint">{detail}</p></div>
            {end}
        </div>
    }
    .into_any()
}

/// A button that makes a change at once. `name` says in full what it does.
pub fn press(action: String, label: Phrase, name: Phrase) -> AnyView {
    view! {
        <form method="post" action=action><button class="button quiet small" aria-label=name>{label}</button></form>
    }
    .into_any()
}

pub fn time(now: Timestamp, at: Timestamp) -> AnyView {
    view! { <time class="hint" datetime=at.to_iso_millis() title=words::moment(at)>{ago(now.since(at))}</time> }.into_any()
}

/// A value to copy. One click selects it whole.
pub fn copyable(label: Phrase, value: String) -> AnyView {
    view! { <div class="field"><strong>{label}</strong><code class="copy">{value}</code></div> }
        .into_any()
}

pub fn path_of(user: &User) -> String {
    format!("/admin/users/{}", user.uuid)
}

pub fn status_name(status: UserStatus) -> Phrase {
    match status {
        UserStatus::Active => t!("console-active"),
        UserStatus::Unverified => t!("console-unverified"),
        UserStatus::Waiting => t!("console-waiting"),
        UserStatus::Deactivated => t!("console-deactivated"),
    }
}

pub fn user_entry(user: &User, end: impl IntoView + 'static) -> AnyView {
    let badge = Some(user.status()).filter(|it| *it != UserStatus::Active).map(status_name);
    let groups: Vec<_> = user.groups.iter().take(5).collect();
    let more = if user.groups.iter().count() > groups.len() { ", …" } else { "" };
    let groups = (!groups.is_empty()).then(|| groups.join(", ") + more);
    let detail =
        crate::web::pages::account::activity::facts([Some(user.display_name.clone()), groups]);
    entry(path_of(user), user.email.to_string(), badge, detail, end)
}

/// Labels with their values.
pub fn details(all: Vec<(Phrase, Option<String>)>) -> AnyView {
    let pair = |(label, value): (Phrase, Option<String>)| {
        view! { <dt>{label}</dt><dd>{value.unwrap_or_else(|| t!("console-none").into())}</dd> }
    };
    view! { <dl class="details">{all.into_iter().map(pair).collect_view()}</dl> }.into_any()
}

pub fn joined(items: impl IntoIterator<Item = impl ToString>) -> Option<String> {
    let items: Vec<_> = items.into_iter().map(|it| it.to_string()).collect();
    (!items.is_empty()).then(|| items.join(", "))
}
