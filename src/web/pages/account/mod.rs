//! The account page.

use axum::Router;

use super::prelude::*;
use super::routing::{Pages, page};

pub fn routes() -> Router<Pages> {
    Router::new().route("/account", page(show))
}

async fn show(visit: Visit) -> Reply {
    let user = visit.signed_in().await?.user;
    Ok(visit.render(|| {
        view! {
            <Page title="Your account">
                <p class="lead">{user.display_name}</p>
                <Lead text="You are signed in as" address=user.email.to_string() />
                <Form action="/logout">
                    <Submit label="Sign out" />
                </Form>
            </Page>
        }
    }))
}
