//! Letting a device in, by the code that it shows.

use axum::response::Response;

use super::question::{self, Offered, Question};
use crate::domain::UserCode;
use crate::flows::admission::gate::{self, Verdict};
use crate::flows::openid::device::{self, Waiting};
use crate::flows::records::sessions::Principal;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;
use crate::web::service::openid::DEVICE_PAGE;

pub async fn show_entry(visit: Visit) -> Reply {
    // Some devices put the code in the query themselves.
    if UserCode::typed(visit.value("user_code")).is_some() && !visit.problems.any() {
        return submit_entry(visit).await;
    }
    visit.signed_in().await?;
    Ok(entry(&visit))
}

pub async fn submit_entry(visit: Visit) -> Reply {
    Ok(visit.redirect(&path_of(&typed(&visit)?), &[]))
}

pub async fn show(mut visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    let Waiting { offer, address, code, .. } = waiting(&visit, &principal).await?;
    visit.head_for(path_of(&code));
    match gate::decide_for(&visit.app, &principal, &offer.audience).await? {
        (Verdict::NotAllowed(lack), Some(target)) => {
            return Ok(question::not_allowed(
                &visit,
                &principal,
                (target, lack),
                t!("do-not-continue"),
            ));
        }
        (Verdict::SecondStep, _) => return Ok(visit.redirect("/two-step", &[])),
        _ => {}
    }
    let title = t!("device-title", app = offer.audience.client.title());
    Ok(Question::to_allow(title).ask(&visit, &principal, move || {
        view! {
            <p class="key user-code">{code.expose().to_owned()}</p>
            <p class="hint-box">{t!("device-warning", address = address)}</p>
            <Offered offer />
        }
    }))
}

pub async fn answer(visit: Visit) -> Reply {
    let (app, caller, principal) = (&visit.app, &visit.caller, visit.signed_in().await?);
    let mut is_let_in = device::just_answered(app, caller, &typed(&visit)?).await?;
    if let (None, Some(answer)) = (is_let_in, question::answer_of(&visit, &principal)) {
        let waiting = waiting(&visit, &principal).await?;
        is_let_in = device::answer(app, caller, &principal, &waiting, answer).await?;
    }
    let (title, lead) = match is_let_in {
        Some(true) => (t!("device-allowed"), t!("device-allowed-lead")),
        Some(false) => (t!("device-denied"), t!("device-denied-lead")),
        None => return show(visit).await,
    };
    Ok(visit.render(|| {
        view! {
            <Page title>
                <p class="lead">{lead}</p>
                <Aside to="/account" label=t!("go-to-account") />
            </Page>
        }
    }))
}

/// The device with the code in the path, or else the form again.
async fn waiting(visit: &Visit, principal: &Principal) -> Result<Waiting, Stop> {
    if let Ok(code) = typed(visit)
        && let Some(waiting) =
            device::find(&visit.app, &visit.caller, &principal.user, code).await?
    {
        return Ok(waiting);
    }
    let mut visit = visit.clone();
    visit.problems = wrong_code().into();
    Err(entry(&visit).into())
}

fn entry(visit: &Visit) -> Response {
    visit.render(|| {
        view! {
            <Page title=t!("device-entry")>
                <p class="lead">{t!("device-entry-lead")}</p>
                <Form action=DEVICE_PAGE>
                    <Field input=Input::UserCode label=t!("code") focus=true />
                    <Submit label=t!("continue") />
                </Form>
            </Page>
        }
    })
}

fn typed(visit: &Visit) -> Result<UserCode, Problems> {
    UserCode::typed(visit.value("user_code")).ok_or_else(wrong_code)
}

fn wrong_code() -> Problems {
    Problems::at("user_code", t!("wrong-user-code"))
}

fn path_of(code: &UserCode) -> String {
    format!("{DEVICE_PAGE}/{}", code.expose())
}
