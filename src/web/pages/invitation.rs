//! Joining by an invitation.

use super::prelude::*;
use crate::domain::Purpose;
use crate::flows::journeys::invitation;
use crate::flows::records::proofs::{self, Unproved};
use crate::web::fault::Fault;

pub async fn show(mut visit: Visit) -> Reply {
    let Some(link) = proofs::inspect(&visit.app, Purpose::Invitation, visit.token()).await? else {
        visit.problems =
            Problems { status: axum::http::StatusCode::GONE, ..Problems::default() }.into();
        return Ok(visit.render(|| {
            view! {
                <Page title=t!("dead-invitation")>
                    <p class="lead">{t!("dead-invitation-lead")}</p>
                    <Aside text=t!("already-joined") to="/login" label=t!("sign-in") />
                </Page>
            }
        }));
    };
    visit.follow(&link);
    let (action, brand) = (visit.request.uri.path().to_owned(), &visit.app.settings.brand.name);
    let title = t!("join", brand = brand);
    let providers = visit.app.providers.for_pages().map(|provider| {
        let label = t!("continue-with", provider = provider.label);
        view! { <button class="button quiet" name="provider" value=provider.name.clone()>{label}</button> }
    });
    let providers = providers.collect_view();
    let passkey = visit.app.has_passkeys().then(|| {
        view! {
            <div data-needs-passkeys hidden>
                <button class="button quiet" name="passkey" value="yes">{t!("use-passkey")}</button>
            </div>
        }
    });
    Ok(visit.render(|| {
        view! {
            <Page title>
                <Lead text=t!("invitation-lead", address = link.email) />
                <Form action>
                    <Field input=Input::Name label=t!("name") focus=true />
                    <Field input=Input::Email label=t!("email-address") readonly=true />
                    <Field input=Input::NewPassword label=t!("password") />
                    <Submit label=t!("create-account") />
                    <Alternatives>{passkey}{providers}</Alternatives>
                </Form>
                <PasskeyScript />
            </Page>
        }
    }))
}

/// Without a password, the account is made all the same, and the person goes on to give it a way in.
pub async fn submit(visit: Visit) -> Reply {
    let provider = visit.app.providers.for_pages().find(|it| it.name == visit.value("provider"));
    let way_in = match provider {
        Some(provider) => Some(format!("/account/link/{}", provider.name)),
        None if visit.value("passkey").is_empty() || !visit.app.has_passkeys() => None,
        None => Some("/account/passkeys/new".into()),
    };
    let password = way_in.is_none().then(|| visit.new_password()).transpose();
    let (name, password) = Problems::both(visit.name(), password)?;
    let (token, names) = (visit.token().ok_or(Fault::NotFound)?, name.into());
    match invitation::accept(&visit.app, &visit.caller, token, &names, password.as_ref()).await? {
        Ok(arrival) => visit.admit(arrival.admission, way_in, Some(Notice::Joined)).await,
        Err(Unproved::Deactivated) => Err(Problems::deactivated().into()),
        Err(_) => Err(Problems::general(t!("dead-invitation-lead")).into()),
    }
}
