//! `/account`

use super::billing::Billing;
use super::devices::{Activity, Devices};
use super::links::Links;
use super::parts::{Act, Go, Row, Section};
use super::passkeys::Passkeys;
use super::two_step::TwoStep;
use crate::flows::account::{self, Overview};
use crate::flows::records::factors::{authenticator, passkeys};
use crate::flows::records::{billing, links};
use crate::web::pages::prelude::*;

pub async fn show(mut visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    let Overview { has_password, pending_email, devices, activity } =
        account::overview(&visit.app, principal.user.id).await?;
    let (user, current) = (principal.user, principal.session.sid);
    let identities = links::list(&visit.app, user.id).await?;
    let standing = billing::standing(&visit.app, &user).await?;
    let recovery_codes = authenticator::status(&visit.app, user.id).await?;
    let passkeys = passkeys::list(&visit.app, user.id).await?;
    visit.prefill("name", &user.display_name);
    let pending = pending_email.map(|email| email.to_string());
    Ok(visit.render(|| {
        view! {
            <Page title="Your account" wide=true>
                <div class="row">
                    <Lead text="Signed in as" address=user.email.to_string() />
                    <form method="post" action="/logout">
                        <button class="button quiet small">"Sign out"</button>
                    </form>
                </div>
                <Section title="Profile">
                    <form method="post" action="/account" class="inline" novalidate>
                        <Field input=Input::Name label="Name" />
                        <Submit label="Save" />
                    </form>
                </Section>
                <Section title="Signing in">
                    <Credentials email=user.email.to_string() has_password pending />
                    <TwoStep recovery_codes />
                    <Passkeys passkeys />
                    <Links identities />
                </Section>
                <Billing standing />
                <Devices devices current />
                <Activity activity />
                <YourData />
            </Page>
        }
    }))
}

#[component]
fn Credentials(email: String, has_password: bool, pending: Option<String>) -> AnyView {
    let (state, label) = match has_password {
        true => ("Changing it signs your other devices out.", "Change"),
        false => ("You have none yet.", "Set"),
    };
    let pending = pending.map(|email| {
        view! {
            <Row title="New address" badge=Some("Pending") detail=email>
                <Go to="/account/email/confirm" label="Confirm" name="Confirm new address" />
            </Row>
        }
    });
    view! {
        <Row title="Email address" detail=email>
            <Go to="/account/email" label="Change" name="Change email address" />
        </Row>
        {pending}
        <Row title="Password" detail=state>
            <Go to="/account/password" label name=format!("{label} password") />
        </Row>
    }
    .into_any()
}

#[component]
fn YourData() -> AnyView {
    view! {
        <Section title="Your data">
            <Row title="Download" detail="Everything we hold about you, as one JSON file.">
                <Act action="/account/export" label="Download" name="Download my data" />
            </Row>
            <Row title="Delete account" detail="This cannot be undone.">
                <Go to="/account/delete" label="Delete" name="Delete my account" grave=true />
            </Row>
        </Section>
    }
    .into_any()
}

pub async fn rename(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    account::rename(&visit.app, &principal, &visit.name()?).await??;
    visit.done(Notice::Saved)
}
