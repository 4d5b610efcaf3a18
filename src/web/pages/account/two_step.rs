//! Turning two-step sign-in on and off, and its recovery codes.

use axum::Router;
use axum::response::Response;
use qrcode::QrCode;
use qrcode::render::svg;

use super::parts::{Back, Go, Row};
use crate::domain::{Code, PublicId, Secret, minutes};
use crate::flows::account::factors::{Refusal, two_step};
use crate::flows::records::factors::authenticator::{self, Seed};
use crate::flows::records::sessions::Confirmed;
use crate::web::fault::Fault;
use crate::web::pages::prelude::*;
use crate::web::pages::routing::form;
use crate::web::pages::visit::Pages;

/// Keeps the seed until the first code confirms it, so that a reload shows the same one.
const SEED_COOKIE: &str = "vestibule_enrolment";

pub fn routes() -> Router<Pages> {
    Router::new()
        .route("/account/two-step", form(show, enrol))
        .route("/account/two-step/recovery-codes", form(show, renew))
        .route("/account/two-step/off", form(show, turn_off))
}

#[component]
pub fn TwoStep(recovery_codes: Option<i64>) -> AnyView {
    let (detail, label, name) = match recovery_codes {
        Some(left) => (t!("codes-left", count = left), t!("manage"), t!("manage-two-step")),
        None => (t!("two-step-offer"), t!("set-up"), t!("set-up-two-step")),
    };
    let badge = recovery_codes.map(|_| t!("on"));
    view! { <Row title=t!("two-step") badge detail><Go to="/account/two-step" label name /></Row> }
        .into_any()
}

fn offered_seed(visit: &Visit, confirmed: &Confirmed) -> Option<Seed> {
    let (sid, seed): (PublicId, Seed) = visit.sealed(SEED_COOKIE)?;
    (sid == confirmed.sid()).then_some(seed)
}

async fn show(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    if let Some(left) = authenticator::status(&visit.app, confirmed.user().id).await? {
        return Ok(show_settings(&visit, left));
    }
    let seed = offered_seed(&visit, &confirmed).unwrap_or_else(Seed::random);
    visit.keep_sealed(SEED_COOKIE, &(confirmed.sid(), &seed), minutes(30))?;
    let (key, url) = seed.present(&visit.app, confirmed.user())?;
    let image =
        QrCode::new(url.expose()).map_err(|_| Fault::Internal)?.render::<svg::Color>().build();
    let image = image.find("<svg").map_or("", |start| &image[start..]).to_owned();
    Ok(visit.render(|| {
        view! {
            <Page title=t!("set-up-two-step")>
                <p class="lead">{t!("scan-lead")}</p>
                <div class="qr" role="img" aria-label=t!("qr-code") inner_html=image></div>
                <p class="key"><code>{grouped(key.expose(), " ")}</code></p>
                <Form action="/account/two-step">
                    <Field input=Input::Code label=t!("first-code") />
                    <Submit label=t!("turn-on") />
                </Form>
                <Back />
            </Page>
        }
    }))
}

fn show_settings(visit: &Visit, left: i64) -> Response {
    visit.render(|| {
        view! {
            <Page title=t!("two-step-is-on")>
                <p class="lead">{t!("codes-left-lead", count = left)}</p>
                <Form action="/account/two-step/recovery-codes">
                    <Submit label=t!("renew-codes") />
                    <button class="button quiet grave" formaction="/account/two-step/off">{t!("turn-off")}</button>
                </Form>
                <Back />
            </Page>
        }
    })
}

async fn enrol(visit: Visit) -> Reply {
    let (confirmed, code) = (visit.confirmed().await?, Code::typed(visit.value("code")));
    let seed =
        offered_seed(&visit, &confirmed).ok_or_else(|| visit.redirect("/account/two-step", &[]))?;
    let codes = two_step::enrol(&visit.app, &visit.caller, &confirmed, &seed, &code).await??;
    visit.drop_cookie(SEED_COOKIE);
    Ok(show_recovery_codes(&visit, &codes))
}

async fn renew(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    let codes = two_step::renew_recovery_codes(&visit.app, &visit.caller, &confirmed).await??;
    Ok(show_recovery_codes(&visit, &codes))
}

fn show_recovery_codes(visit: &Visit, codes: &[Secret]) -> Response {
    let items = codes
        .iter()
        .map(|code| view! { <li><code>{grouped(code.expose(), "-")}</code></li> })
        .collect_view();
    let onward = visit.next().unwrap_or_else(|| "/account".into());
    visit.render(|| {
        view! {
            <Page title=t!("save-codes")>
                <p class="lead">{t!("save-codes-lead")}</p>
                <ul class="codes">{items}</ul>
                <a class="button" href=onward>{t!("codes-saved")}</a>
            </Page>
        }
    })
}

async fn turn_off(visit: Visit) -> Reply {
    match two_step::turn_off(&visit.app, &visit.caller, &visit.confirmed().await?).await? {
        Ok(()) | Err(Refusal::Moot) => visit.done(Notice::TwoStepOff),
        Err(refusal) => Err(refusal.into()),
    }
}

/// ASCII text in fours, which is easier to copy.
fn grouped(text: &str, separator: &str) -> String {
    text.as_bytes().chunks(4).map(String::from_utf8_lossy).collect::<Vec<_>>().join(separator)
}
