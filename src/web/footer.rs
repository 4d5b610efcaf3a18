//! The operator's links, under every page.

use leptos::prelude::*;

use crate::config::Brand;

pub fn footer(brand: &Brand) -> Option<AnyView> {
    let links = brand.links();
    (!links.is_empty()).then(|| {
        let links = links.into_iter().map(|(label, href)| view! { <a href=href>{label}</a> });
        view! { <footer>{links.collect_view()}</footer> }.into_any()
    })
}
