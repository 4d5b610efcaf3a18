//! Leaving an organization, and deleting one.

use super::BackInside;
use crate::domain::Role;
use crate::flows::account::organizations::Departure;
use crate::flows::records::organizations::changes::{Delete, Remove};
use crate::flows::records::organizations::{Organization, Refusal};
use crate::web::pages::prelude::*;

pub async fn ask_leave(visit: Visit) -> Reply {
    let (_, inside) = visit.inside().await?;
    let Organization { name, balance, .. } = &inside.organization;
    let loss = match inside.departure(&visit.app).await? {
        Departure::Plain => t!("leave-loss", name = name),
        Departure::EndsIt => t!("leave-alone-loss", name = name, count = balance),
        Departure::Barred => {
            let (lead, organization) = (t!("last-owner", name = name), inside.organization.id);
            // After a refused form, the page says so by itself.
            let lead = (!visit.problems.any()).then_some(lead);
            return Ok(visit.render(|| {
                view! { <Page title=t!("cannot-leave")>{lead.map(|text| view! { <Lead text /> })}<BackInside organization /></Page> }
            }));
        }
    };
    ask(&visit, &inside.organization, t!("leave-question"), loss, t!("leave-organization"))
}

pub async fn leave(visit: Visit) -> Reply {
    visit.change(Remove { user: visit.signed_in().await?.user.uuid }).await?;
    visit.done(Notice::Left)
}

pub async fn ask_delete(visit: Visit) -> Reply {
    let (_, inside) = visit.inside().await?;
    if inside.own.role != Role::Owner {
        return Err(Refusal::Forbidden.into());
    }
    visit.confirmed().await?;
    let of = &inside.organization;
    let loss = t!("delete-organization-loss", name = of.name, count = of.balance);
    ask(&visit, of, t!("delete-organization-question"), loss, t!("delete-organization"))
}

pub async fn delete(visit: Visit) -> Reply {
    visit.change(Delete).await?;
    visit.done(Notice::Dissolved)
}

fn ask(visit: &Visit, of: &Organization, title: Phrase, loss: Phrase, verb: Phrase) -> Reply {
    let (action, organization) = (visit.request.uri.path().to_owned(), of.id);
    Ok(visit.render(|| {
        view! {
            <Page title>
                <Lead text=loss />
                <Form action><button class="button danger">{verb}</button></Form>
                <BackInside organization />
            </Page>
        }
    }))
}
