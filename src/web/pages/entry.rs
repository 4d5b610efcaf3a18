//! What stands between a signed-in user and an app: its rules, and a second step.

use axum::response::{IntoResponse, Redirect, Response};

use super::prelude::*;
use super::problems::Stop;
use crate::domain::Digest;
use crate::flows::account::confirmation;
use crate::flows::admission::entry;
use crate::flows::admission::gate::{self, Verdict};
use crate::flows::records::factors::Factors;
use crate::web::shut_door;

/// Sends someone who is signed in on to the app that they are heading for, or says why not.
pub async fn enter(visit: &Visit) -> Result<Option<Response>, Stop> {
    let is_for_here = !visit.problems.any() && visit.authorization().is_none();
    let Some(target) = visit.heading_for().filter(|_| is_for_here) else {
        return Ok(None);
    };
    let Some(principal) = visit.principal().await? else { return Ok(None) };
    let (app, next) = (&visit.app, visit.next());
    Ok(match (gate::decide(app, &principal, Some(&target)).await?, next) {
        (Verdict::NotAllowed(lack), next) => {
            Some(shut_door::not_allowed(app, &target, &principal.user, lack, next.as_deref()))
        }
        (Verdict::SecondStep, _) => {
            Some(visit.redirect("/two-step", &[("app", target.name.as_str())]))
        }
        (Verdict::Yes { .. }, Some(next)) => {
            let browser = Some(visit.value("browser")).filter(|hash| hash.len() == Digest::LEN);
            let browser = browser.map(|hash| Digest(hash.into()));
            Some(
                Redirect::to(&entry::begin(app, &principal, &target, browser, next).await?)
                    .into_response(),
            )
        }
        (Verdict::Yes { .. }, None) | (Verdict::SignIn, _) => None,
    })
}

pub async fn show_step(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    if principal.session.two_step_at.is_some() {
        return Ok(visit.onward(&[]));
    }
    let factors = Factors::read(&visit.app, principal.user.id).await?;
    let lead = match visit.heading_for() {
        Some(target) => t!("two-step-needed-by", app = target.title()),
        None => t!("two-step-needed"),
    };
    let set_up = visit.link("/account/two-step", &[]);
    let add_passkey = visit.app.has_passkeys().then(|| visit.link("/account/passkeys/new", &[]));
    let code = || {
        view! {
            <Form action="/two-step">
                <Field input=Input::SecondStep label=t!("second-step-code") focus=true />
                <Submit label=t!("continue") />
            </Form>
        }
    };
    let primary = !factors.has_authenticator;
    let passkey = move || {
        view! {
            <noscript><p class="hint-box">{t!("passkeys-need-script")}</p></noscript>
            <PasskeyButton primary />
        }
    };
    let offer = move || {
        let add_passkey = add_passkey.map(|href| {
            view! {
                <div data-needs-passkeys hidden>
                    <a class="button quiet" href=href>{t!("add-a-passkey")}</a>
                </div>
                <PasskeyScript />
            }
        });
        view! { <a class="button" href=set_up>{t!("use-authenticator")}</a> {add_passkey} }
    };
    Ok(visit.render(|| {
        view! {
            <Page title=t!("second-step")>
                <p class="lead">{lead}</p>
                {factors.has_authenticator.then(code)}
                {factors.has_passkey.then(passkey)}
                {(!factors.any()).then(offer)}
                <Aside to="/sign-out" label=t!("use-another-account") />
            </Page>
        }
    }))
}

pub async fn submit_step(visit: Visit) -> Reply {
    let (principal, code) = (visit.signed_in().await?, visit.second_step()?);
    confirmation::by_second_step(&visit.app, &visit.caller, &principal, &code)
        .await?
        .map_err(|_| Problems::at("otp", t!("wrong-second-step")))?;
    Ok(visit.onward(&[]))
}
