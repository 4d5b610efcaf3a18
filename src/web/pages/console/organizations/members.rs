//! An organization's members, and those who are invited to it.

use super::path;
use crate::domain::Role;
use crate::flows::admin::{organizations, users};
use crate::flows::records::organizations::Refusal::{AlreadyMember, NoSuchOrganization};
use crate::flows::records::organizations::changes::{HandOver, Remove, SetRole};
use crate::flows::records::organizations::invitations::{Invitation, Invite, Withdraw};
use crate::flows::records::organizations::{Member, Organization};
use crate::web::pages::console::prelude::*;

pub fn row(base: &str, Member { user, role, .. }: &Member) -> AnyView {
    let (to, name) =
        (format!("{base}/members/{}", user.uuid), t!("change-member", address = user.email));
    let badge = (!user.is_admitted()).then(|| status_name(user.status()));
    let detail = facts([Some(user.display_name.clone()), Some(role_name(*role).into())]);
    entry(
        path_of(user),
        user.email.to_string(),
        badge,
        detail,
        view! { <Go to label=t!("change") name /> },
    )
}

pub fn invitation_row(base: &str, open: Invitation) -> AnyView {
    let detail = facts([
        Some(role_name(open.role).into()),
        open.sender_email.map(|address| t!("invited-by", address = address).into()),
        Some(t!("good-until", time = words::moment(open.expires_at)).into()),
    ]);
    let name = t!("withdraw-invitation", address = open.email);
    let withdraw = press(format!("{base}/invitations/{}/withdraw", open.id), t!("withdraw"), name);
    view! { <Row title=open.email.to_string() detail>{withdraw}</Row> }.into_any()
}

fn role_field(desk: &Desk, stored: Role) -> AnyView {
    let all = Role::ALL.map(|role| (role.to_string(), role_name(role).into()));
    desk.entry(
        Entry::new("role", t!("role"), Kind::Choice(all.into())).hint(t!("role-hint")),
        stored.as_str(),
    )
}

/// A form for who is to come in, and as what.
async fn entrance(desk: Desk, who: Entry, title: impl Fn(&str) -> Phrase, verb: Phrase) -> Reply {
    desk.actor()?;
    let of = desk.existing_organization().await?;
    let fields = vec![desk.entry(who, ""), role_field(&desk, Role::Member)];
    let form = desk.editor(fields, None, verb, path(of.id));
    desk.screen(title(&of.name), move || form)
}

pub async fn show_add(desk: Desk) -> Reply {
    let who =
        Entry::new("user", t!("console-new-member"), Kind::Line).hint(t!("console-member-hint"));
    entrance(desk, who, |name| t!("console-add-to", name = name), t!("console-add")).await
}

pub async fn add(desk: Desk) -> Reply {
    let (by, id, role) = (desk.actor()?, desk.named("organization")?, desk.role()?);
    let user = users::find(&desk.app, desk.field("user")).await?.map_err(beside("user"))?;
    match organizations::add(&desk.app, by, id, &user, role).await? {
        Err(Refusal::Organization(AlreadyMember(address))) => {
            return Err(Problems::at("user", t!("already-member", address = address)).into());
        }
        Err(gone @ Refusal::Organization(NoSuchOrganization)) => return Err(gone.into()),
        added => added.map_err(beside("user"))?,
    };
    desk.back_to_organization(Notice::Done)
}

pub async fn show_invite(desk: Desk) -> Reply {
    let who = Entry::new("email", t!("email-address"), Kind::Line).hint(t!("console-invitee-hint"));
    entrance(desk, who, |name| t!("console-invite-to", name = name), t!("console-invite")).await
}

pub async fn invite(desk: Desk) -> Reply {
    desk.actor()?;
    let (email, role) = Problems::both(desk.email(), desk.role())?;
    desk.apply(Invite { email, role }).await?.map_err(beside("email"))?;
    desk.back_to_organization(Notice::Mailed)
}

pub async fn withdraw(desk: Desk) -> Reply {
    desk.apply(Withdraw { invitation: desk.named("invitation")? }).await??;
    desk.back_to_organization(Notice::Done)
}

async fn named(desk: &Desk) -> Result<(Organization, Member), Stop> {
    let of = desk.existing_organization().await?;
    let member = organizations::member(&desk.app, &of, &desk.user().await?).await??;
    Ok((of, member))
}

pub async fn show(desk: Desk) -> Reply {
    desk.actor()?;
    let (of, Member { user, role, .. }) = named(&desk).await?;
    let form = desk.editor(vec![role_field(&desk, role)], None, t!("save"), path(of.id));
    let [hand_over, remove] =
        ["hand-over", "remove"].map(|end| format!("{}/members/{}/{end}", path(of.id), user.uuid));
    desk.screen(t!("console-member-title", address = user.email, name = of.name), move || {
        view! {
            <div class="actions">
                <a class="button quiet small" href=hand_over>{t!("hand-over")}</a>
                <a class="button quiet small grave" href=remove>{t!("console-remove")}</a>
            </div>
            {form}
        }
    })
}

pub async fn set_role(desk: Desk) -> Reply {
    desk.actor()?;
    desk.apply(SetRole { user: desk.user().await?.uuid, role: desk.role()? }).await??;
    desk.back_to_organization(Notice::Saved)
}

pub async fn ask_hand_over(desk: Desk) -> Reply {
    let (of, Member { user, .. }) = named(&desk).await?;
    let title = t!("console-hand-over-title", name = of.name, address = user.email);
    desk.ask(Question::grave(title, t!("console-hand-over-loss"), t!("hand-over")), path(of.id))
}

pub async fn hand_over(desk: Desk) -> Reply {
    desk.apply(HandOver { to: desk.user().await?.uuid }).await??;
    desk.back_to_organization(Notice::Done)
}

pub async fn ask_remove(desk: Desk) -> Reply {
    let (of, Member { user, .. }) = named(&desk).await?;
    let title = t!("console-remove-title", address = user.email, group = of.name);
    desk.ask(Question::grave(title, t!("remove-effect"), t!("console-remove")), path(of.id))
}

pub async fn remove(desk: Desk) -> Reply {
    desk.apply(Remove { user: desk.user().await?.uuid }).await??;
    desk.back_to_organization(Notice::Done)
}
