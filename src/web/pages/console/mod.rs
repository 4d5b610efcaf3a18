//! The console, at `/admin`. Every route is in one table, and every step of it is given a [`Desk`],
//! which only an admin's request can become.

mod app;
mod app_form;
mod apps;
mod chart;
mod desk;
mod events;
mod fields;
mod frame;
mod groups;
mod invitations;
mod mail;
mod organizations;
mod overview;
mod proxy_blocks;
mod user;
mod user_actions;
mod user_form;
mod users;
mod webhooks;

use axum::Router;
use axum::routing::MethodRouter;

use super::problems::Reply;
use super::routing::{self, Step};
use super::visit::{Pages, Visit};
use desk::Desk;
use organizations::{credits, members};

/// What a screen's file needs.
mod prelude {
    pub use super::desk::Desk;
    pub use super::fields::*;
    pub use super::frame::*;
    pub use crate::flows::admin::Refusal;
    pub use crate::web::pages::account::activity::{ago, facts};
    pub use crate::web::pages::account::parts::{Go, Row, Section};
    pub use crate::web::pages::prelude::*;
    pub use crate::web::pages::problems::Stop;
}

pub fn routes() -> Router<Pages> {
    #[rustfmt::skip]
    let table = [
        ("/admin", page(overview::show)),
        ("/admin/doctor", page(overview::show_doctor)),
        ("/admin/users", page(users::show)),
        ("/admin/users/{id}", page(user::show)),
        ("/admin/users/{id}/edit", form(user_form::show, user_form::submit)),
        ("/admin/users/{id}/{action}", form(user_actions::ask, user_actions::perform)),
        ("/admin/groups", form(groups::show_all, groups::create)),
        ("/admin/groups/{group}", form(groups::show, groups::add)),
        ("/admin/groups/{group}/delete", form(groups::ask_delete, groups::delete)),
        ("/admin/groups/{group}/remove/{id}", form(groups::ask_remove, groups::remove)),
        ("/admin/invitations", form(invitations::show, invitations::send)),
        ("/admin/invitations/{address}/resend", form(invitations::show, invitations::resend)),
        ("/admin/invitations/{address}/withdraw", form(invitations::ask, invitations::withdraw)),
        ("/admin/organizations", page(organizations::show_all)),
        ("/admin/new-organization", form(organizations::show_new, organizations::create)),
        ("/admin/organizations/{organization}", page(organizations::show)),
        ("/admin/organizations/{organization}/rename", form(organizations::show_rename, organizations::rename)),
        ("/admin/organizations/{organization}/delete", form(organizations::ask_delete, organizations::delete)),
        ("/admin/organizations/{organization}/credits", form(credits::show, credits::post)),
        ("/admin/organizations/{organization}/add", form(members::show_add, members::add)),
        ("/admin/organizations/{organization}/invite", form(members::show_invite, members::invite)),
        ("/admin/organizations/{organization}/invitations/{invitation}/withdraw", form(organizations::show, members::withdraw)),
        ("/admin/organizations/{organization}/members/{id}", form(members::show, members::set_role)),
        ("/admin/organizations/{organization}/members/{id}/hand-over", form(members::ask_hand_over, members::hand_over)),
        ("/admin/organizations/{organization}/members/{id}/remove", form(members::ask_remove, members::remove)),
        ("/admin/apps", page(apps::show)),
        ("/admin/new-app", form(app_form::show_new, app_form::create)),
        ("/admin/apps/{app_name}", page(app::show)),
        ("/admin/apps/{app_name}/edit", form(app_form::show, app_form::save)),
        ("/admin/apps/{app_name}/rotate-secret", form(app::ask_rotate, app::rotate)),
        ("/admin/apps/{app_name}/delete", form(app::ask_delete, app::delete)),
        ("/admin/webhooks", page(webhooks::show_all)),
        ("/admin/new-webhook", form(webhooks::form::show_new, webhooks::form::create)),
        ("/admin/webhooks/{name}", page(webhooks::show)),
        ("/admin/webhooks/{name}/edit", form(webhooks::form::show, webhooks::form::save)),
        ("/admin/webhooks/{name}/rotate-secret", form(webhooks::ask_rotate, webhooks::rotate)),
        ("/admin/webhooks/{name}/delete", form(webhooks::ask_delete, webhooks::delete)),
        ("/admin/webhooks/{name}/test", form(webhooks::show, webhooks::send_test)),
        ("/admin/webhooks/{name}/pause", form(webhooks::show, webhooks::pause)),
        ("/admin/webhooks/{name}/resume", form(webhooks::show, webhooks::resume)),
        ("/admin/webhooks/{name}/deliveries/{id}/replay", form(webhooks::show, webhooks::replay)),
        ("/admin/events", page(events::show)),
        ("/admin/events.csv", page(events::export)),
        ("/admin/mail", page(mail::show)),
        ("/admin/mail/{id}/retry", form(mail::show, mail::retry)),
    ];
    table.into_iter().fold(Router::new(), |router, (path, steps)| router.route(path, steps))
}

trait Work: Fn(Desk) -> Self::Doing + Copy + Send + Sync + 'static {
    type Doing: Future<Output = Reply> + Send;
}

impl<F: Fn(Desk) -> R + Copy + Send + Sync + 'static, R: Future<Output = Reply> + Send> Work for F {
    type Doing = R;
}

fn page(show: impl Work) -> MethodRouter<Pages> {
    routing::page(guarded(show))
}

fn form(show: impl Work, submit: impl Work) -> MethodRouter<Pages> {
    routing::form(guarded(show), guarded(submit))
}

fn guarded(work: impl Work) -> impl Step {
    move |visit: Visit| async move { work(Desk::of(visit).await?).await }
}
