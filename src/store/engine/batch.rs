//! Statements that take many rows at once.

use std::fmt::Write;

use sqlx::any::AnyArguments;
use sqlx::error::BoxDynError;
use sqlx::{Any, Arguments, AssertSqlSafe, Encode, Type};

use super::statement::{Record, Statement};
use super::{Conn, Error, Result};

const ROWS_PER_STATEMENT: usize = 100;

/// A statement in the making.
pub struct Tuples {
    text: String,
    arguments: AnyArguments,
    /// SQLite finds a numbered parameter by a linear search, so it gets `?`.
    is_sqlite: bool,
    error: Option<BoxDynError>,
}

impl Tuples {
    /// Adds a value to the current row.
    pub fn bind<'v>(&mut self, value: impl Encode<'v, Any> + Type<Any>) -> &mut Self {
        self.error = self.arguments.add(value).err().or(self.error.take());
        if !self.text.ends_with('(') {
            self.text.push(',');
        }
        if self.is_sqlite {
            self.text.push('?');
        } else {
            let _ = write!(self.text, "${}", self.arguments.len());
        }
        self
    }
}

pub fn is_sqlite(conn: &Conn) -> bool {
    conn.backend_name() == "SQLite"
}

/// Runs `template` with a tuple for each row in place of its `..`, and gathers what it returns.
pub async fn query<T, R: Record>(
    conn: &mut Conn,
    template: &'static str,
    rows: &[T],
    bind: impl Fn(&mut Tuples, &T),
) -> Result<Vec<R>> {
    let (before, after) = template.split_once("..").unwrap_or((template, ""));
    let is_sqlite = is_sqlite(conn);
    let mut found = Vec::new();
    for chunk in rows.chunks(ROWS_PER_STATEMENT) {
        let arguments = AnyArguments::default();
        let mut tuples = Tuples { text: before.into(), arguments, is_sqlite, error: None };
        for (index, row) in chunk.iter().enumerate() {
            tuples.text += if index == 0 { "(" } else { ",(" };
            bind(&mut tuples, row);
            tuples.text.push(')');
        }
        if let Some(error) = tuples.error {
            return Err(Error::Encode(error));
        }
        // Odd sizes would fill the cache, and PostgreSQL would keep a plan made for empty tables.
        let is_kept = is_sqlite && chunk.len() == ROWS_PER_STATEMENT;
        let query = sqlx::query_with(AssertSqlSafe(tuples.text + after), tuples.arguments);
        found.extend(Statement(query.persistent(is_kept)).all::<R>(conn).await?);
    }
    Ok(found)
}

/// [`query`], for a statement that returns nothing.
pub async fn run<T>(
    conn: &mut Conn,
    template: &'static str,
    rows: &[T],
    bind: impl Fn(&mut Tuples, &T),
) -> Result<()> {
    query::<T, ()>(conn, template, rows, bind).await.map(drop)
}

/// [`query`], for a list of single values such as `IN (..)` takes.
pub async fn with_keys<K, R: Record>(
    conn: &mut Conn,
    template: &'static str,
    keys: &[K],
) -> Result<Vec<R>>
where
    K: for<'v> Encode<'v, Any> + Type<Any>,
{
    query(conn, template, keys, |row, key| _ = row.bind(key)).await
}
