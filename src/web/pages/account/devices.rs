//! Signed-in devices and recent activity.

use super::{Act, Row, Section};
use crate::domain::PublicId;
use crate::flows::sessions;
use crate::store::audit::Entry;
use crate::store::devices::SignedInDevice;
use crate::store::sessions::Which;
use crate::web::browser_session;
use crate::web::pages::prelude::*;

#[component]
pub fn Devices(devices: Vec<SignedInDevice>, current: PublicId) -> AnyView {
    let row = move |SignedInDevice { session, device }| {
        let title = device.device_name.unwrap_or_else(|| "Unknown device".into());
        let when = match session.sid == current {
            true => "This device".to_owned(),
            false => format!("Last active {}", session.last_active_at.to_readable()),
        };
        let detail =
            facts([Some(when), Some(words::channel(session.channel).into()), device.address]);
        let name = format!("Sign out {title}");
        let id = session.sid.to_string();
        view! { <Row title detail><Act action="/account/devices/sign-out" id label="Sign out" name /></Row> }
    };
    view! {
        <Section title="Devices">
            {devices.into_iter().map(row).collect_view()}
            <form method="post" action="/account/devices/sign-out-all">
                <button class="button quiet">"Sign out everywhere"</button>
            </form>
        </Section>
    }
    .into_any()
}

#[component]
pub fn Activity(activity: Vec<Entry>) -> AnyView {
    let row = |entry: Entry| {
        let detail =
            facts([Some(entry.created_at.to_readable()), entry.device_name, entry.address]);
        view! { <Row title=words::event(entry.event) detail /> }
    };
    view! { <Section title="Recent activity">{activity.into_iter().map(row).collect_view()}</Section> }
        .into_any()
}

fn facts(facts: [Option<String>; 3]) -> String {
    facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

pub async fn sign_out(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    let gone = || Problems::general(words::NO_SUCH_DEVICE);
    let sid = visit.value("id").parse().map_err(|_| gone())?;
    if sid == principal.session.sid {
        return crate::web::pages::login::sign_out(visit).await;
    }
    sessions::end_chosen(&visit.app, &visit.caller, &principal, sid).await?.map_err(|_| gone())?;
    visit.done(Notice::DeviceSignedOut)
}

pub async fn sign_out_all(visit: Visit) -> Reply {
    let principal = visit.signed_in().await?;
    sessions::end(&visit.app, &visit.caller, principal.user.id, Which::All).await?;
    browser_session::end(&visit.app, &visit.caller, &visit.session).await?;
    Ok(visit.redirect("/login", &[Notice::SignedOutEverywhere.param()]))
}
