//! Asks someone whose sign-in is not recent to show that it is still them.

use super::parts::Back;
use crate::flows::account::confirmation;
use crate::flows::records::accounts;
use crate::flows::records::factors::authenticator;
use crate::flows::records::sessions::Confirmed;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;

impl Visit {
    /// The signed-in user, for a sensitive change.
    pub(super) async fn confirmed(&self) -> Result<Confirmed, Stop> {
        Confirmed::of(&self.app, &self.caller, self.signed_in().await?)
            .map_err(|_| self.detour("/account/confirm").into())
    }
}

pub async fn show(mut visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    let email = principal.user.email.to_string();
    if !accounts::has_password(&visit.app, principal.user.id).await? {
        return Ok(visit.render(|| {
            view! {
                <Page title=t!("confirm-title")>
                    <Lead text=t!("confirm-mail-lead", address = email) />
                    <Form action="/account/confirm/send"><Submit label=t!("send-code") /></Form>
                    <Back />
                </Page>
            }
        }));
    }
    visit.prefill("email", &email);
    let asked = authenticator::status(&visit.app, principal.user.id).await?.is_some();
    Ok(visit.render(|| {
        view! {
            <Page title=t!("confirm-title")>
                <p class="lead">{t!("confirm-lead")}</p>
                <Form action="/account/confirm">
                    <Field input=Input::Email label=t!("email-address") readonly=true />
                    <Field input=Input::Password label=t!("password") focus=true />
                    <SecondStep asked />
                    <Submit label=t!("confirm") />
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let (principal, password) = (visit.signed_in().await?, visit.password()?);
    let second = visit.second_step().ok();
    confirmation::by_password(&visit.app, &visit.caller, &principal, &password, second)
        .await?
        .map_err(|refusal| word(refusal, "password", t!("wrong-password")))?;
    Ok(visit.onward(&[]))
}

pub async fn send_code(visit: Visit) -> Reply {
    confirmation::send_code(&visit.app, &visit.caller, &visit.signed_in().await?).await?;
    Ok(visit.redirect("/account/confirm/code", &[]))
}

pub async fn resend_code(visit: Visit) -> Reply {
    confirmation::send_code(&visit.app, &visit.caller, &visit.signed_in().await?).await?;
    Ok(visit.redirect("/account/confirm/code", &[Notice::Resent.param()]))
}

pub async fn show_code(visit: Visit) -> Reply {
    let user = visit.signed_in().await?.user;
    let (email, asked) =
        (user.email.to_string(), authenticator::status(&visit.app, user.id).await?.is_some());
    Ok(visit.render(|| {
        view! {
            <Page title=t!("confirm-title")>
                <Lead text=t!("code-sent", address = email) />
                <CodeForm
                    action="/account/confirm/code"
                    resend="/account/confirm/resend"
                    address=Address::OfSession
                    submit=t!("confirm")
                >
                    <SecondStep asked />
                </CodeForm>
                <Back />
            </Page>
        }
    }))
}

pub async fn submit_code(visit: Visit) -> Reply {
    let (principal, second) = (visit.signed_in().await?, visit.second_step().ok());
    confirmation::by_code(&visit.app, &visit.caller, &principal, visit.code()?, second)
        .await?
        .map_err(|refusal| word(refusal, "code", t!("wrong-code")))?;
    Ok(visit.onward(&[]))
}

#[component]
fn SecondStep(asked: bool) -> impl IntoView {
    asked.then(|| view! { <Field input=Input::SecondStep label=t!("second-step-code") /> })
}

fn word(refusal: confirmation::Refusal, field: &'static str, message: Phrase) -> Problems {
    match refusal {
        confirmation::Refusal::FirstStep => Problems::at(field, message),
        confirmation::Refusal::SecondStep => Problems::at("otp", t!("wrong-second-step")),
    }
}
