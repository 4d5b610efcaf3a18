//! The way to PostgreSQL: its URL, TLS and poolers.

mod pooler;
mod tls;
mod url_keys;

use crate::harness::*;

pub fn settings_for(url: &str) -> String {
    format!("database_url = '{url}'\nsecret_key = '{}'", "k".repeat(32))
}

/// An installation with a SQLite database, whose settings name PostgreSQL at `url`.
async fn about_to_move(url: &str) -> TestServer {
    let key = format!("secret_key = '{}'", "k".repeat(32));
    let mut server = TestServer::on(Installation::new(&key).await.without("database_url")).await;
    server.stop().await;
    server.configure(&settings_for(url));
    server
}
