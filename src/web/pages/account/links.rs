//! The providers that are linked to the account.

use super::parts::{Act, Go, Row};
use crate::flows::account::linking;
use crate::flows::records::links::Identity;
use crate::web::layers::origin;
use crate::web::pages::prelude::*;
use crate::web::pages::providers;

#[component]
pub fn Links(identities: Vec<Identity>) -> AnyView {
    let visit: Visit = expect_context();
    let linked = identities.iter().map(|identity| {
        let title = visit.app.providers.label(&identity.provider).to_owned();
        let detail =
            match &identity.email {
            Some(own) if identity.is_relay_off() => t!("relay-off", address = own),
            Some(own) => t!("linked-as", address = own),
            None => t!("linked"),
        };
        let (id, name) = (identity.provider.clone(), t!("unlink-provider", provider = title));
        view! { <Row title detail><Act action="/account/unlink" id label=t!("unlink") name /></Row> }
    });
    let is_linked = |name: &str| identities.iter().any(|identity| identity.provider == name);
    let unlinked = visit.app.providers.for_pages().filter(|provider| !is_linked(&provider.name));
    let offered = unlinked.map(|provider| {
let to = format!("/account/link/{}", provider.name);
let name = t!("link-provider", provider = provider.label);
        view! {
            <Row title=provider.label.clone() detail=t!("not-linked")><Go to label=t!("link") name /></Row>
        }
    });
    (linked.collect_view(), offered.collect_view()).into_any()
}

/// A link and not a form, because `form-action` would stop the redirect to the provider. For the
/// same reason the confirmation leads back to the account page.
pub async fn start(visit: Visit) -> Reply {
    origin::check(&visit.app.site, &visit.request.headers)
        .map_err(|_| visit.redirect("/account", &[]))?;
    if visit.principal().await?.is_some_and(|it| it.owes_second_step(&visit.app)) {
        return Ok(visit.redirect("/two-step", &[]));
    }
    let confirmed = visit.confirmed().await.map_err(|_| visit.redirect("/account/confirm", &[]))?;
    providers::start(visit, Some(confirmed.sid())).await
}

/// Whoever left a provider waiting in this browser may not be who has now signed in, so they are asked.
pub async fn show_pending(visit: Visit) -> Reply {
    let user = visit.confirmed().await?.user().id;
    let profile = visit.pending_link(user).ok_or_else(|| visit.onward(&[]))?;
    let label = visit.app.providers.label(&profile.provider);
    let title = t!("link-question", provider = label);
    let lead = match &profile.email {
        Some(email) => t!("link-lead-as", provider = label, address = email),
        None => t!("link-lead", provider = label),
    };
    Ok(visit.render(|| {
        view! {
            <Page title>
                <p class="lead">{lead}</p>
                <Form action="/account/link">
                    <Submit label=t!("link-it") />
                    <button class="button quiet" formaction="/account/decline-link">{t!("decline-link")}</button>
                </Form>
            </Page>
        }
    }))
}

pub async fn accept_pending(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    let profile = visit.pending_link(confirmed.user().id).ok_or_else(|| visit.onward(&[]))?;
    linking::link(&visit.app, &visit.caller, &confirmed, &profile).await??;
    visit.drop_pending_link();
    Ok(visit.onward(&[Notice::Linked.param()]))
}

pub async fn decline_pending(visit: Visit) -> Reply {
    visit.drop_pending_link();
    Ok(visit.onward(&[Notice::Cancelled.param()]))
}

pub async fn unlink(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    linking::unlink(&visit.app, &visit.caller, &confirmed, visit.value("id")).await??;
    visit.done(Notice::Unlinked)
}
