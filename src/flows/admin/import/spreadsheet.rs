//! Writes every user as a row of CSV for people to read. It holds no secret.

use std::io::Write;

use anyhow::Context;

use super::belongings::Belongings;
use super::export::for_each_user;
use crate::domain::{Timestamp, as_text_cell};
use crate::flows::prelude::*;
use crate::store::transfer::Account;

const HEADER: &str = "id uuid email email_verified active two_step name first_name last_name \
    username groups providers user_type created_at last_login_at old_id";

pub async fn export_csv(app: &App, out: &mut dyn Write) -> Result<u64> {
    let failed = "cannot write the export";
    // Without this mark, Excel reads the file in the machine's code page.
    out.write_all("\u{feff}".as_bytes()).context(failed)?;
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    writer.write_record(HEADER.split(' ')).context(failed)?;
    let count = for_each_user(app, |account, belongings| {
        writer
            .write_record(row(account, &belongings).map(|cell| as_text_cell(&cell)))
            .context(failed)
    });
    let count = count.await?;
    writer.flush().context(failed)?;
    Ok(count)
}

fn row(user: Account, has: &Belongings) -> [String; 16] {
    let time = |at: Option<Timestamp>| at.map(Timestamp::to_iso_seconds).unwrap_or_default();
    let groups: Vec<_> = has.groups.iter().map(|it| it.group_name.as_str()).collect();
    let providers: Vec<_> = has.identities.iter().map(|it| &*it.provider).collect();
    [
        user.id.map(|id| id.0.to_string()).unwrap_or_default(),
        user.uuid.to_string(),
        user.email.to_string(),
        user.verified_at.is_some().to_string(),
        (user.deactivated_at.is_none() && user.waiting_since.is_none()).to_string(),
        has.authenticator.is_some().to_string(),
        user.display_name,
        user.first_name.unwrap_or_default(),
        user.last_name.unwrap_or_default(),
        user.login_name.unwrap_or_default(),
        groups.join(","),
        providers.join(","),
        user.user_type.to_string(),
        time(Some(user.created_at)),
        time(user.last_login_at),
        has.legacy.as_ref().and_then(|it| it.source_id.clone()).unwrap_or_default(),
    ]
}
