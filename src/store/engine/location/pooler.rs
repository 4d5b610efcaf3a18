//! What PgBouncer and its like do differently from PostgreSQL.

use std::time::Duration;

use anyhow::{Result, ensure};
use percent_encoding::percent_decode_str;
use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, Connection, Error, PgConnection};
use url::Url;

const UNSUPPORTED: &str = "unsupported startup parameter";

const WRONG_MODE: &str = "`database_url` leads to a pooler in transaction or statement mode, which \
    mixes up prepared statements. Use session mode (in PgBouncer, `pool_mode = session`), or \
    connect to PostgreSQL itself";

/// A full pool keeps a second connection waiting, which must not hold up the start.
const PATIENCE: Duration = Duration::from_secs(3);

fn message(error: &Error) -> &str {
    error.as_database_error().map_or("", |error| error.message())
}

/// sqlx greets with `extra_float_digits`, which we do not need and a stock PgBouncer refuses.
pub fn refuses_float_digits(error: &Error) -> bool {
    message(error).starts_with(UNSUPPORTED) && message(error).contains("extra_float_digits")
}

/// A database name that leaves `extra_float_digits` out, for which the `Any` driver has no switch.
///
/// The greeting is a list of NUL-terminated keys and values, and sqlx's own follow the name.
/// This goes on with the ones that matter, and then ends the list.
pub fn short_greeting(options: &PgConnectOptions) -> String {
    let mut greeting = options.get_database().unwrap_or(options.get_username()).to_owned();
    for (key, value) in [
        ("client_encoding", Some("UTF8")),
        ("application_name", options.get_application_name()),
        ("options", options.get_options()),
    ] {
        greeting.extend(value.map(|value| format!("\0{key}\0{value}")));
    }
    greeting + "\0"
}

/// It may be from `.pgpass`, where it would not be found under that name.
pub fn password(options: &PgConnectOptions) -> Option<String> {
    // Any other host or user might not fit in a URL.
    let url = options.clone().host("localhost").username("user").to_url_lossy();
    Some(percent_decode_str(url.password()?).decode_utf8_lossy().into_owned())
}

pub fn remedy(error: &Error) -> Option<&'static str> {
    message(error)
        .starts_with(UNSUPPORTED)
        .then_some("remove this parameter, or add it to PgBouncer's `ignore_startup_parameters`")
}

/// Refuses a pooler that shares a session between clients without keeping their prepared
/// statements apart. It goes by what happens, since newer ones do keep them apart.
pub async fn check_mode(url: &Url, conn: &mut PgConnection) -> Result<()> {
    let mixes = tokio::time::timeout(PATIENCE, mixes_statements(url, conn)).await;
    // Or the next client of that session would meet ours.
    let _ = tokio::time::timeout(PATIENCE, conn.clear_cached_statements()).await;
    let is_refused = match mixes {
        Ok(Ok(mixes)) => mixes,
        Ok(Err(error)) => is_about_a_statement(&error),
        Err(_) => false,
    };
    ensure!(!is_refused, WRONG_MODE);
    Ok(())
}

/// A busy pooler can pass [`check_mode`] by chance, and then fails a later statement.
pub fn explain(error: anyhow::Error) -> anyhow::Error {
    let is_mixed_up = format!("{error:#}").contains("prepared statement \"sqlx_s_");
    if is_mixed_up { error.context(WRONG_MODE) } else { error }
}

/// Two connections each prepare a statement, and sqlx gives both the same name.
async fn mixes_statements(url: &Url, one: &mut PgConnection) -> sqlx::Result<bool> {
    let ask = sqlx::query_scalar::<_, i32>;
    let session = ask("SELECT pg_backend_pid()").fetch_one(&mut *one).await?;
    let mut other = PgConnectOptions::from_url(url)?.connect().await?;
    let others = -ask("SELECT -pg_backend_pid()").fetch_one(&mut other).await?;
    let again = ask("SELECT pg_backend_pid()").fetch_one(&mut *one).await?;
    other.clear_cached_statements().await?;
    other.close().await?;
    let (ran_the_others, is_shared) = (again < 0, session == others || session != again);
    // With the cache off, statements have no names, and no pooler can keep those apart.
    Ok(ran_the_others || (is_shared && one.cached_statements_size() == 0))
}

/// A prepared statement exists already, or does not exist.
fn is_about_a_statement(error: &Error) -> bool {
    let code = error.as_database_error().and_then(|error| error.code());
    code.is_some_and(|code| code == "42P05" || code == "26000")
}
