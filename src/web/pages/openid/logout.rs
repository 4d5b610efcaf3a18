//! An app asks for its user to be signed out.

use axum::response::{IntoResponse, Redirect};

use crate::flows::openid::logout::{self, Departure};
use crate::web::pages::errors;
use crate::web::pages::login::SignOut;
use crate::web::pages::prelude::*;

/// Unlike the endpoint itself, it takes posts from our own pages alone.
pub const CONFIRM: &str = "/oauth/sign-out";

pub async fn show(visit: Visit) -> Reply {
    let principal = visit.principal().await?;
    let departure =
        logout::judge(&visit.app, &super::parameters(&visit), principal.as_ref()).await?;
    let Some(principal) = principal.filter(|_| departure.must_ask) else {
        return leave(visit, departure).await;
    };
    let action = format!("{CONFIRM}?{}", visit.request.uri.query().unwrap_or_default());
    Ok(visit.render(|| view! { <SignOut email=principal.user.email action /> }))
}

pub async fn submit(visit: Visit) -> Reply {
    let departure = logout::judge(&visit.app, &super::parameters(&visit), None).await?;
    leave(visit, departure).await
}

async fn leave(visit: Visit, Departure { back, .. }: Departure) -> Reply {
    visit.end_session().await.map_err(|fault| errors::render(&visit, fault.into()))?;
    if let Some(back) = back {
        return Ok(Redirect::to(&back).into_response());
    }
    Ok(visit.render(|| {
        view! {
            <Page title=t!("signed-out")>
                <p class="lead">{t!("signed-out-lead")}</p>
                <a class="button" href="/login">{t!("sign-in")}</a>
            </Page>
        }
    }))
}
