//! The organizations on the account page: founding one, switching, and answering invitations.

use super::path;
use crate::domain::PublicId;
use crate::flows::account::organizations;
use crate::flows::records::organizations::invitations::Invitation;
use crate::flows::records::organizations::{Membership, Refusal};
use crate::web::pages::account::activity::facts;
use crate::web::pages::account::parts::{Act, Back, Go, Row, Section};
use crate::web::pages::prelude::*;

#[component]
pub fn Organizations(
    own: Vec<Membership>,
    active: Option<PublicId>,
    invitations: Vec<Invitation>,
) -> AnyView {
    let invitation = |open: Invitation| {
        let (id, title) = (open.id.to_string(), open.organization_name);
        let sender = open.sender_email.map(|address| t!("invited-by", address = address).into());
        let detail = facts([Some(role_name(open.role).into()), sender]);
        let (yes, no) = (t!("accept-to", name = title), t!("decline-to", name = title));
        view! {
            <Row title detail badge=Some(t!("invitation"))>
                <div class="actions">
                    <Act action="/account/invitations/accept" id=id.clone() label=t!("accept") name=yes />
                    <Act action="/account/invitations/decline" id label=t!("decline") name=no />
                </div>
            </Row>
        }
    };
    let membership = move |Membership { organization, role, .. }| {
        let (id, title) = (organization.id, organization.name);
        let badge = (active == Some(id)).then(|| t!("active-organization"));
        let switch = badge.is_none().then(|| {
            view! { <Act action="/account/switch" id=id.to_string() label=t!("switch") name=t!("switch-to", name = title) /> }
        });
        let name = t!("open-organization", name = title);
        view! {
            <Row title detail=role_name(role) badge>
                <div class="actions">{switch}<Go to=path(id) label=t!("open") name /></div>
            </Row>
        }
    };
    view! {
        <Section title=t!("organizations")>
            {invitations.into_iter().map(invitation).collect_view()}
            {own.into_iter().map(membership).collect_view()}
            <Row title=t!("new-organization") detail=t!("new-organization-lead")>
                <Go to="/account/new-organization" label=t!("create") name=t!("create-organization") />
            </Row>
        </Section>
    }
    .into_any()
}

pub async fn show_new(visit: Visit) -> Reply {
    visit.signed_in().await?;
    Ok(visit.render(|| {
        view! {
            <Page title=t!("new-organization")>
                <p class="lead">{t!("new-organization-lead")}</p>
                <Form action="/account/new-organization">
                    <Field input=Input::Organization label=t!("name") focus=true />
                    <Submit label=t!("create-organization") />
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn found(visit: Visit) -> Reply {
    let (principal, name) = (visit.signed_in().await?, visit.organization_name()?);
    let id = organizations::found(&visit.app, &visit.caller, &principal, &name).await??;
    Ok(visit.redirect(&path(id), &[Notice::Founded.param()]))
}

pub async fn switch(visit: Visit) -> Reply {
    let (principal, id) = (visit.signed_in().await?, visit.id("id", Refusal::NoSuchOrganization)?);
    organizations::switch(&visit.app, &principal, id).await??;
    visit.done(Notice::Switched)
}

pub async fn accept(visit: Visit) -> Reply {
    let (principal, id) = (visit.signed_in().await?, visit.id("id", Refusal::NoSuchInvitation)?);
    let joined = organizations::accept(&visit.app, &visit.caller, &principal, id).await??;
    Ok(visit.redirect(&path(joined.organization.id), &[Notice::Member.param()]))
}

pub async fn decline(visit: Visit) -> Reply {
    let (principal, id) = (visit.signed_in().await?, visit.id("id", Refusal::NoSuchInvitation)?);
    organizations::decline(&visit.app, &visit.caller, &principal, id).await??;
    visit.done(Notice::Declined)
}
