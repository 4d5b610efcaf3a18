//! The operator's commands, each run beside a live server.

mod audit;
mod backup;
mod credits;
mod doctor;
mod relocation;
mod unusable_database;
mod users;

use crate::harness::*;

async fn assert_refused(installation: &Installation, command: &str, cause: &str) {
    let run = installation.run(&command.split(' ').collect::<Vec<_>>()).await;
    assert!(!run.succeeded && run.stdout.is_empty(), "{command}: {run:?}");
    assert!(run.stderr.contains(cause), "{command}: no {cause:?} in {run:?}");
}

/// One field of each record in a list.
fn column(records: &Value, field: &str) -> Value {
    records.as_array().unwrap().iter().map(|record| record[field].clone()).collect()
}

/// An installation on SQLite with a key file, whichever database the suite runs on.
async fn on_sqlite(settings: &str) -> Installation {
    Installation::new(settings).await.without("database_url").without("secret_key")
}
