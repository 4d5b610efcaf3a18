//! A user's organizations.

mod ending;
pub mod list;
mod member;
mod one;

use axum::Router;
use axum::response::{IntoResponse, Redirect};

use crate::domain::{PublicId, Role};
use crate::flows::account::organizations::{self, Inside};
use crate::flows::records::organizations::changes::Change;
use crate::flows::records::organizations::{LastOwner, Refusal};
use crate::flows::records::sessions::Principal;
use crate::web::organization_refusal;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;
use crate::web::pages::routing::form;
use crate::web::pages::visit::Pages;

pub fn routes() -> Router<Pages> {
    let table = [
        ("", form(one::show, one::invite)),
        ("/rename", form(one::show, one::rename)),
        ("/withdraw", form(one::show, one::withdraw)),
        ("/leave", form(ending::ask_leave, ending::leave)),
        ("/delete", form(ending::ask_delete, ending::delete)),
        ("/members/{member}", form(member::show, member::set_role)),
        ("/members/{member}/hand-over", form(member::show, member::hand_over)),
        ("/members/{member}/remove", form(member::show, member::remove)),
    ];
    table.into_iter().fold(Router::new(), |router, (rest, steps)| {
        router.route(&format!("/account/organizations/{{organization}}{rest}"), steps)
    })
}

fn path(organization: PublicId) -> String {
    format!("/account/organizations/{organization}")
}

impl Visit {
    /// The id in a field or a segment of the path. Without one, there is no such thing.
    fn id(&self, name: &str, missing: Refusal) -> Result<PublicId, Refusal> {
        self.value(name).parse().map_err(|_| missing)
    }

    fn organization(&self) -> Result<PublicId, Refusal> {
        self.id("organization", Refusal::NoSuchOrganization)
    }

    async fn inside(&self) -> Result<(Principal, Inside), Stop> {
        let principal = self.signed_in().await?;
        let inside = Inside::of(&self.app, &principal.user, self.organization()?).await??;
        Ok((principal, inside))
    }

    /// Where it needs a recent sign-in, the way leads back to the form as it was filled in.
    async fn change(&self, change: impl Change) -> Result<(), Stop> {
        let (principal, id) = (self.signed_in().await?, self.organization()?);
        match organizations::submit(&self.app, &self.caller, &principal, id, change).await? {
            Err(Refusal::NotRecent) => {
                let typed = ["email", "role"].map(|name| (name, self.value(name)));
                let back = [("next", self.link(self.request.uri.path(), &typed))];
                let query = serde_urlencoded::to_string(back).unwrap_or_default();
                Err(Redirect::to(&format!("/account/confirm?{query}")).into_response().into())
            }
            done => Ok(done?),
        }
    }

    /// Back to the organization's page, with word of what was done.
    fn back_inside(&self, notice: Notice) -> Reply {
        Ok(self.redirect(&path(self.organization()?), &[notice.param()]))
    }
}

/// A choice among the roles that `own` may give.
#[component]
fn RoleField(own: Role, stored: Role) -> AnyView {
    let visit: Visit = expect_context();
    let chosen = visit.value("role").parse().unwrap_or(stored);
    let option = |role: Role| view! { <option value=role.as_str() selected=role == chosen>{role_name(role)}</option> };
    let options =
        Role::ALL.into_iter().filter(|role| own.manages(*role)).map(option).collect_view();
    let error =
        visit.problems.fields.iter().find(|(field, _)| *field == "role").map(|it| it.1.clone());
    let (class, invalid) = if error.is_some() { ("error", Some("true")) } else { ("hint", None) };
    view! {
        <div class="field">
            <label for="role">{t!("role")}</label>
            <select id="role" name="role" aria-invalid=invalid aria-describedby="role-note">{options}</select>
            <p id="role-note" class=class>{error.unwrap_or(t!("role-hint"))}</p>
        </div>
    }
    .into_any()
}

#[component]
fn BackInside(organization: PublicId) -> AnyView {
    view! { <p class="aside"><a href=path(organization)>{t!("back-to-organization")}</a></p> }
        .into_any()
}

impl From<Refusal> for Stop {
    fn from(why: Refusal) -> Self {
        let status = organization_refusal::kind(&why).0;
        let problems = match why {
            Refusal::SignedOut => return Self::to("/login"),
            Refusal::NotRecent => return Self::to("/account/confirm"),
            Refusal::AlreadyMember(address) => {
                Problems::at("email", t!("already-member", address = address))
            }
            Refusal::InvitedByOperator => Problems::at("email", t!("invited-by-operator")),
            Refusal::NoSuchOrganization => Problems::general(t!("no-such-organization")),
            Refusal::NoSuchMember => Problems::general(t!("no-such-member")),
            Refusal::NoSuchInvitation => Problems::general(t!("no-such-invitation")),
            Refusal::Forbidden => Problems::general(t!("role-forbids")),
            Refusal::OtherAddress => Problems::general(t!("invitation-not-yours")),
            Refusal::TooMany(most) => Problems::general(t!("too-many-organizations", count = most)),
            Refusal::LastOwner(LastOwner { name, .. }) => {
                Problems::general(t!("last-owner", name = name))
            }
            Refusal::Unverified(address) | Refusal::UnfitHeir(address) => {
                Problems::general(t!("unfit-heir", address = address))
            }
        };
        Problems { status, ..problems }.into()
    }
}
