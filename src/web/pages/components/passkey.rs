//! What `passkeys.js` needs on a page.

use leptos::prelude::*;

use super::form::Form;
use crate::web::assets;
use crate::web::pages::visit::Visit;
use crate::words::t;

/// The script, which also reveals whatever is marked `data-needs-passkeys`.
#[component]
pub fn PasskeyScript() -> impl IntoView {
    let visit: Visit = expect_context();
    let src = visit.assets.url(assets::PASSKEYS_SCRIPT);
    visit.app.has_passkeys().then(|| view! { <script type="module" src=src></script> })
}

/// What a passkey form holds for the script to fill in.
#[component]
pub fn PasskeyFields(ceremony: &'static str) -> AnyView {
    view! {
        <input type="hidden" name="state" />
        <input type="hidden" name="credential" data-ceremony=ceremony />
        <p class="alert" role="alert" hidden>{t!("passkey-not-used")}</p>
        <PasskeyScript />
    }
    .into_any()
}

#[component]
pub fn PasskeyButton(#[prop(optional)] primary: bool) -> impl IntoView {
    let class = if primary { "button" } else { "button quiet" };
    expect_context::<Visit>().app.has_passkeys().then(|| {
        view! {
            <div data-needs-passkeys hidden>
                <Form action="/login/passkey">
                    <PasskeyFields ceremony="get" />
                    <button class=class>{t!("use-passkey")}</button>
                </Form>
            </div>
        }
    })
}
