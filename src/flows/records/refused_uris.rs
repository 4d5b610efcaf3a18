//! The last redirect URI that each app was refused, for whoever is setting it up.

use crate::domain::{Timestamp, days, minutes};
use crate::flows::plumbing::apps::Protected;
use crate::flows::prelude::*;

const LAST: Handoff<(String, Timestamp)> = Handoff::new("refused redirect URI", days(7));
/// Anyone can cause the write.
const NOTES: limits::Rule = limits::Rule::new("refused_uris", 30, minutes(5)).always();

pub async fn note(app: &App, of: &Protected, sent: &str) -> Result<()> {
    if limits::within_limit(NOTES.on(app, &of.key).admit().await)? {
        let refused = (sent.to_owned(), app.now());
        app.db.write(async |tx| LAST.put(app, tx, &of.key, None, &refused).await).await?;
    }
    Ok(())
}

pub async fn last(app: &App, of: &Protected) -> Result<Option<(String, Timestamp)>> {
    LAST.peek(app, &mut *app.db.read().await?, &of.key).await
}
