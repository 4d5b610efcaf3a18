//! Copies SQLite to an empty PostgreSQL. Tables, columns and their order come from the catalogue,
//! so a migration needs no change here.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};
use futures_util::TryStreamExt;
use sqlx::any::AnyRow;
use sqlx::{AssertSqlSafe, Connection, FromRow, PgConnection, Row};

use super::database::migrate_postgres;
use super::{Conn, Database, location};
use crate::domain::Secret;

const CHUNK: usize = 256 * 1024;

#[derive(FromRow)]
struct Table {
    name: String,
    columns: Vec<String>,
    identity: Option<String>,
    /// The other tables that its foreign keys point to.
    parents: Vec<String>,
}

/// Reads one snapshot and writes one transaction, schema included: a failure leaves nothing.
pub async fn copy(source: &Database, target: &Secret) -> Result<BTreeMap<String, u64>> {
    let (_, mut target) = location::reach(target).await?;
    let mut writing = target.begin().await?;
    if let Some(table) = tables(&mut writing).await?.first() {
        bail!(
            "the PostgreSQL database is not empty: it has the table `{}`. Create a new one, and \
             start no server on it before the move",
            table.name
        );
    }
    migrate_postgres(&mut *writing).await.context("cannot create the tables")?;

    let mut reader = source.read().await?;
    let mut snapshot = reader.begin().await?;
    let (mut waiting, mut copied) = (tables(&mut writing).await?, BTreeMap::new());
    while !waiting.is_empty() {
        let is_ready = |table: &Table| table.parents.iter().all(|name| copied.contains_key(name));
        let next = waiting.iter().position(is_ready).context("the foreign keys form a circle")?;
        let table = waiting.remove(next);
        let rows = (copy_rows(&mut snapshot, &mut writing, &table).await)
            .with_context(|| format!("cannot copy the table `{}`", table.name))?;
        continue_ids(&mut snapshot, &mut writing, &table).await?;
        copied.insert(table.name, rows);
    }
    writing.commit().await?;
    Ok(copied)
}

async fn tables(conn: &mut PgConnection) -> sqlx::Result<Vec<Table>> {
    sqlx::query_as(
        "SELECT t.relname::text AS name,
            ARRAY(SELECT attname::text FROM pg_attribute
                  WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped) AS columns,
            (SELECT attname::text FROM pg_attribute
             WHERE attrelid = t.oid AND attidentity <> '' LIMIT 1) AS identity,
            ARRAY(SELECT p.relname::text FROM pg_constraint JOIN pg_class p ON p.oid = confrelid
                  WHERE conrelid = t.oid AND confrelid <> t.oid) AS parents
         FROM pg_class t JOIN pg_namespace n ON n.oid = t.relnamespace
         WHERE n.nspname = current_schema() AND t.relkind = 'r' AND t.relname <> '_sqlx_migrations'
         ORDER BY 1",
    )
    .fetch_all(conn)
    .await
}

async fn copy_rows(from: &mut Conn, to: &mut PgConnection, table: &Table) -> Result<u64> {
    let name = quoted(&table.name);
    let columns: Vec<_> = table.columns.iter().map(|column| quoted(column)).collect();
    // Every column is TEXT or BIGINT, so its text is all of it. Unqualified, a column that SQLite
    // lacked would be read as a string.
    let texts: Vec<_> = columns.iter().map(|c| format!("CAST({name}.{c} AS TEXT)")).collect();
    let select = format!("SELECT {} FROM {name}", texts.join(", "));
    let copy = format!("COPY {name} ({}) FROM STDIN (FORMAT csv)", columns.join(", "));

    // The source has its own copy of any row that a migration put in.
    sqlx::query(AssertSqlSafe(format!("DELETE FROM {name}"))).execute(&mut *to).await?;
    let mut rows = sqlx::query(AssertSqlSafe(select)).fetch(from);
    let mut sink = to.copy_in_raw(&copy).await?;
    let mut chunk = String::new();
    while let Some(row) = rows.try_next().await? {
        chunk += &csv_line(&row)?;
        if chunk.len() >= CHUNK {
            sink.send(std::mem::take(&mut chunk).into_bytes()).await?;
        }
    }
    sink.send(chunk.into_bytes()).await?;
    Ok(sink.finish().await?)
}

/// To PostgreSQL an empty field is null, and an empty quoted one is empty text.
fn csv_line(row: &AnyRow) -> sqlx::Result<String> {
    let field = |at| Ok(row.try_get::<Option<&str>, _>(at)?.map(quoted).unwrap_or_default());
    let fields: sqlx::Result<Vec<_>> = (0..row.len()).map(field).collect();
    Ok(fields?.join(",") + "\n")
}

/// Goes on from SQLite's counter and not from the highest id, so a deleted user's is never reused.
async fn continue_ids(from: &mut Conn, to: &mut PgConnection, table: &Table) -> Result<()> {
    let Some(column) = &table.identity else { return Ok(()) };
    let last = sql!("SELECT seq FROM sqlite_sequence WHERE name = $1", &table.name);
    if let Some(last) = last.value::<i64>(from).await?.filter(|last| *last > 0) {
        let set = sqlx::query("SELECT setval(pg_get_serial_sequence($1, $2), $3)");
        set.bind(quoted(&table.name)).bind(column).bind(last).execute(to).await?;
    }
    Ok(())
}

/// SQL's names and CSV's fields are quoted alike.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
