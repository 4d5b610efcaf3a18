//! Changing the address.

use super::parts::Back;
use crate::flows::account::email::{self, Refusal};
use crate::web::pages::prelude::*;
use crate::web::pages::problems::Stop;

pub async fn show(visit: Visit) -> Reply {
    let current = visit.confirmed().await?.user().email.to_string();
    Ok(visit.render(|| {
        view! {
            <Page title=t!("change-address-title")>
                <Lead text=t!("change-address-lead", address = current) />
                <Form action="/account/email">
                    <Field input=Input::Email label=t!("new-email-address") focus=true />
                    <Submit label=t!("send-code") />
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
            <Page title=t!("check-mail")>
                <Lead text=t!("code-sent", address = address) />
                <CodeForm
                    action="/account/email/confirm"
                    resend="/account/email/resend"
                    address=Address::Known(address)
                    submit=t!("confirm-address")
                />
                <Aside text=t!("wrong-address") to="/account/email" label=t!("enter-another") />
            </Page>
        }
    }))
}

pub async fn show_link(visit: Visit) -> Reply {
    let user = visit.confirmed().await?.user().id;
    let Some(link) = email::inspect(&visit.app, user, visit.token()).await? else {
        return Ok(visit.dead_link("/account/email"));
    };
    let action = visit.request.uri.path().to_owned();
    Ok(visit.render(|| {
        view! {
            <Page title=t!("confirm-address-title")>
                <Lead text=t!("confirm-address-lead", address = link.email) />
                <Form action><Submit label=t!("confirm-address") /></Form>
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
            Refusal::Unverified => Self::to("/verify-email"),
            Refusal::Unchanged => Problems::at("email", t!("same-address")).into(),
            Refusal::ForeignDomain => Problems::general(t!("foreign-domain")).into(),
            Refusal::Unproved => Problems::at("code", t!("wrong-code")).into(),
            Refusal::Taken => Problems::general(t!("address-in-use")).into(),
        }
    }
}
