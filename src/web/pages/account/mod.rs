//! The account page, and the pages for changing what it shows.

pub(super) mod activity;
mod apps;
pub(super) mod billing;
mod confirm;
mod consents;
mod data;
mod devices;
mod email;
mod links;
mod organizations;
mod overview;
pub(super) mod parts;
mod passkeys;
mod password;
mod two_step;

use axum::Router;

use super::prelude::*;
use super::routing::{form, page};
use super::visit::Pages;
use organizations::list;

pub fn routes(app: &crate::flows::App) -> Router<Pages> {
    Router::new()
        .merge(two_step::routes())
        .merge(organizations::routes())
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
        .route("/account/withdraw", form(overview::show, consents::withdraw))
        .route("/account/new-organization", form(list::show_new, list::found))
        .route("/account/switch", form(overview::show, list::switch))
        .route("/account/invitations/accept", form(overview::show, list::accept))
        .route("/account/invitations/decline", form(overview::show, list::decline))
        .route("/account/export", form(data::show_export, data::export))
        .route("/account/delete", form(data::show_delete, data::delete))
}

impl Visit {
    /// Back to the account page, with word of what was done.
    fn done(&self, notice: Notice) -> Reply {
        Ok(self.redirect("/account", &[notice.param()]))
    }
}
