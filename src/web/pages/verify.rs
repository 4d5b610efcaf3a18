//! Verifying an address, by code or by link.

use super::prelude::*;
use crate::domain::Purpose;
use crate::flows::journeys::verification::{self, Refusal};
use crate::flows::records::proofs;

pub async fn show(visit: Visit) -> Reply {
    let typed = visit.email().ok();
    let own = visit.ticket().map(|ticket| ticket.email);
    let own = own.filter(|own| typed.is_none_or(|typed| typed == *own));
    if own.is_none() {
        visit.anonymous().await?;
    }
    Ok(visit.render(|| match own {
        Some(email) => view! { <InOwnBrowser email=email.to_string() /> }.into_any(),
        None => view! { <InAnyBrowser /> }.into_any(),
    }))
}

#[component]
fn InOwnBrowser(email: String) -> impl IntoView {
    view! {
        <Page title="Check your mail">
            <Lead text="We sent a 6-digit code to" address=email.clone() />
            <MailHint />
            <Form action="/verify-email">
                <input type="hidden" name="email" value=email />
                <Field input=Input::Code label="Code" focus=true />
                <Submit label="Verify" />
                <Resend action="/verify-email/resend" />
            </Form>
            <Aside text="Wrong address?" to="/register" label="Start again" />
        </Page>
    }
}

#[component]
fn InAnyBrowser() -> impl IntoView {
    view! {
        <Page title="Verify your address">
            <p class="lead">"Enter the code from the mail, and the password you signed up with."</p>
            <MailHint />
            <Form action="/verify-email">
                <Field input=Input::Email label="Email address" focus=true />
                <Field input=Input::Code label="Code" />
                <Field input=Input::Password label="Password" />
                <Submit label="Verify" />
                <Resend action="/verify-email/resend" />
            </Form>
            <Aside text="Do not know the password?" to="/forgot-password" label="Reset it" />
        </Page>
    }
}

pub async fn show_link(mut visit: Visit) -> Reply {
    let Some(link) = proofs::inspect(&visit.app, Purpose::Verify, visit.token()).await? else {
        visit.anonymous().await?;
        return Ok(visit.dead_link("/verify-email"));
    };
    let ties = visit.ties().await?;
    let asks_password = !link.has_lost_its_sign_up && !ties.cover(&link.email, link.user);
    visit.follow(&link);
    let action = visit.request.uri.path().to_owned();
    let reset = visit.link("/forgot-password", &[("email", link.email.as_str())]);
    let password = move || {
        view! {
            <Field input=Input::Email label="Email address" readonly=true />
            <Field input=Input::Password label="The password you signed up with" focus=true />
            <a class="under-field" href=reset>"Not yours, or forgotten? Reset it"</a>
        }
    };
    Ok(visit.render(|| {
        view! {
            <Page title="Verify your address">
                <Lead text="Finish creating the account for" address=link.email.to_string() />
                <Form action>
                    {asks_password.then(password)}
                    <Submit label="Verify" />
                </Form>
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let (presented, ties, password) =
        (visit.presented()?, visit.ties().await?, visit.password().ok());
    let (app, caller) = (&visit.app, &visit.caller);
    let verified =
        verification::verify_in_browser(app, caller, &presented, &ties, password.as_ref());
    let problems = match verified.await? {
        Ok(arrival) => {
            let notice = if arrival.cleared { Notice::Cleared } else { Notice::Verified };
            return visit.admit(arrival.admission, arrival.next, Some(notice)).await;
        }
        Err(Refusal::Unproved(unproved)) => return Err(unproved.into()),
        Err(Refusal::NeedsPassword) => Problems::at("password", words::NO_PASSWORD),
        Err(Refusal::WrongPassword) => Problems::at("password", words::WRONG_SIGN_UP_PASSWORD),
    };
    Err(problems.into())
}

pub async fn resend(visit: Visit) -> Reply {
    let email = visit.email()?;
    verification::resend(&visit.app, &visit.caller, &email, visit.ticket(), visit.next()).await?;
    Ok(visit.redirect("/verify-email", &[("email", email.as_str()), Notice::Resent.param()]))
}
