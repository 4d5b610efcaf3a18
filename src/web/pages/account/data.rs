//! Downloading one's data, and deleting the account.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::IntoResponse;

use super::parts::Back;
use crate::flows::account;
use crate::web::pages::prelude::*;

/// Where a confirmation leads back to. A redirect to the file would leave the password form open.
pub async fn show_export(visit: Visit) -> Reply {
    visit.confirmed().await?;
    Ok(visit.render(|| {
        view! {
            <Page title="Download your data">
                <p class="lead">"Everything we hold about you, as one JSON file."</p>
                <Form action="/account/export"><Submit label="Download my data" /></Form>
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
    let email = visit.confirmed().await?.user().email.to_string();
    Ok(visit.render(|| {
        view! {
            <Page title="Delete your account?">
                <Lead text="This permanently deletes the account and the data of" address=email />
                <Form action="/account/delete">
                    <button class="button danger">"Delete my account"</button>
                </Form>
                <Back />
            </Page>
        }
    }))
}

pub async fn delete(visit: Visit) -> Reply {
    let (app, caller) = (&visit.app, &visit.caller);
    if visit.principal().await?.is_some() || !account::has_just_deleted(app, caller).await? {
        account::delete(app, caller, &visit.confirmed().await?).await??;
    }
    visit.end_session().await?;
    Ok(visit.redirect("/login", &[Notice::Deleted.param()]))
}
