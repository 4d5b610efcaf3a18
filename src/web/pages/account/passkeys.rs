//! Adding, naming and removing passkeys.

use axum::Router;

use super::parts::{Back, Go, Row};
use crate::flows::account::factors::{Refusal, passkeys};
use crate::flows::records::factors::passkeys::{Passkey, list};
use crate::web::pages::passkey;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;
use crate::web::pages::routing::{form, page};
use crate::web::pages::visit::Pages;

pub fn routes() -> Router<Pages> {
    Router::new()
        .route("/account/passkeys/new", form(show_new, add))
        .route("/account/passkeys/new/options", page(options))
        .route("/account/passkeys/{id}", form(show, rename))
        .route("/account/passkeys/{id}/remove", form(show, remove))
}

#[component]
pub fn Passkeys(passkeys: Vec<Passkey>) -> impl IntoView {
    let row = |passkey: Passkey| {
        let used = passkey
            .last_used_at
            .map_or(t!("passkey-unused"), |at| t!("passkey-last-used", at = words::moment(at)));
        let to = format!("/account/passkeys/{}", passkey.id);
        let name = t!("edit-named-passkey", name = passkey.name);
        view! { <Row title=passkey.name badge=Some(t!("passkey")) detail=used><Go to label=t!("edit") name /></Row> }
    };
    expect_context::<Visit>().app.has_passkeys().then(|| {
        view! {
            {passkeys.into_iter().map(row).collect_view()}
            <div data-needs-passkeys hidden>
                <Row title=t!("passkeys") detail=t!("passkeys-offer")>
                    <Go to="/account/passkeys/new" label=t!("add") name=t!("add-a-passkey") />
                </Row>
            </div>
            <PasskeyScript />
        }
    })
}

async fn show_new(visit: Visit) -> Reply {
    visit.confirmed().await?;
    Ok(visit.render(|| {
        view! {
            <Page title=t!("add-a-passkey")>
                <p class="lead">{t!("add-passkey-lead")}</p>
                <noscript><p class="hint-box">{t!("passkeys-need-script")}</p></noscript>
                <div data-needs-passkeys hidden>
                    <Form action="/account/passkeys/new">
                        <PasskeyFields ceremony="create" />
                        <Field input=Input::Label label=t!("passkey-name") focus=true />
                        <Submit label=t!("add-passkey") />
                    </Form>
                </div>
                <Back />
            </Page>
        }
    }))
}

async fn options(visit: Visit) -> Reply {
    Ok(passkey::offer(passkeys::begin_registration(&visit.app, &visit.confirmed().await?).await??))
}

async fn add(visit: Visit) -> Reply {
    let (confirmed, (state, credential)) = (visit.confirmed().await?, visit.passkey_answer());
    let (name, answer) = (visit.label()?, (&*state, &credential));
    passkeys::register(&visit.app, &visit.caller, &confirmed, &name, answer).await??;
    Ok(visit.onward(&[Notice::PasskeyAdded.param()]))
}

async fn show(mut visit: Visit) -> Reply {
    let held = list(&visit.app, visit.signed_in().await?.user.id).await?;
    let passkey =
        held.into_iter().find(|passkey| passkey.id == visit.value("id")).ok_or(Refusal::Moot)?;
    visit.prefill("label", &passkey.name);
    let action = format!("/account/passkeys/{}", passkey.id);
    let removal = format!("{action}/remove");
    Ok(visit.render(|| {
        view! {
            <Page title=t!("edit-passkey")>
                <p class="lead">{t!("passkey-added-at", at = words::moment(passkey.created_at))}</p>
                <Form action>
                    <Field input=Input::Label label=t!("name") />
                    <Submit label=t!("save") />
                    <button class="button quiet grave" formaction=removal>{t!("remove-passkey")}</button>
                </Form>
                <Back />
            </Page>
        }
    }))
}

async fn rename(visit: Visit) -> Reply {
    passkeys::rename(&visit.app, &visit.signed_in().await?, visit.value("id"), &visit.label()?)
        .await??;
    visit.done(Notice::Saved)
}

async fn remove(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    match passkeys::remove(&visit.app, &visit.caller, &confirmed, visit.value("id")).await? {
        Ok(()) | Err(Refusal::Moot) => visit.done(Notice::PasskeyRemoved),
        Err(refusal) => Err(refusal.into()),
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Lapsed(lapsed) => lapsed.into(),
            Refusal::Unverified => Self::to("/login"),
            Refusal::Moot => Self::to("/account"),
            Refusal::WrongCode => Problems::at("code", t!("wrong-first-code")).into(),
            Refusal::BadCredential => Problems::general(t!("passkey-not-added")).into(),
            Refusal::TooMany => Problems::general(t!("too-many-passkeys")).into(),
            Refusal::LastWayIn => Problems::general(t!("last-way-in")).into(),
        }
    }
}
