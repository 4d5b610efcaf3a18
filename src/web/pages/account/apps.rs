//! The apps that the user may open.

use std::sync::Arc;

use super::parts::{Go, Row, Section};
use crate::flows::plumbing::apps::Protected;
use crate::web::pages::prelude::*;

#[component]
pub fn Apps(apps: Vec<Arc<Protected>>) -> impl IntoView {
    let rows = apps.iter().filter_map(|app| {
        let (url, title) = (app.terms.url.as_ref()?, app.title().to_owned());
        let (detail, name) = (url.url().authority().to_owned(), t!("open-app", app = title));
        Some((title, detail, url.as_written(), name))
    });
    let rows: Vec<_> = rows.collect();
    let row = |(title, detail, to, name): (String, String, String, Phrase)| {
        view! { <Row title detail><Go to label=t!("open") name /></Row> }
    };
    (!rows.is_empty()).then(|| {
        view! { <Section title=t!("your-apps")>{rows.into_iter().map(row).collect_view()}</Section> }
    })
}
