//! A database that is missing, out of reach, of another release or without its key is refused and
//! left alone.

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

#[tokio::test]
async fn a_file_that_is_no_database_is_named() {
    let installation = on_sqlite("").await;
    let file = installation.data_dir().join("vestibule.db");
    std::fs::create_dir_all(&file).unwrap();
    assert_refused(&installation, "serve", "vestibule.db; give this user access").await;

    std::fs::remove_dir(&file).unwrap();
    std::fs::write(&file, "email\n".repeat(1000)).unwrap();

    for command in ["serve", "user list"] {
        assert_refused(&installation, command, "vestibule.db: file is not a database").await;
    }
}

#[cfg(unix)]
mod read_only {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::path::Path;

    use super::*;

    const NOBODY: u32 = 65534;

    /// Modes do not bind root, so root runs the binary as another user, who gets the folder.
    async fn run(installation: &Installation, command: &str) -> Finished {
        let (arguments, folder): (Vec<_>, _) =
            (command.split(' ').collect(), installation.folder());
        let mut command = installation.command(&arguments);
        if folder.join("vestibule.toml").metadata().unwrap().uid() == 0 {
            // The build folder may be closed to that user.
            let (built, binary) = (env!("CARGO_BIN_EXE_vestibule"), folder.join("vestibule"));
            if !binary.exists() && fs::hard_link(built, &binary).is_err() {
                let copied = tokio::process::Command::new("cp").arg(built).arg(&binary).status();
                assert!(copied.await.unwrap().success());
            }
            chown(folder, Some(NOBODY), Some(NOBODY)).unwrap();
            command = tokio::process::Command::new(binary);
            command.args(arguments).current_dir(folder).env_clear().kill_on_drop(true);
            command.uid(NOBODY).gid(NOBODY);
        }
        Finished::of(&mut command).await
    }

    async fn with_a_user() -> Installation {
        let installation = on_sqlite("").await;
        fs::write(installation.folder().join("users.csv"), format!("email\n{ADA}\n")).unwrap();
        let imported = run(&installation, "import users.csv").await;
        assert!(imported.succeeded, "{imported:?}");
        installation
    }

    async fn assert_each_says(installation: &Installation, commands: &[&str], cause: &str) {
        for command in commands {
            let run = run(installation, command).await;
            let said = format!("{}{}", run.stdout, run.stderr);
            assert!(!run.succeeded && said.contains(cause), "{command}: {run:?}");
            assert!(said.to_lowercase().contains("permission denied"), "{command}: {run:?}");
        }
    }

    fn set_mode(path: &Path, mode: u32) {
        fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
    }

    #[tokio::test]
    async fn a_read_only_folder_is_named_by_the_start_and_every_command() {
        let installation = with_a_user().await;
        let (data, cause) = (installation.data_dir(), "cannot write in the folder");
        // A backup closes the database, which takes its log files away.
        assert!(run(&installation, "backup first.db").await.succeeded);
        set_mode(&data, 0o500);
        let commands = ["serve", "import users.csv", "user list", "backup copy.db", "doctor"];
        assert_each_says(&installation, &commands, cause).await;

        set_mode(&data, 0o700);
        fs::remove_file(data.join("vestibule.db")).unwrap();
        set_mode(&data, 0o500);
        assert_each_says(&installation, &["serve", "import users.csv"], cause).await;
        set_mode(&data, 0o700);
    }

    #[tokio::test]
    async fn a_read_only_database_is_named_by_whatever_must_write_and_can_still_be_read() {
        let installation = with_a_user().await;
        set_mode(&installation.data_dir().join("vestibule.db"), 0o400);

        let commands = ["serve", "import users.csv", "keys rotate", "doctor"];
        assert_each_says(&installation, &commands, "vestibule.db; give this user access").await;

        assert!(run(&installation, "export").await.stdout.contains(ADA));
    }
}
