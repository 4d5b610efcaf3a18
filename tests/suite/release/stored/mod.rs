//! A release's data opens whole, and all that its users hold still works.
//!
//! Only routes and commands are asked, so that any table may be reshaped.

mod backlog;
mod export;
mod factors;
mod grants;
mod identities;
mod imports;
mod proofs;
mod records;
mod sessions;
mod sign_ups;

use super::cast::*;
use super::fixture::{Opened, Release, each_release};
use super::likeness::assert_nothing_lost;
use super::scene::text;
use crate::harness::{Client, Installation, Request, Value, eventually, json, minutes};
pub use grants::assert_grants_work;

/// Looks at the data as the release left it, before any migration.
pub async fn assert_no_table_is_empty(release: &Release) {
    let installation = Installation::new("").await;
    release.data_for(&installation).restore(&installation).await;
    let tables = installation.db.tables().await;
    assert!(tables.iter().any(|table| table == "users"), "{tables:?}");
    for table in tables {
        let rows = installation.db.count(&table).await;
        assert!(rows > 0, "`{table}` is empty: give it a row in tests/suite/release/making");
    }
}

async fn assert_signed_in_as(browser: &Client, email: &str) {
    browser.get("/account").await.assert_status(200).assert_contains(email);
}

async fn assert_password(old: &Opened, email: &str, password: &str) {
    assert_eq!(old.anonymous().login(email, password).await.string("/user/email"), email);
}
