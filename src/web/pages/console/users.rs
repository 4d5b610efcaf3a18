//! The list of users.

use super::prelude::*;
use crate::domain::UserStatus;
use crate::flows::admin::directory::{self, Filter, Found, Query};
use crate::flows::admin::groups;

pub async fn show(mut desk: Desk) -> Reply {
    let read = Problems::both(desk.filter("group"), desk.filter("status"));
    let (group, status) = read.map_err(|problems| desk.complain(problems)).unwrap_or_default();
    let filter = Filter { group, status, ..Filter::default() };
    let query = Query {
        text: desk.value("search").into(),
        filter,
        is_newest_first: true,
        is_thorough: false,
    };
    let Found { page, is_by_words } =
        directory::find(&desk.app, &query, desk.after(), PAGE).await??;
    let now = desk.app.now();
    let made =
        |at| view! { <span class="hint">{t!("console-created")} ": " {time(now, at)}</span> };
    let rows = page.items.iter().map(|it| user_entry(&it.user, made(it.user.created_at))).collect();
    let pager = desk.pager("/admin/users", page.next, &["search", "group", "status"]);

    let groups =
        groups::names(&desk.app).await?.into_iter().map(|it| (it.to_string(), it.to_string()));
    let statuses =
        [UserStatus::Active, UserStatus::Waiting, UserStatus::Unverified, UserStatus::Deactivated];
    let statuses = statuses.map(|it| (it.to_string(), status_name(it).into()));
    let filters = [
        Entry::new("search", t!("console-search-label"), Kind::Line),
        Entry::new("group", t!("console-group"), choices(t!("console-any"), groups)),
        Entry::new("status", t!("console-status"), choices(t!("console-any"), statuses)),
    ];
    let filters = filters.map(|it| {
        let value = desk.value(it.name);
        desk.entry(it, value)
    });
    let by_words = is_by_words.then(|| view! { <p class="hint">{t!("console-by-words")}</p> });
    desk.screen(t!("console-users"), move || {
        view! {
            <form class="card filters" role="search" action="/admin/users">
                {filters}
                <button class="button">{t!("console-search")}</button>
            </form>
            {by_words}
            {list(rows, t!("console-no-users"))}
            {pager}
        }
    })
}
