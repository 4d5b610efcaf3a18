//! Signed-in devices and recent activity.

use super::parts::{Act, Row, Section};
use crate::domain::PublicId;
use crate::flows::account::Entry;
use crate::flows::records::sessions::{self, NotEnded, SignedInDevice, Which};
use crate::web::pages::prelude::*;

#[component]
pub fn Devices(mut devices: Vec<SignedInDevice>, current: PublicId) -> AnyView {
    let now = expect_context::<Visit>().app.now();
    devices.sort_by_key(|SignedInDevice { session, .. }| {
        (session.sid != current, now.since(session.last_active_at))
    });
    let row = move |SignedInDevice { session, device }| {
        let title = device.device_name.unwrap_or_else(|| "Unknown device".into());
        let badge = (session.sid == current).then_some("This device");
        let active = format!("Active {}", words::ago(now.since(session.last_active_at)));
        let channel = words::channel(session.channel).into();
        let detail = facts([badge.is_none().then_some(active), Some(channel), device.address]);
        let name = format!("Sign out {title}");
        let id = session.sid.to_string();
        view! {
            <Row title badge detail>
                <Act action="/account/devices/sign-out" id label="Sign out" name />
            </Row>
        }
    };
    view! {
        <Section title="Devices">
            {devices.into_iter().map(row).collect_view()}
            <form method="post" action="/account/devices/sign-out-all" class="closing">
                <button class="button quiet small">"Sign out everywhere"</button>
            </form>
        </Section>
    }
    .into_any()
}

#[component]
pub fn Activity(activity: Vec<Entry>) -> AnyView {
    let now = expect_context::<Visit>().app.now();
    let row = move |Entry { event, device_name, address, created_at: at, .. }| {
        view! {
            <Row title=words::event(event) detail=facts([device_name, address])>
                <time class="hint" datetime=at.to_iso_millis() title=at.to_readable()>
                    {words::ago(now.since(at))}
                </time>
            </Row>
        }
    };
    view! { <Section title="Recent activity">{activity.into_iter().map(row).collect_view()}</Section> }
        .into_any()
}

fn facts(facts: impl IntoIterator<Item = Option<String>>) -> String {
    facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

pub async fn sign_out(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    let gone = || Problems::general(words::NO_SUCH_DEVICE);
    let sid = visit.value("id").parse().map_err(|_| gone())?;
    if sid == principal.session.sid {
        return crate::web::pages::login::sign_out(visit).await;
    }
    match sessions::end_chosen(&visit.app, &visit.caller, &principal, sid).await? {
        Ok(()) | Err(NotEnded::AlreadyEnded) => visit.done(Notice::DeviceSignedOut),
        Err(NotEnded::NoSuchSession | NotEnded::NotTheirs) => Err(gone().into()),
    }
}

pub async fn sign_out_all(visit: Visit) -> Reply {
    let (app, caller) = (&visit.app, &visit.caller);
    if visit.principal().await?.is_some() || !sessions::has_just_ended_all(app, caller).await? {
        sessions::end(app, caller, visit.signed_in().await?.user.id, Which::All).await?;
    }
    visit.end_session().await?;
    Ok(visit.redirect("/login", &[Notice::SignedOutEverywhere.param()]))
}
