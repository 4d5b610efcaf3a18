//! The components that the account pages share.

use crate::web::pages::prelude::*;

#[component]
pub fn Section(title: Phrase, children: Children) -> AnyView {
    view! { <section class="card"><h2>{title}</h2>{children()}</section> }.into_any()
}

/// One thing in a section, with a line about it and what can be done with it.
#[component]
pub fn Row(
    #[prop(into)] title: String,
    #[prop(into)] detail: String,
    #[prop(optional_no_strip)] badge: Option<Phrase>,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let badge = badge.map(|text| view! { " " <span class="badge">{text}</span> });
    view! {
        <div class="row">
            <div><strong>{title}</strong>{badge}<p class="hint">{detail}</p></div>
            {children.map(|children| children())}
        </div>
    }
    .into_any()
}

/// A link that looks like a small button. `name` says in full what it does, for a screen reader.
#[component]
pub fn Go(
    #[prop(into)] to: String,
    label: Phrase,
    name: Phrase,
    #[prop(optional)] grave: bool,
) -> AnyView {
    let class = if grave { "button quiet small grave" } else { "button quiet small" };
    view! { <a class=class href=to aria-label=name>{label}</a> }.into_any()
}

/// A small button that posts to `action`, with the `id` of what it acts on.
#[component]
pub fn Act(
    #[prop(into)] action: String,
    #[prop(optional, into)] id: Option<String>,
    label: Phrase,
    name: Phrase,
) -> AnyView {
    view! {
        <form method="post" action=action>
            <button class="button quiet small" name="id" value=id aria-label=name>{label}</button>
        </form>
    }
    .into_any()
}

#[component]
pub fn Back() -> AnyView {
    view! { <p class="aside"><a href="/account">{t!("back-to-account")}</a></p> }.into_any()
}
