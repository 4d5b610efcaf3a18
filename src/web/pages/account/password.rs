//! Changing the password, or setting a first one.

use super::parts::Back;
use crate::domain::Password;
use crate::flows::account::{self, Unchanged};
use crate::web::pages::prelude::*;

pub async fn show(mut visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    visit.prefill("email", confirmed.user().email.as_str());
    Ok(visit.render(|| {
        view! {
            <Page title=t!("choose-password")>
                <p class="lead">{t!("password-lead")}</p>
                <Form action="/account/password">
                    <Field input=Input::Email label=t!("email-address") readonly=true />
                    <Field input=Input::NewPassword label=t!("new-password") focus=true />
                    <Submit label=t!("set-password") />
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let (app, caller) = (&visit.app, &visit.caller);
    let grant = if visit.principal().await?.is_some() {
        let confirmed = visit.confirmed().await?;
        account::admit_new_password(&visit.app, &confirmed).await?;
        let password = visit.new_password().await?;
        match account::change_password_and_stay(app, caller, &confirmed, None, &password).await? {
            Ok(grant) => grant,
            Err(Unchanged::Lapsed(lapsed)) => return Err(lapsed.into()),
            Err(Unchanged::WrongPassword) => {
                return Err(Problems::at("password", t!("wrong-password")).into());
            }
        }
    } else {
        let typed = Password::new(visit.value("password"));
        account::just_changed_to(app, caller, &typed)
            .await?
            .ok_or_else(|| visit.detour("/login"))?
    };
    visit.admit(Ok(grant), None, Some(Notice::PasswordChanged)).await
}
