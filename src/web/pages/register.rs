//! Creating an account.

use super::prelude::*;
use super::providers::ProviderButtons;
use crate::flows::journeys::sign_up::{self, Applicant, Taken};

pub async fn show(visit: Visit) -> Reply {
    visit.anonymous().await?;
    Ok(visit.render(|| {
        view! {
            <Page title="Create your account">
                <Form action="/register">
                    <Field input=Input::Name label="Name" focus=true />
                    <Field input=Input::Email label="Email address" />
                    <Field input=Input::NewPassword label="Password" />
                    <Submit label="Create account" />
                </Form>
                <Alternatives><ProviderButtons /></Alternatives>
                <Aside text="Already have an account?" to="/login" label="Sign in" />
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
        Err(Taken) => Err(Problems::at("email", words::TAKEN).into()),
    }
}
