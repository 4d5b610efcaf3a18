//! Finds the way into PostgreSQL that libpq would take, and writes it as a URL for sqlx.
//!
//! libpq may try with and without TLS at each connection. Here the first one settles it.

use std::io::ErrorKind;
use std::time::Duration;

use anyhow::{Context, Result};
use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, Error, PgConnection};
use url::Url;

use super::{INVALID, certificates, pooler};
use crate::config::{PostgresUrl, SslMode};
use crate::domain::Secret;

const PATIENCE: Duration = Duration::from_secs(30);

/// A URL that works, and the connection that proved it.
pub async fn reach(text: &Secret) -> Result<(Url, PgConnection)> {
    let given = PostgresUrl::parse(text)?;
    let options = PgConnectOptions::from_url(&given.url).context(INVALID)?;
    let reaching = tokio::time::timeout(PATIENCE, negotiate(&given, &options));
    let reached = async { reaching.await.context("it did not answer")? };
    let (url, mut conn) = reached.await.context("cannot reach PostgreSQL; check `database_url`")?;
    pooler::check_mode(&url, &mut conn).await?;
    Ok((url, conn))
}

async fn negotiate(given: &PostgresUrl, options: &PgConnectOptions) -> Result<(Url, PgConnection)> {
    use SslMode::*;
    let is_local = options.get_socket().is_some() || options.get_host().starts_with('/');
    let tls = if given.roots.are_given() { VerifyCa } else { Require };
    let (first, second) = match given.mode {
        _ if is_local => (Disable, None),
        Allow => (Disable, Some(tls)),
        Prefer if tls == VerifyCa => (VerifyCa, Some(Disable)),
        Prefer => (Prefer, Some(Disable)),
        Require => (tls, None),
        exact => (exact, None),
    };
    let failure = match attempt(given, options, first).await {
        Err(failure) => failure,
        connected => return connected,
    };
    let Some(second) = second.filter(|_| may_depend_on_tls(&failure)) else { return Err(failure) };
    match attempt(given, options, second).await {
        Ok(connected) => {
            if second == Disable {
                tracing::warn!("PostgreSQL is used without TLS, which failed: {failure:#}");
            }
            Ok(connected)
        }
        Err(other) => {
            let way = if second == Disable { "without" } else { "with" };
            Err(anyhow::anyhow!("{failure:#}. Tried again {way} TLS: {other:#}"))
        }
    }
}

async fn attempt(
    given: &PostgresUrl,
    options: &PgConnectOptions,
    mode: SslMode,
) -> Result<(Url, PgConnection)> {
    // Of two values for a key, sqlx takes the last.
    let in_mode = |mode: SslMode| with(&given.url, "sslmode", mode.as_str());
    let mut url = in_mode(mode);
    if mode >= SslMode::VerifyCa
        && let Some(file) = certificates::file_of(&given.roots)?
    {
        url = with(&url, "sslrootcert", &file.to_string_lossy());
    }
    match connect(url).await {
        Err(error)
            if given.mode < SslMode::VerifyCa
                && certificates::is_pinned(&error, &given.roots, options).await =>
        {
            tracing::warn!(
                "PostgreSQL's certificate is its own authority, so it is compared with \
                 `sslrootcert` only at the start. Give it one that a CA signed."
            );
            Ok(connect(in_mode(SslMode::Require)).await?)
        }
        connected => connected.map_err(explain),
    }
}

async fn connect(url: Url) -> sqlx::Result<(Url, PgConnection)> {
    let options = PgConnectOptions::from_url(&url)?;
    match options.connect().await {
        Err(error) if pooler::refuses_float_digits(&error) => {
            let url = with(&url, "dbname", &pooler::short_greeting(&options));
            let url = match pooler::password(&options) {
                Some(password) => with(&url, "password", &password),
                None => url,
            };
            let conn = PgConnectOptions::from_url(&url)?.connect().await?;
            Ok((url, conn))
        }
        connected => Ok((url, connected?)),
    }
}

fn with(url: &Url, key: &str, value: &str) -> Url {
    let mut url = url.clone();
    url.query_pairs_mut().append_pair(key, value);
    url
}

/// A failed handshake, or a refusal by `pg_hba.conf`. A passing fault must not turn TLS off.
fn may_depend_on_tls(failure: &anyhow::Error) -> bool {
    failure.downcast_ref().is_some_and(|error| match error {
        Error::Tls(_) => true,
        Error::Io(error) => error.kind() == ErrorKind::InvalidData,
        Error::Database(error) => {
            error.code().is_some_and(|code| code == "28000") || error.message() == "SSL required"
        }
        _ => false,
    })
}

fn explain(error: Error) -> anyhow::Error {
    match certificates::remedy(&error).or_else(|| pooler::remedy(&error)) {
        Some(remedy) => anyhow::Error::new(error).context(remedy),
        None => error.into(),
    }
}
