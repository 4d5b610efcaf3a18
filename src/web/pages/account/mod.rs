//! The account page, and the pages for changing what it shows.

mod billing;
mod confirm;
mod data;
mod devices;
mod email;
mod links;
mod overview;
mod passkeys;
mod password;
mod two_step;

use axum::Router;

use super::prelude::*;
use super::routing::{Pages, form, page};

pub fn routes(app: &crate::flows::App) -> Router<Pages> {
    Router::new()
        .merge(two_step::routes())
        .merge(if app.has_passkeys() { passkeys::routes() } else { Router::new() })
        .route("/account", form(overview::show, overview::rename))
        .route("/account/confirm", form(confirm::show, confirm::submit))
        .route("/account/confirm/code", form(confirm::show_code, confirm::submit_code))
        .route("/account/confirm/send", form(confirm::show, confirm::send_code))
        .route("/account/confirm/resend", form(confirm::show_code, confirm::resend_code))
        .route("/account/password", form(password::show, password::submit))
        .route("/account/email", form(email::show, email::request))
        .route("/account/email/resend", form(email::show_code, email::resend))
        .route("/account/email/confirm", form(email::show_code, email::confirm))
        .route("/account/email/confirm/{token}", form(email::show_link, email::confirm))
        .route("/account/devices/sign-out", form(overview::show, devices::sign_out))
        .route("/account/devices/sign-out-all", form(overview::show, devices::sign_out_all))
        .route("/account/link", form(links::show_pending, links::accept_pending))
        .route("/account/decline-link", form(links::show_pending, links::decline_pending))
        .route("/account/link/{provider}", page(links::start))
        .route("/account/unlink", form(overview::show, links::unlink))
        .route("/account/export", form(data::show_export, data::export))
        .route("/account/delete", form(data::show_delete, data::delete))
}

impl Visit {
    /// Back to the account page, with word of what was done.
    fn done(&self, notice: Notice) -> Reply {
        Ok(self.redirect("/account", &[notice.param()]))
    }
}

#[component]
fn Section(title: &'static str, children: Children) -> AnyView {
    view! { <section class="card"><h2>{title}</h2>{children()}</section> }.into_any()
}

/// One thing in a section, with a line about it and what can be done with it.
#[component]
fn Row(
    #[prop(into)] title: String,
    #[prop(into)] detail: String,
    #[prop(optional_no_strip)] badge: Option<&'static str>,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let badge = badge.map(|text| view! { " " <span class="badge">{text}</span> });
    view! {
        <div class="row">
            <div><strong>{title}</strong>{badge}<p class="hint">{detail}</p></div>
            {children.map(|children| children())}
        </div>
    }
    .into_any()
}

/// A link that looks like a small button. `name` says in full what it does, for a screen reader.
#[component]
fn Go(
    #[prop(into)] to: String,
    label: &'static str,
    #[prop(into)] name: String,
    #[prop(optional)] grave: bool,
) -> AnyView {
    let class = if grave { "button quiet small grave" } else { "button quiet small" };
    view! { <a class=class href=to aria-label=name>{label}</a> }.into_any()
}

/// A small button that posts to `action`, with the `id` of what it acts on.
#[component]
fn Act(
    action: &'static str,
    #[prop(optional, into)] id: Option<String>,
    label: &'static str,
    #[prop(into)] name: String,
) -> AnyView {
    view! {
        <form method="post" action=action>
            <button class="button quiet small" name="id" value=id aria-label=name>{label}</button>
        </form>
    }
    .into_any()
}

#[component]
fn Back() -> AnyView {
    view! { <p class="aside"><a href="/account">"Back to your account"</a></p> }.into_any()
}
