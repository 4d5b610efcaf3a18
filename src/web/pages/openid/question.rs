//! The pages that ask a signed-in user for a yes or a no.

use axum::http::StatusCode;
use axum::response::Response;

use crate::flows::admission::gate::Lack;
use crate::flows::openid::authorization::{Answer, Offer};
use crate::flows::plumbing::apps::Protected;
use crate::flows::records::sessions::Principal;
use crate::web::pages::prelude::*;
use crate::web::shut_door;

/// A question that is posted back to `visit.next()`.
pub struct Question {
    pub title: Phrase,
    /// None where the user cannot go on.
    pub yes: Option<Phrase>,
    pub no: Phrase,
}

impl Question {
    pub fn to_allow(title: Phrase) -> Self {
        Self { title, yes: Some(t!("allow")), no: t!("deny") }
    }

    pub fn ask<V: IntoView + 'static>(
        self,
        visit: &Visit,
        principal: &Principal,
        body: impl FnOnce() -> V + Send + 'static,
    ) -> Response {
        let Self { title, yes, no } = self;
        let (action, sid) = (visit.value("next").to_owned(), principal.session.sid.to_string());
        let who = t!("signed-in-as", address = principal.user.email);
        let yes = yes.map(
            |label| view! { <button class="button" name="answer" value="yes">{label}</button> },
        );
        visit.render(|| {
            view! {
                <Page title>
                    <Lead text=who />
                    {body()}
                    <form method="post" action=action>
                        <input type="hidden" name="session" value=sid />
                        {yes}
                        <button class="button quiet" name="answer" value="no">{no}</button>
                    </form>
                    <Aside to="/sign-out" label=t!("use-another-account") />
                </Page>
            }
        })
    }
}

/// None if the page was shown to another account than the browser now has.
pub fn answer_of(visit: &Visit, principal: &Principal) -> Option<Answer> {
    let is_theirs = visit.value("session") == principal.session.sid.to_string();
    is_theirs.then(|| if visit.value("answer") == "yes" { Answer::Yes } else { Answer::No })
}

pub fn not_allowed(
    visit: &Visit,
    principal: &Principal,
    (target, lack): (&Protected, Lack),
    no: Phrase,
) -> Response {
    let why = shut_door::lacking(target, lack);
    let question = Question { title: t!("no-access", app = target.title()), yes: None, no };
    let mut page = question.ask(visit, principal, move || view! { <p>{why}</p> });
    *page.status_mut() = StatusCode::FORBIDDEN;
    page
}

#[component]
pub fn Offered(offer: Offer) -> impl IntoView {
    let resources = Vec::from_iter(offer.audience.resource.map(|it| it.title().to_owned()));
    view! { <div><p>{t!("it-may")}</p><Permissions scopes=offer.scopes resources /></div> }
}
