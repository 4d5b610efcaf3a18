//! Error pages.

use axum::http::StatusCode;
use axum::response::Response;

use super::prelude::*;
use crate::web::fault::Fault;

pub async fn not_found(_: Visit) -> Reply {
    Err(Fault::NotFound.into())
}

pub async fn wrong_method(_: Visit) -> Reply {
    Err(Fault::WrongMethod.into())
}

pub fn render(visit: &Visit, mut problems: Problems) -> Response {
    let title = match problems.status {
        StatusCode::NOT_FOUND => t!("not-found"),
        StatusCode::TOO_MANY_REQUESTS => t!("please-wait"),
        status if status.is_server_error() => t!("went-wrong"),
        _ => t!("did-not-work"),
    };
    let cause = problems.general.take().map(String::from);
    let mut visit = visit.clone();
    visit.problems = problems.into();
    let home = visit.link("/login", &[]);
    visit.render(|| {
        view! {
            <Page title>
                <p class="lead">{cause}</p>
                <a class="button" href=home>{t!("back-to-start")}</a>
            </Page>
        }
    })
}
