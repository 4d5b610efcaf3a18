//! The second step of a sign-in.

use super::prelude::*;
use super::visit::SECOND_STEP_COOKIE;
use crate::flows::journeys::second_step::{self, Refusal};

pub async fn show(visit: Visit) -> Reply {
    if visit.cookies_named(SECOND_STEP_COOKIE).is_empty() {
        return Ok(visit.redirect("/login", &[]));
    }
    Ok(visit.render(|| {
        view! {
            <Page title=t!("second-step")>
                <p class="lead">{t!("second-step-lead")}</p>
                <Form action="/login/second-step">
                    <Field input=Input::SecondStep label=t!("second-step-code") focus=true />
                    <Submit label=t!("sign-in") />
                </Form>
                <Aside to="/login" label=t!("start-again") />
            </Page>
        }
    }))
}

pub async fn submit(visit: Visit) -> Reply {
    for token in visit.cookies_named(SECOND_STEP_COOKIE) {
        let (app, caller, code) = (&visit.app, &visit.caller, visit.second_step()?);
        let admission = match second_step::complete(app, caller, &token, &code).await? {
            Ok(grant) => Ok(grant),
            Err(Refusal::Denied(denied)) => Err(denied),
            Err(Refusal::StartAgain) => continue,
            Err(Refusal::WrongCode) => {
                return Err(Problems::at("otp", t!("wrong-second-step")).into());
            }
        };
        visit.drop_cookie(SECOND_STEP_COOKIE);
        return visit.admit(admission, None, None).await;
    }
    Ok(visit.redirect("/login", &[Notice::StartAgain.param()]))
}
