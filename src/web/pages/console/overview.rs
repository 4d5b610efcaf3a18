//! How things stand, and what needs attention.

use super::chart::{charts, grouped};
use super::prelude::*;
use crate::domain::{UserStatus, minutes};
use crate::flows::admin::directory::{self, Filter, Query};
use crate::flows::admin::upkeep::doctor::{self, Finding, Status};
use crate::flows::admin::{census, groups};
use crate::flows::records::apps;

pub async fn show(desk: Desk) -> Reply {
    let census = census::current(&desk.app).await?;
    let totals = [
        (t!("console-users"), census.totals.users),
        (t!("console-active-users"), census.totals.active_users),
        (t!("console-sessions"), census.totals.sessions),
    ];
    let totals = totals.map(|(label, count)| view! { <div class="card"><dt>{label}</dt><dd>{grouped(count)}</dd></div> });
    let age = desk.app.now().since(census.taken_at);
    let age = (age >= minutes(1))
        .then(|| view! { <p class="hint">{t!("console-counted", ago = ago(age))}</p> });
    let (steps, attention) =
        (next_steps(&desk, census.totals.users).await?, attention(&desk).await?);
    desk.screen(t!("console-overview"), move || {
        view! {
            <dl class="thirds totals">{totals}</dl>
            {age}
            {(!steps.is_empty()).then(|| view! { <Section title=t!("console-next-steps")>{steps}</Section> })}
            <Section title=t!("console-attention")>
                {or_else(attention, t!("console-all-well"))}
                <p class="closing"><a href="/admin/doctor">{t!("console-run-checks")}</a></p>
            </Section>
            {charts(&census)}
        }
    })
}

/// They show until there are both an app and someone else to use it.
async fn next_steps(desk: &Desk, users: i64) -> Result<Vec<AnyView>, Stop> {
    let (has_app, has_company) = (!apps::current(&desk.app).await?.all.is_empty(), users > 1);
    let has_group = has_app && has_company || groups::names(&desk.app).await?.len() > 1;
    let steps = [
        (has_group, "/admin/groups", t!("console-step-group"), t!("console-step-group-why")),
        (has_app, "/admin/new-app", t!("console-new-app"), t!("console-step-app-why")),
        (
            has_company,
            "/admin/invitations",
            t!("console-invite-someone"),
            t!("console-step-invite-why"),
        ),
    ];
    let open = steps.into_iter().filter(|(is_done, ..)| !is_done);
    Ok(open
        .map(|(_, to, title, why)| entry(to.into(), title.into(), None, why.into(), ()))
        .collect())
}

async fn attention(desk: &Desk) -> Result<Vec<AnyView>, Stop> {
    let filter = Filter { status: Some(UserStatus::Waiting), ..Filter::default() };
    let waiting =
        directory::find(&desk.app, &Query { filter, ..Query::default() }, None, 5).await??.page;
    let approve = |it: &directory::Listed| {
        let name = t!("console-approve-user", address = it.user.email);
        user_entry(&it.user, press(path_of(&it.user) + "/approve", t!("console-approve"), name))
    };
    let more = waiting.next.map(|_| {
        entry(
            "/admin/users?status=waiting".into(),
            t!("console-more-waiting").into(),
            None,
            String::new(),
            (),
        )
    });
    let findings = doctor::glance(&desk.app).await.map_err(crate::flows::Error::from)?;
    Ok(waiting
        .items
        .iter()
        .map(approve)
        .chain(more)
        .chain(findings.into_iter().map(finding))
        .collect())
}

pub async fn show_doctor(desk: Desk) -> Reply {
    let rows = doctor::examine_running(&desk.app).await.into_iter().map(finding).collect();
    desk.screen(t!("console-checks"), move || list(rows, t!("console-all-well")))
}

fn finding(Finding { check, status, detail: said, remedy }: Finding) -> AnyView {
    let badge = match status {
        Status::Ok => t!("console-fine"),
        Status::Warning => t!("console-warning"),
        Status::Problem => t!("console-problem"),
    };
    let mail = (check == "outbox" && status != Status::Ok).then(
        || view! { <Go to="/admin/mail" label=t!("console-mail") name=t!("console-see-mail") /> },
    );
    let detail = remedy.unwrap_or(&check).replace('`', "");
    let badge = view! { <span class=if status == Status::Ok { "badge" } else { "badge amiss" }>{badge}</span> };
    view! {
        <div class="row">
            <div><strong>{sentence(said)}</strong> " " {badge}<p class="hint">{detail}</p></div>
            {mail}
        </div>
    }
    .into_any()
}
