//! What an app may do, in words.

use leptos::prelude::*;

use crate::domain::{Scope, Scopes};
use crate::words::t;

/// `resources` are the titles of the other apps that it may open.
#[component]
pub fn Permissions(scopes: Scopes, resources: Vec<String>) -> AnyView {
    let scoped = scopes.iter().filter_map(|name| match name.parse() {
        // Any token tells who its user is, and `offline_access` is a matter of how long.
        Ok(Scope::OpenId | Scope::Offline) => None,
        Ok(Scope::Email) => Some(t!("may-see-email")),
        Ok(Scope::Profile) => Some(t!("may-see-profile")),
        Ok(Scope::Groups) => Some(t!("may-see-groups")),
        Ok(Scope::Organization) => Some(t!("may-see-organization")),
        Ok(Scope::Subscription) => Some(t!("may-see-subscription")),
        Err(_) => Some(t!("may-use-scope", scope = name)),
    });
    let opened = resources.iter().map(|title| t!("may-open", app = title));
    let term = if scopes.has(Scope::Offline) { t!("may-stay") } else { t!("may-until-sign-out") };
    let all = [t!("may-know-you")].into_iter().chain(opened).chain(scoped).chain([term]);
    view! { <ul class="permissions">{all.map(|it| view! { <li>{it}</li> }).collect_view()}</ul> }
        .into_any()
}
