//! A database that is missing, of another release or without its key is refused and left alone.

use super::{assert_refused, on_sqlite};
use crate::harness::*;

#[tokio::test]
async fn a_command_that_finds_no_database_says_so_and_makes_none() {
    let installation = Installation::new("").await;

    for command in ["user list", "credits balance 1", "audit", "keys rotate", "promotion list"] {
        assert_refused(&installation, command, "there is no database in").await;
    }

    assert!(!installation.data_dir().exists());
    if installation.db.is_postgres() {
        assert_eq!(installation.db.count("pg_tables WHERE schemaname = 'public'").await, 0);
    }
}

#[tokio::test]
async fn a_command_does_not_upgrade_the_database_under_an_older_server() {
    let server = TestServer::start().await;
    server.db.execute("DELETE FROM _sqlx_migrations WHERE version > 1").await;

    assert_refused(&server, "user list", "older release").await;

    assert_eq!(server.db.count("_sqlx_migrations").await, 1);
}

#[tokio::test]
async fn a_database_from_a_newer_release_stops_the_start_and_every_command() {
    let mut server = TestServer::start().await;
    server.stop().await;
    let later = "INSERT INTO _sqlx_migrations
                   (version, description, success, checksum, execution_time)
                 SELECT 9999, 'later', success, checksum, 0
                 FROM _sqlx_migrations WHERE version = 1";
    server.db.execute(later).await;

    for command in ["serve", "user list"] {
        assert_refused(&server, command, "newer release of Vestibule (schema 9999)").await;
    }
}

#[tokio::test]
async fn a_lost_key_file_stops_the_start_and_is_not_replaced() {
    let mut server = TestServer::on(on_sqlite("").await).await;
    server.stop().await;
    let key_file = server.data_dir().join("secret.key");
    std::fs::remove_file(&key_file).unwrap();

    for command in ["serve", "user list"] {
        assert_refused(&server, command, "master key of this database is missing").await;
    }

    assert!(!key_file.exists());
}
