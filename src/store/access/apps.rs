//! The apps that the commands made.

use sqlx::FromRow;

use crate::domain::{AppName, PublicId, Sealed, Timestamp};
use crate::store::{Conn, Result, Tx};

/// Reads a value that is new after each change to an app or to the list of groups, and null before
/// the first. A session check reads it along, and so learns whether the apps in memory are current.
pub const REVISION: &str = "(SELECT value FROM installation WHERE name = 'access_revision')";

#[derive(FromRow)]
pub struct Stored {
    pub name: AppName,
    /// An app that is deleted and made again has another.
    pub id: PublicId,
    #[sqlx(flatten)]
    pub terms: Terms,
}

#[derive(FromRow)]
pub struct Terms {
    #[sqlx(rename = "terms")]
    pub json: String,
    pub sealed_secret: Option<Sealed>,
}

pub async fn revision(conn: &mut Conn) -> Result<Option<PublicId>> {
    sql!(sqlx::AssertSqlSafe(format!("SELECT {REVISION}"))).value(conn).await
}

/// Also holds off other changes until the transaction ends.
pub async fn revise(tx: &mut Tx) -> Result<()> {
    let text = "INSERT INTO installation (name, value) VALUES ('access_revision', $1)
        ON CONFLICT (name) DO UPDATE SET value = $1";
    sql!(text, PublicId::random()).run(tx).await
}

pub async fn all(conn: &mut Conn) -> Result<Vec<Stored>> {
    sql!("SELECT * FROM apps").all(conn).await
}

pub async fn save(tx: &mut Tx, name: &AppName, terms: &Terms, now: Timestamp) -> Result<()> {
    let text = "INSERT INTO apps (name, id, terms, sealed_secret, created_at)
        VALUES ($1, $2, $3, $4, $5) ON CONFLICT (name) DO UPDATE SET terms = $3, sealed_secret = $4";
    sql!(text, name, PublicId::random(), &terms.json, &terms.sealed_secret, now).run(tx).await
}

pub async fn delete(tx: &mut Tx, name: &AppName) -> Result<()> {
    sql!("DELETE FROM apps WHERE name = $1", name).run(tx).await
}
