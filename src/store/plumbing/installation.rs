//! Facts about the installation as a whole.

use crate::domain::Digest;
use crate::store::{Conn, Result, Tx};

pub async fn key_fingerprint(conn: &mut Conn) -> Result<Option<Digest>> {
    sql!("SELECT value FROM installation WHERE name = 'key_fingerprint'").value(conn).await
}

/// Records the master key's fingerprint, unless another node was first.
pub async fn offer_key_fingerprint(tx: &mut Tx, fingerprint: &Digest) -> Result<()> {
    let text = "INSERT INTO installation (name, value) VALUES ('key_fingerprint', $1)
        ON CONFLICT DO NOTHING";
    sql!(text, fingerprint).run(tx).await
}

pub async fn get(conn: &mut Conn, name: &'static str) -> Result<Option<String>> {
    sql!("SELECT value FROM installation WHERE name = $1", name).value(conn).await
}

pub async fn set(tx: &mut Tx, name: &'static str, value: &str) -> Result<()> {
    let text = "INSERT INTO installation (name, value) VALUES ($1, $2)
        ON CONFLICT (name) DO UPDATE SET value = $2";
    sql!(text, name, value).run(tx).await
}
