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
    let (badge, detail, label) = match recovery_codes {
        Some(left) => (Some("On"), words::recovery_codes_left(left), "Manage"),
        None => (None, "Also ask for a code from an authenticator app.".into(), "Set up"),
    };
    let name = format!("{label} two-step sign-in");
    view! { <Row title="Two-step sign-in" badge detail><Go to="/account/two-step" label name /></Row> }.into_any()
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
            <Page title="Set up two-step sign-in">
                <p class="lead">"Scan this with your authenticator app, or type the key into it."</p>
                <div class="qr" role="img" aria-label="QR code of the key" inner_html=image></div>
                <p class="key"><code>{grouped(key.expose(), " ")}</code></p>
                <Form action="/account/two-step">
                    <Field input=Input::Code label="Code from the app" />
                    <Submit label="Turn on" />
                </Form>
                <Back />
            </Page>
        }
    }))
}

fn show_settings(visit: &Visit, left: i64) -> Response {
    visit.render(|| {
        view! {
            <Page title="Two-step sign-in is on">
                <p class="lead">{words::recovery_codes_left(left)} " Making new ones ends the old."</p>
                <Form action="/account/two-step/recovery-codes">
                    <Submit label="Make new recovery codes" />
                    <button class="button quiet grave" formaction="/account/two-step/off">"Turn off"</button>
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
    let codes =
        two_step::renew_recovery_codes(&visit.app, &visit.caller, &visit.confirmed().await?)
            .await??;
    Ok(show_recovery_codes(&visit, &codes))
}

fn show_recovery_codes(visit: &Visit, codes: &[Secret]) -> Response {
    let items = codes
        .iter()
        .map(|code| view! { <li><code>{grouped(code.expose(), "-")}</code></li> })
        .collect_view();
    visit.render(|| {
        view! {
            <Page title="Save your recovery codes">
                <p class="lead">"Each signs you in once if you lose your authenticator. They will not be shown again."</p>
                <ul class="codes">{items}</ul>
                <a class="button" href="/account">"I have saved them"</a>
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
