//! Changing the password, or setting a first one.

use super::parts::Back;
use crate::domain::Password;
use crate::flows::account;
use crate::flows::sessions::{Denied, Grant};
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;

pub async fn show(mut visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    visit.prefill("email", confirmed.user().email.as_str());
    Ok(visit.render(|| {
        view! {
            <Page title="Choose a new password">
                <p class="lead">"Your other devices will be signed out."</p>
                <Form action="/account/password">
                    <Field input=Input::Email label="Email address" readonly=true />
                    <Field input=Input::NewPassword label="New password" focus=true />
                    <Submit label="Set password" />
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let admission = match change(&visit).await {
        Ok(admission) => admission,
        // The first half of a double click has ended the session that the second came with.
        Err(stop) => {
            let typed = Password::new(visit.value("password"));
            account::repeat_password_change(&visit.app, &visit.caller, &typed).await?.ok_or(stop)?
        }
    };
    visit.admit(admission, None, Some(Notice::PasswordChanged)).await
}

async fn change(visit: &Visit) -> Result<Result<Grant, Denied>, Stop> {
    let (confirmed, password) = (visit.confirmed().await?, visit.new_password()?);
    Ok(account::change_password_and_stay(&visit.app, &visit.caller, &confirmed, &password)
        .await??)
}
