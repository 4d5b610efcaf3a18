//! The providers that are linked to the account.

use super::{Act, Go, Row};
use crate::flows::identities::links;
use crate::store::identities::Identity;
use crate::web::layers::origin;
use crate::web::pages::prelude::*;
use crate::web::pages::providers;

#[component]
pub fn Links(identities: Vec<Identity>) -> AnyView {
    let visit: Visit = expect_context();
    let linked = identities.iter().map(|identity| {
        let title = links::label(&visit.app, &identity.provider).to_owned();
        let detail =
            identity.email.as_ref().map_or("Linked.".into(), |email| format!("Linked as {email}."));
        let (id, name) = (identity.provider.clone(), format!("Unlink {title}"));
        view! { <Row title detail><Act action="/account/unlink" id label="Unlink" name /></Row> }
    });
    let is_linked = |name: &str| identities.iter().any(|identity| identity.provider == name);
    let offered = visit.app.providers.for_pages().filter(|provider| !is_linked(&provider.name)).map(|provider| {
        let (to, name) = (format!("/account/link/{}", provider.name), format!("Link {}", provider.label));
        view! { <Row title=provider.label.clone() detail="Not linked."><Go to label="Link" name /></Row> }
    });
    (linked.collect_view(), offered.collect_view()).into_any()
}

/// A link and not a form, because `form-action` would stop the redirect to the provider. For the
/// same reason the confirmation leads back to the account page.
pub async fn start(visit: Visit) -> Reply {
    origin::check(&visit.app.site, &visit.request.headers)
        .map_err(|_| visit.redirect("/account", &[]))?;
    let principal = visit.confirmed().await.map_err(|_| visit.redirect("/account/confirm", &[]))?;
    providers::start(visit, Some(principal.session.sid)).await
}

pub async fn unlink(visit: Visit) -> Reply {
    let principal = visit.confirmed().await?;
    links::unlink(&visit.app, &visit.caller, &principal, visit.value("id")).await??;
    visit.done(Notice::Unlinked)
}
