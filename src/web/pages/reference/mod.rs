//! `/reference`: the OpenAPI document, for reading.

mod reader;

use super::prelude::*;
use crate::web::openapi;
use reader::Operation;

pub async fn show(visit: Visit) -> Reply {
    let sections = reader::sections(&openapi::document(&visit.app));
    let [before, file, after] = t!("reference-lead", file = "openapi.json").around_variable();
    Ok(visit.render(|| {
        view! {
            <Page title=t!("reference") wide=true>
                <p class="lead">{before}<a href="/openapi.json">{file}</a>{after}</p>
                {sections.into_iter().map(section).collect_view()}
            </Page>
        }
    }))
}

fn section((tag, operations): (String, Vec<Operation>)) -> AnyView {
    let part = |(heading, shape): (String, Option<String>)| {
        view! { <p class="hint">{prose(&heading)}</p> {shape.map(|shape| view! { <pre>{shape}</pre> })} }
    };
    let operation = move |Operation { route, summary, parts }| {
        view! {
            <details>
                <summary><code>{route}</code> <span class="hint">{prose(&summary)}</span></summary>
                {parts.into_iter().map(part).collect_view()}
            </details>
        }
    };
    view! { <section class="card"><h2>{tag}</h2>{operations.into_iter().map(operation).collect_view()}</section> }
        .into_any()
}

/// Sets what is between backticks as code.
fn prose(text: &str) -> AnyView {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.to_owned().into_any(),
        _ => view! { <code>{piece.to_owned()}</code> }.into_any(),
    };
    text.split('`').enumerate().map(piece).collect_view().into_any()
}
