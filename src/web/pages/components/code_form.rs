//! The form that takes a mailed code.

use leptos::prelude::*;

use super::captcha::Captcha;
use super::form::{Field, Form, Input, Submit};
use crate::web::pages::visit::Visit;
use crate::words::{Phrase, t};

/// How the form comes by the address that the code went to.
pub enum Address {
    OfSession,
    Known(String),
    Typed { focus: bool },
}

/// `resend` takes the same form, to ask for another mail. `children` are fields after the code.
#[component]
pub fn CodeForm(
    action: &'static str,
    resend: &'static str,
    address: Address,
    submit: Phrase,
    #[prop(optional)] children: Option<Children>,
) -> AnyView {
    let focus = matches!(address, Address::Typed { focus: true });
    let address = match address {
        Address::OfSession => None,
        Address::Known(own) => {
            Some(view! { <input type="hidden" name="email" value=own /> }.into_any())
        }
        Address::Typed { .. } => {
            Some(view! { <Field input=Input::Email label=t!("email-address") focus /> }.into_any())
        }
    };
    let visit: Visit = expect_context();
    // Most people never ask for another mail, so the widget waits until someone has.
    let captcha = visit.problems.lacks_captcha.then(|| view! { <Captcha /> });
    let hint = visit.app.settings.smtp.url.is_none().then(|| {
        let [before, folder, after] = t!("no-smtp", folder = "mail").around_variable();
        view! { <p class="hint-box">{before}<code>{folder}</code>{after}</p> }
    });
    view! {
        {hint}
        <Form action>
            {address}
            <Field input=Input::Code label=t!("code") focus=!focus />
            {children.map(|children| children())}
            <Submit label=submit />
            {captcha}
            <button type="submit" class="button quiet" formaction=resend>{t!("resend-code")}</button>
        </Form>
    }
    .into_any()
}
