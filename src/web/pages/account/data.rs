//! Downloading one's data, and deleting the account.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::IntoResponse;

use super::parts::Back;
use crate::flows::account::{self, Undeleted};
use crate::flows::records::organizations::{self, Refusal};
use crate::web::pages::prelude::*;

/// Where a confirmation leads back to. A redirect to the file would leave the password form open.
pub async fn show_export(visit: Visit) -> Reply {
    visit.confirmed().await?;
    Ok(visit.render(|| {
        view! {
            <Page title=t!("download-title")>
                <p class="lead">{t!("download-lead")}</p>
                <Form action="/account/export"><Submit label=t!("download-data") /></Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn export(visit: Visit) -> Reply {
    let data = account::export(&visit.app, &visit.caller, &visit.confirmed().await?).await??;
    let headers = [
        (CONTENT_TYPE, "application/json"),
        (CONTENT_DISPOSITION, "attachment; filename=\"account.json\""),
    ];
    Ok((headers, format!("{data:#}\n")).into_response())
}

pub async fn show_delete(visit: Visit) -> Reply {
    let user = visit.confirmed().await?.user().clone();
    let (email, own) = (user.email, organizations::of_user(&visit.app, user.id).await?);
    let leaving = (!own.is_empty()).then(|| view! { <p class="lead">{t!("delete-leaves")}</p> });
    Ok(visit.render(|| {
        view! {
            <Page title=t!("delete-question")>
                <Lead text=t!("delete-lead", address = email) />
                {leaving}
                <Form action="/account/delete">
                    <button class="button danger">{t!("delete-my-account")}</button>
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn delete(visit: Visit) -> Reply {
    let (app, caller) = (&visit.app, &visit.caller);
    if visit.principal().await?.is_some() || !account::has_just_deleted(app, caller).await? {
        match account::delete(app, caller, &visit.confirmed().await?).await? {
            Ok(()) => {}
            Err(Undeleted::Lapsed(lapsed)) => return Err(lapsed.into()),
            Err(Undeleted::LastOwner(last)) => return Err(Refusal::from(last).into()),
        }
    }
    visit.end_session().await?;
    Ok(visit.redirect("/login", &[Notice::Deleted.param()]))
}
