//! Signing in by a mailed link or code.

use axum::Router;

use super::prelude::*;
use super::routing::form;
use super::visit::Pages;
use crate::domain::Purpose;
use crate::flows::journeys::magic_link;
use crate::flows::records::proofs::{self, Note};

pub fn routes() -> Router<Pages> {
    Router::new()
        .route("/magic-link", form(show_request, request))
        .route("/magic-link/code", form(show_code, submit))
        .route("/magic-link/resend", form(show_code, request))
        .route("/magic-link/{token}", form(show_link, submit))
}

async fn show_request(visit: Visit) -> Reply {
    visit.anonymous().await?;
    Ok(visit.render(|| {
        view! {
            <Page title="Sign in by mail">
                <p class="lead">"We will mail you a link and a code. No password needed."</p>
                <Form action="/magic-link">
                    <Field input=Input::Email label="Email address" focus=true />
                    <Submit label="Send link" />
                </Form>
                <Aside to="/login" label="Use a password instead" />
            </Page>
        }
    }))
}

async fn request(visit: Visit) -> Reply {
    let email = visit.email()?;
    let note = Note { next: visit.next(), ..Note::default() };
    proofs::request(&visit.app, &visit.caller, Purpose::MagicLink, &email, &note, None).await?;
    Ok(visit.redirect("/magic-link/code", &[("email", email.as_str()), Notice::Requested.param()]))
}

async fn show_code(visit: Visit) -> Reply {
    visit.anonymous().await?;
    Ok(visit.render(|| {
        view! {
            <Page title="Check your mail">
                <p class="lead">"Open the link in the mail, or enter its code here."</p>
                <MailHint />
                <Form action="/magic-link/code">
                    <Field input=Input::Email label="Email address" />
                    <Field input=Input::Code label="Code" focus=true />
                    <Submit label="Sign in" />
                    <Resend action="/magic-link/resend" />
                </Form>
                <Aside to="/login" label="Use a password instead" />
            </Page>
        }
    }))
}

async fn show_link(mut visit: Visit) -> Reply {
    let Some(link) = proofs::inspect(&visit.app, Purpose::MagicLink, visit.token()).await? else {
        visit.anonymous().await?;
        return Ok(visit.dead_link("/magic-link"));
    };
    visit.follow(&link);
    let action = visit.request.uri.path().to_owned();
    Ok(visit.render(|| {
        view! {
            <Page title="Sign in">
                <Lead text="Continue as" address=link.email.to_string() />
                <Form action>
                    <Submit label="Sign in" />
                </Form>
                <Aside text="Not you?" to="/login" label="Use another account" />
            </Page>
        }
    }))
}

async fn submit(visit: Visit) -> Reply {
    let (presented, ties) = (visit.presented()?, visit.ties().await?);
    let arrival = magic_link::sign_in(&visit.app, &visit.caller, &presented, &ties).await??;
    visit.admit(arrival.admission, arrival.next, arrival.cleared.then_some(Notice::Cleared)).await
}
