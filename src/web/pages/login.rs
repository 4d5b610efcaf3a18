//! Signing in and out.

use super::prelude::*;
use super::providers::ProviderButtons;
use crate::flows::journeys::sign_in::{self, Account};
use crate::web::service::apple_form_post::{FAILURE_COOKIE, Failure};

pub async fn home(visit: Visit) -> Reply {
    visit.anonymous().await?;
    Ok(visit.redirect("/login", &[]))
}

pub async fn show(visit: Visit) -> Reply {
    // It is told once.
    let failure = visit.sealed(FAILURE_COOKIE);
    visit.drop_cookie(FAILURE_COOKIE);
    if failure.is_none() {
        visit.anonymous().await?;
    }
    let forgot = visit.link("/forgot-password", &[("email", visit.value("email"))]);
    let by_mail = visit.app.settings.magic_links.enabled.then(|| visit.link("/magic-link", &[]));
    let by_mail =
        by_mail.map(|href| view! { <a class="button quiet" href=href>"Mail me a link"</a> });
    Ok(visit.render(|| {
        view! {
            <Page title="Sign in">
                {failure.map(apple_failure)}
                <Form action="/login">
                    <Field input=Input::Email label="Email address" focus=true />
                    <Field input=Input::Password label="Password" />
                    <a class="under-field" href=forgot>"Forgot your password?"</a>
                    <Submit label="Sign in" />
                </Form>
                <Alternatives><PasskeyButton /><ProviderButtons />{by_mail}</Alternatives>
                <Aside text="New here?" to="/register" label="Create an account" />
            </Page>
        }
    }))
}

fn apple_failure(Failure { description, back }: Failure) -> AnyView {
    view! {
        <p class="alert" role="alert">{words::apple_failure(&description)}</p>
        {back.map(|href| view! { <p><a class="button quiet" href=href>"Back to the app"</a></p> })}
    }
    .into_any()
}

pub async fn submit(visit: Visit) -> Reply {
    let (email, password) = Problems::both(visit.email(), visit.password())?;
    let (app, caller, account) = (&visit.app, &visit.caller, Account::Email(email));
    let admission = sign_in::with_password(app, caller, &account, &password, visit.next()).await?;
    visit.admit(admission, None, None).await
}

pub async fn sign_out(visit: Visit) -> Reply {
    match visit.end_session().await {
        Ok(()) => Ok(visit.redirect("/login", &[Notice::SignedOut.param()])),
        // Going back to the form would look as if it had worked.
        Err(fault) => Ok(super::errors::render(&visit, fault.into())),
    }
}
