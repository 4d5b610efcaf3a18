//! Changing the password, or setting a first one.

use super::parts::Back;
use crate::flows::account;
use crate::web::pages::prelude::*;

pub async fn show(mut visit: Visit) -> Reply {
    let user = visit.confirmed().await?.user;
    visit.prefill("email", user.email.as_str());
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
    let (principal, password) = (visit.confirmed().await?, visit.new_password()?);
    let admission =
        account::change_password_and_stay(&visit.app, &visit.caller, &principal, &password)
            .await??;
    visit.admit(admission, None, Some(Notice::PasswordChanged)).await
}
