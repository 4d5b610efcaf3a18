//! What the user has granted to apps.

use std::collections::BTreeSet;

use super::parts::{Act, Section};
use crate::domain::RedirectUri;
use crate::flows::openid::consents::{self, Consent};
use crate::web::pages::prelude::*;

#[component]
pub fn Consents(consents: Vec<Consent>) -> impl IntoView {
    let row = |Consent { client, scopes, resources }| {
        let (title, id) = (client.title().to_owned(), client.key().to_owned());
        let name = t!("withdraw-from", app = title);
        let uris = client.terms().redirect_uris.iter().filter(|_| client.is_stranger());
        let receivers: BTreeSet<_> = uris.map(RedirectUri::receiver).collect();
        let badge = receivers
            .into_iter()
            .map(|it| view! { " " <span class="badge">{it}</span> })
            .collect_view();
        view! {
            <div class="row">
                <div><strong>{title}</strong>{badge}<Permissions scopes resources /></div>
                <Act action="/account/withdraw" id label=t!("withdraw") name />
            </div>
        }
    };
    (!consents.is_empty()).then(|| {
        view! { <Section title=t!("consents")>{consents.into_iter().map(row).collect_view()}</Section> }
    })
}

pub async fn withdraw(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    consents::withdraw(&visit.app, &visit.caller, &principal, visit.value("id")).await??;
    visit.done(Notice::Withdrawn)
}
