//! Resetting a forgotten password, by code or by link.

use super::prelude::*;
use crate::domain::Purpose;
use crate::flows::journeys::reset;
use crate::flows::records::proofs::{self, Note};

pub async fn show_request(visit: Visit) -> Reply {
    Ok(visit.render(|| {
        view! {
            <Page title="Reset your password">
                <p class="lead">"We will mail you a code and a link for choosing a new one."</p>
                <Form action="/forgot-password">
                    <Field input=Input::Email label="Email address" focus=true />
                    <Submit label="Send code" />
                </Form>
                <Aside text="Remembered it?" to="/login" label="Sign in" />
            </Page>
        }
    }))
}

pub async fn request(visit: Visit) -> Reply {
    let email = visit.email()?;
    let note = Note { next: visit.next(), ..Note::default() };
    proofs::request(&visit.app, &visit.caller, Purpose::Reset, &email, &note, None).await?;
    Ok(visit.redirect("/reset-password", &[("email", email.as_str()), Notice::Requested.param()]))
}

pub async fn show(visit: Visit) -> Reply {
    let has_address = visit.email().is_ok();
    Ok(visit.render(|| {
        view! {
            <Page title="Choose a new password">
                <MailHint />
                <Form action="/reset-password">
                    <Field input=Input::Email label="Email address" focus=!has_address />
                    <Field input=Input::Code label="Code" focus=has_address />
                    <Field input=Input::NewPassword label="New password" />
                    <Submit label="Set password" />
                    <Resend action="/reset-password/resend" />
                </Form>
                <Aside text="Remembered it?" to="/login" label="Sign in" />
            </Page>
        }
    }))
}

pub async fn show_link(mut visit: Visit) -> Reply {
    let Some(link) = proofs::inspect(&visit.app, Purpose::Reset, visit.token()).await? else {
        return Ok(visit.dead_link("/forgot-password"));
    };
    visit.follow(&link);
    let action = visit.request.uri.path().to_owned();
    Ok(visit.render(|| {
        view! {
            <Page title="Choose a new password">
                <Lead text="This signs every other device out of" address=link.email.to_string() />
                <Form action>
                    <Field input=Input::Email label="Email address" readonly=true />
                    <Field input=Input::NewPassword label="New password" focus=true />
                    <Submit label="Set password" />
                </Form>
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let (presented, password) = Problems::both(visit.presented(), visit.new_password())?;
    let (app, caller, ties) = (&visit.app, &visit.caller, visit.ties().await?);
    let arrival = reset::reset_and_sign_in(app, caller, &presented, &password, &ties).await??;
    let notice = if arrival.cleared { Notice::ResetAndCleared } else { Notice::PasswordChanged };
    visit.admit(arrival.admission, arrival.next, Some(notice)).await
}
