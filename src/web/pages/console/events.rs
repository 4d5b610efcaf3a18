//! The audit trail, and its export.

use std::sync::Arc;

use axum::body::Body;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::IntoResponse;
use futures_util::stream::{self, StreamExt};

use super::organizations;
use super::prelude::*;
use crate::domain::{EventKind, Timestamp, days};
use crate::flows::App;
use crate::flows::admin::trail::{self, Filter, Listed, Query};
use crate::web::pages::account::activity::title;

const FILTERS: [&str; 5] = ["user", "actor", "kind", "from", "to"];

pub async fn show(mut desk: Desk) -> Reply {
    let (mut rows, mut next, now) = (Vec::new(), None, desk.app.now());
    match filter(&desk).await? {
        Ok(filter) => {
            let page = trail::search(&desk.app, &filter, desk.after(), PAGE).await??;
            (rows, next) =
                (page.items.into_iter().map(|it| row(now, it, true)).collect(), page.next);
        }
        Err(problems) => desk.complain(problems),
    }
    let mut kinds =
        Vec::from_iter(EventKind::ALL.iter().map(|it| (it.to_string(), title(*it).to_string())));
    kinds.sort_by(|one, other| one.1.cmp(&other.1));
    let filters = [
        Entry::new("user", t!("console-user"), Kind::Line),
        Entry::new("actor", t!("console-actor"), Kind::Line).hint(t!("console-actor-hint")),
        Entry::new("kind", t!("console-kind"), choices(t!("console-any"), kinds)),
        Entry::new("from", t!("console-from"), Kind::Date),
        Entry::new("to", t!("console-to"), Kind::Date),
    ];
    let filters = filters.map(|it| {
        let value = desk.value(it.name);
        desk.entry(it, value)
    });
    let pager = desk.pager("/admin/events", next, &FILTERS);
    let export = with_query("/admin/events.csv", &FILTERS.map(|name| (name, desk.value(name))));
    desk.screen(t!("console-events"), move || {
        view! {
            <form class="card filters" role="search" action="/admin/events">
                {filters}
                <button class="button">{t!("console-filter")}</button>
            </form>
            <div class="actions"><a class="button quiet small" href=export>{t!("console-export")}</a></div>
            {list(rows, t!("console-no-events"))}
            {pager}
        }
    })
}

async fn filter(desk: &Desk) -> Result<Result<Filter, Problems>, Stop> {
    let span = Problems::both(desk.filter("from"), desk.filter::<Timestamp>("to"));
    let (event, (since, last_day)) = match Problems::both(desk.filter("kind"), span) {
        Ok(read) => read,
        Err(problems) => return Ok(Err(problems)),
    };
    let [user, actor] =
        ["user", "actor"].map(|name| Some(desk.value(name).trim()).filter(|it| !it.is_empty()));
    let query = Query { user, actor, event, since, until: last_day.map(|day| day + days(1)) };
    Ok(query
        .resolve(&desk.app)
        .await?
        .map_err(|(field, why)| Problems::at(field, sentence(why.cause()))))
}

pub fn row(
    now: Timestamp,
    Listed { entry, uuid, email, actor_email, .. }: Listed,
    names_user: bool,
) -> AnyView {
    let user = uuid.filter(|_| names_user).map(|uuid| match email {
        Some(email) => {
            view! { " · " <a href=format!("/admin/users/{uuid}")>{email.to_string()}</a> }
                .into_any()
        }
        None => view! { " · " {t!("console-deleted-user", id = uuid)} }.into_any(),
    });
    let organization = entry.organization_id.map(|id| {
        view! { " · " <a href=organizations::path(id)>{t!("organization")}</a> }
    });
    let actor = actor_email
        .map(|it| it.to_string())
        .or(entry.actor)
        .map(|it| t!("console-by", actor = it).into());
    let detail = entry.detail.filter(|_| entry.event != EventKind::Deleted);
    let detail = facts([detail, actor, entry.device_name, entry.address]);
    view! {
        <div class="row">
            <div><strong>{title(entry.event)}</strong>{user}{organization}<p class="hint">{detail}</p></div>
            {time(now, entry.created_at)}
        </div>
    }
    .into_any()
}

/// It is sent as it is read, so a failure on the way breaks the download off.
pub async fn export(desk: Desk) -> Reply {
    let Ok(filter) = filter(&desk).await? else { return show(desk).await };
    let heading = "time,event,detail,user_id,email,actor,actor_email,channel,address,device,organization_id\n";
    let app = Arc::clone(&desk.app);
    let parts = stream::try_unfold(Some(None), move |after: Option<Option<String>>| {
        let (app, filter) = (Arc::clone(&app), filter.clone());
        async move {
            let Some(after) = after else { return Ok(None) };
            let part = lines(&app, &filter, after.as_deref()).await;
            let (text, next) =
                part.inspect_err(|error| tracing::error!(%error, "an export of events broke off"))?;
            anyhow::Ok(Some((text, next.map(Some))))
        }
    });
    let headers = [
        (CONTENT_TYPE, "text/csv; charset=utf-8"),
        (CONTENT_DISPOSITION, "attachment; filename=\"events.csv\""),
    ];
    Ok((headers, Body::from_stream(stream::iter([Ok(heading.into())]).chain(parts)))
        .into_response())
}

async fn lines(
    app: &App,
    filter: &Filter,
    after: Option<&str>,
) -> anyhow::Result<(Vec<u8>, Option<String>)> {
    fn text(value: Option<impl ToString>) -> String {
        crate::domain::as_text_cell(&value.map(|it| it.to_string()).unwrap_or_default())
    }
    let page = trail::search(app, filter, after, 1000).await??;
    let mut csv = csv::Writer::from_writer(Vec::new());
    for Listed { entry, uuid, email, actor_email, .. } in page.items {
        csv.write_record([
            entry.created_at.to_iso_millis(),
            entry.event.to_string(),
            text(entry.detail),
            text(uuid),
            text(email),
            text(entry.actor),
            text(actor_email),
            text(entry.channel),
            text(entry.address),
            text(entry.device_name),
            text(entry.organization_id),
        ])?;
    }
    Ok((csv.into_inner()?, page.next))
}
