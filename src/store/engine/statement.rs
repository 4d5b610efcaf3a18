//! A statement with its arguments, and the ways to run it.

use sqlx::any::{AnyArguments, AnyRow};
use sqlx::query::Query;
use sqlx::{Any, Decode, FromRow, Row, Type};

use super::{Conn, Error, Result};

/// Binds arguments to `$1`, `$2` and so on.
macro_rules! sql {
    ($text:expr $(, $argument:expr)* $(,)?) => {
        $crate::store::engine::statement::Statement(sqlx::query($text)$(.bind($argument))*)
    };
}

pub struct Statement(pub Query<'static, Any, AnyArguments>);

pub trait Record: for<'r> FromRow<'r, AnyRow> {}
impl<T: for<'r> FromRow<'r, AnyRow>> Record for T {}

pub trait Column: for<'r> Decode<'r, Any> + Type<Any> {}
impl<T: for<'r> Decode<'r, Any> + Type<Any>> Column for T {}

impl Statement {
    pub async fn run(self, conn: &mut Conn) -> Result<()> {
        self.count(conn).await.map(drop)
    }

    /// Runs the statement, and tells how many rows it changed.
    pub async fn count(self, conn: &mut Conn) -> Result<u64> {
        Ok(self.0.execute(conn).await?.rows_affected())
    }

    /// Runs the statement, and tells whether it changed a row.
    pub async fn changes(self, conn: &mut Conn) -> Result<bool> {
        Ok(self.count(conn).await? > 0)
    }

    pub async fn finds(self, conn: &mut Conn) -> Result<bool> {
        Ok(self.0.fetch_optional(conn).await?.is_some())
    }

    pub async fn optional<T: Record>(self, conn: &mut Conn) -> Result<Option<T>> {
        self.0.fetch_optional(conn).await?.as_ref().map(T::from_row).transpose()
    }

    pub async fn one<T: Record>(self, conn: &mut Conn) -> Result<T> {
        self.optional(conn).await?.ok_or(Error::RowNotFound)
    }

    pub async fn all<T: Record>(self, conn: &mut Conn) -> Result<Vec<T>> {
        self.0.fetch_all(conn).await?.iter().map(T::from_row).collect()
    }

    /// The first column of every row.
    pub async fn values<T: Column>(self, conn: &mut Conn) -> Result<Vec<T>> {
        self.0.fetch_all(conn).await?.iter().map(|row| row.try_get(0)).collect()
    }

    /// The first column of the first row, if there is a row and the column is not null.
    pub async fn value<T: Column>(self, conn: &mut Conn) -> Result<Option<T>> {
        self.0.fetch_optional(conn).await?.map_or(Ok(None), |row| row.try_get(0))
    }
}
