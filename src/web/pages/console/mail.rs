//! The mail that waits or has failed.

use super::prelude::*;
use crate::flows::admin::mail::{self, Unsent};

pub async fn show(desk: Desk) -> Reply {
    let page = mail::unsent(&desk.app, desk.after(), PAGE).await??;
    let pager = desk.pager("/admin/mail", page.next, &[]);
    desk.screen(t!("console-mail"), move || {
        view! {
            <p class="lead">{t!("console-mail-lead")}</p>
            {list(page.items.into_iter().map(row).collect(), t!("console-no-mail"))}
            {pager}
        }
    })
}

fn row(Unsent { id, to, queued_at, attempts, due_at, error }: Unsent) -> AnyView {
    let (to, subject) = to.unzip();
    let title: String = to.map_or(t!("console-damaged").into(), |it| it.to_string());
    let badge =
        Some(if due_at.is_some() { t!("console-mail-waits") } else { t!("console-mail-failed") });
    let tried = t!("console-mail-tried", time = words::moment(queued_at), number = attempts);
    let retry = press(
        format!("/admin/mail/{id}/retry"),
        t!("console-retry"),
        t!("console-retry-to", address = title),
    );
    view! { <Row title badge detail=facts([subject, Some(tried.into()), error.map(|it| it.replace('`', ""))])>{retry}</Row> }
        .into_any()
}

pub async fn retry(desk: Desk) -> Reply {
    mail::retry(&desk.app, desk.actor()?, desk.named("id")?).await??;
    done("/admin/mail", Notice::Mailed)
}
