//! The list of apps.

use super::prelude::*;
use crate::flows::records::apps;

pub async fn show(desk: Desk) -> Reply {
    let known = apps::current(&desk.app).await?;
    let rows = known.all.iter().map(|it| {
        let who = it
            .terms
            .groups
            .as_deref()
            .and_then(joined)
            .unwrap_or_else(|| t!("console-everyone").into());
        let detail = facts([it.terms.url.as_ref().map(|url| url.as_str().to_owned()), Some(who)]);
        let badge = it.id.is_none().then(|| t!("console-in-settings"));
        entry(format!("/admin/apps/{}", it.name), it.title().into(), badge, detail, ())
    });
    let rows = list(rows.collect(), t!("console-no-apps"));
    desk.screen(t!("console-apps"), move || {
        view! { <div class="actions"><a class="button small" href="/admin/new-app">{t!("console-new-app")}</a></div> {rows} }
    })
}
