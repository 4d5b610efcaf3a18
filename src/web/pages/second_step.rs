//! The second step of a sign-in.

use super::prelude::*;
use crate::flows::factors::second_step::{self, Refusal};

pub const COOKIE: &str = "vestibule_second_step";

pub async fn show(visit: Visit) -> Reply {
    if visit.cookie(COOKIE).is_none() {
        return Ok(visit.redirect("/login", &[]));
    }
    Ok(visit.render(|| {
        view! {
            <Page title="One more step">
                <p class="lead">"Enter the code from your authenticator app, or one of your recovery codes."</p>
                <Form action="/login/second-step">
                    <Field input=Input::SecondStep label="Authenticator or recovery code" focus=true />
                    <Submit label="Sign in" />
                </Form>
                <Aside to="/login" label="Start again" />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    let start_again = visit.redirect("/login", &[Notice::StartAgain.param()]);
    let Some(token) = visit.cookie(COOKIE) else { return Ok(start_again) };
    let admission =
        match second_step::complete(&visit.app, &visit.caller, &token, &visit.second_step()?)
            .await?
        {
            Ok(grant) => Ok(grant),
            Err(Refusal::Denied(denied)) => Err(denied),
            Err(Refusal::StartAgain) => return Ok(start_again),
            Err(Refusal::WrongCode) => {
                return Err(Problems::at("otp", words::WRONG_SECOND_STEP).into());
            }
        };
    visit.drop_cookie(COOKIE);
    visit.admit(admission, None, None).await
}
