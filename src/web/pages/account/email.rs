//! Changing the address.

use super::parts::Back;
use crate::domain::Purpose;
use crate::flows::account::email::{self, Refusal};
use crate::flows::records::proofs;
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;

pub async fn show(visit: Visit) -> Reply {
    let current = visit.confirmed().await?.user().email.to_string();
    Ok(visit.render(|| {
        view! {
            <Page title="Change your address">
                <Lead text="Until you confirm the new one, it stays" address=current />
                <Form action="/account/email">
                    <Field input=Input::Email label="New email address" focus=true />
                    <Submit label="Send code" />
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn request(visit: Visit) -> Reply {
    send(&visit, &[]).await
}

pub async fn resend(visit: Visit) -> Reply {
    send(&visit, &[Notice::Resent.param()]).await
}

async fn send(visit: &Visit, query: &[(&str, &str)]) -> Reply {
    let (confirmed, address) = (visit.confirmed().await?, visit.email()?);
    email::request(&visit.app, &visit.caller, &confirmed, &address).await??;
    Ok(visit.redirect("/account/email/confirm", query))
}

pub async fn show_code(visit: Visit) -> Reply {
    let pending = email::pending(&visit.app, visit.confirmed().await?.user().id).await?;
    let address = pending.ok_or_else(|| visit.redirect("/account/email", &[]))?.to_string();
    Ok(visit.render(|| {
        view! {
            <Page title="Check your mail">
                <Lead text="We sent a 6-digit code to" address=address.clone() />
                <MailHint />
                <Form action="/account/email/confirm">
                    <input type="hidden" name="email" value=address />
                    <Field input=Input::Code label="Code" focus=true />
                    <Submit label="Confirm address" />
                    <Resend action="/account/email/resend" />
                </Form>
                <Aside text="Wrong address?" to="/account/email" label="Enter another" />
            </Page>
        }
    }))
}

pub async fn show_link(visit: Visit) -> Reply {
    let user = visit.confirmed().await?.user().id;
    let link = proofs::inspect(&visit.app, Purpose::ChangeEmail, visit.token()).await?;
    let Some(link) = link.filter(|link| link.user == Some(user)) else {
        return Ok(visit.dead_link("/account/email"));
    };
    let action = visit.request.uri.path().to_owned();
    Ok(visit.render(|| {
        view! {
            <Page title="Confirm your new address">
                <Lead text="From now on you will sign in as" address=link.email.to_string() />
                <Form action><Submit label="Confirm address" /></Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn confirm(visit: Visit) -> Reply {
    let confirmed = visit.confirmed().await?;
    email::confirm(&visit.app, &visit.caller, &confirmed, &visit.presented()?).await??;
    visit.done(Notice::EmailChanged)
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Lapsed(lapsed) => lapsed.into(),
            Refusal::Unchanged => Problems::at("email", words::SAME_ADDRESS).into(),
            Refusal::Unproved => Problems::at("code", words::WRONG_CODE).into(),
            Refusal::Taken => Problems::general(words::ADDRESS_IN_USE).into(),
        }
    }
}
