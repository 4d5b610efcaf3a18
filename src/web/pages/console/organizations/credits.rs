//! An organization's credits.

use super::path;
use crate::domain::{Name, PublicId, Timestamp};
use crate::flows::admin::credits::{self, Posted, Posting};
use crate::web::pages::console::prelude::*;

pub fn row(now: Timestamp, Posted { credit, .. }: Posted) -> AnyView {
    let (title, detail) = (format!("{:+}", credit.amount), credit.note.unwrap_or_default());
    view! { <Row title detail>{time(now, credit.created_at)}</Row> }.into_any()
}

pub async fn show(desk: Desk) -> Reply {
    let (of, now) = (desk.existing_organization().await?, desk.app.now());
    let page = credits::ledger(&desk.app, &of, desk.after(), PAGE).await??;
    let rows = page.items.into_iter().map(|it| row(now, it)).collect();
    let pager = desk.pager(desk.request.uri.path(), page.next, &[]);
    // Sending the form twice must not post twice.
    let key = view! { <input type="hidden" name="key" value=PublicId::random().to_string() /> };
    let fields = vec![
        key.into_any(),
        desk.entry(
            Entry::new("amount", t!("console-amount"), Kind::Line).hint(t!("console-amount-hint")),
            "",
        ),
        desk.entry(Entry::new("note", t!("console-note"), Kind::Line), ""),
    ];
    let form = desk.editor(fields, None, t!("console-post"), path(of.id));
    desk.screen(t!("console-credits-of", name = of.name), move || {
        view! {
            <Lead text=t!("console-balance", number = of.balance) />
            {form}
            {list(rows, t!("console-no-credits"))}
            {pager}
        }
    })
}

pub async fn post(desk: Desk) -> Reply {
    let (by, id) = (desk.actor()?, desk.named("organization")?);
    let amount =
        desk.field("amount").parse().map_err(|_| Problems::at("amount", t!("console-bad-amount")));
    let note = Name::optional(desk.field("note"), Name::MAX);
    let note = note.map_err(|fault| Problems::at("note", sentence(format!("it {fault}"))));
    let (amount, note) = Problems::both(amount, note)?;
    let posting = Posting { amount, note, key: desk.field("key").parse().ok() };
    credits::post(&desk.app, by, id, posting).await?.map_err(beside("amount"))?;
    done(desk.request.uri.path(), Notice::Done)
}
