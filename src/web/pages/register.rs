//! Creating an account.

use super::prelude::*;
use super::providers::ProviderButtons;
use crate::flows::journeys::sign_up::{self, Applicant, Taken};

pub async fn show(visit: Visit) -> Reply {
    visit.anonymous().await?;
    Ok(visit.render(|| {
        view! {
            <Page title=t!("register")>
                <Form action="/register">
                    <Field input=Input::Name label=t!("name") focus=true />
                    <Field input=Input::Email label=t!("email-address") />
                    <Field input=Input::NewPassword label=t!("password") />
                    <Submit label=t!("create-account") />
                </Form>
                <Alternatives><ProviderButtons /></Alternatives>
                <Aside text=t!("have-account") to="/login" label=t!("sign-in") />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let person = Problems::both(visit.name(), visit.email());
    let ((name, email), password) = Problems::both(person, visit.new_password())?;
    let applicant = Applicant { email, password, names: name.into() };
    match sign_up::in_browser(&visit.app, &visit.caller, applicant, visit.next()).await? {
        Ok(ticket) => {
            visit.keep_ticket(&ticket)?;
            Ok(visit.redirect("/verify-email", &[("email", ticket.email.as_str())]))
        }
        Err(Taken) => Err(Problems::at("email", t!("taken")).into()),
    }
}
