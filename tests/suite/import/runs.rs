//! Dry runs, refusals, interruptions, and a server that keeps working meanwhile.

use std::process::Stdio;

use futures_util::future::join_all;
use tokio::io::AsyncWriteExt;

use super::*;

fn many(count: usize) -> String {
    let rows = (1..=count).map(|n| format!("{n},user{n}@example.com,user{n},Members,20\n"));
    format!("id,email,username,group,discount_percent\n{}", rows.collect::<String>())
}

#[tokio::test]
async fn each_group_and_discount_is_one_promotion_with_its_redemptions_seeded() {
    let installation = Installation::new("").await;
    let file = "email;group;discount\na@example.com;Members;20\nb@example.com;MEMBERS.;20 %\n\
        c@example.com;Members;12,5\nd@example.com;;0.5%\ne@example.com;Guests;0\n";

    assert_reports(import(&installation, file).await, "Imported: 5");

    let promotions = installation.db.rows(
        "SELECT name, percent_off, COUNT(*) FROM promotions JOIN redemptions ON promotion_id = id
         WHERE subscription_id IS NULL GROUP BY name, percent_off ORDER BY percent_off",
    );
    let expected =
        [["Legacy discount", "50", "1"], ["Members", "1250", "1"], ["Members", "2000", "2"]];
    assert_eq!(promotions.await, expected);
    assert_eq!(installation.db.count("legacy_users WHERE group_name = 'Guests'").await, 1);
}

#[tokio::test]
async fn a_dry_run_changes_nothing_and_foretells_the_real_one() {
    let installation = Installation::new("").await;
    import(&installation, SAMPLE.replace("\n10", "\n900")).await;
    let before = installation.db.dump().await;
    // Repeats of rows in the same batch, and in an earlier one.
    let file = many(700)
        + "701,USER1@example.com,,,\n702,user700@example.com,,,\n2,ada@example.com,,,\n\
           703,bob@example.com,User3,,\n704,nobody,,,\n";

    let dry = import_with(&installation, &file, &["--dry-run"]).await;

    assert_eq!(installation.db.dump().await, before);
    let real = import(&installation, &file).await;
    let tables = dry.stdout.strip_suffix(&real.stdout).expect(&dry.stdout);
    for text in ["nothing was changed", "Would come in (the first 20)", "row 706  email `nobody`"] {
        assert!(tables.contains(text), "{tables}");
    }
    assert_eq!((dry.succeeded, &dry.stderr), (real.succeeded, &real.stderr));
    assert_refuses(
        &real,
        &[
            "row 702 refused: user1@example.com is also on an earlier row",
            "row 703 refused: user700@example.com is also on an earlier row",
            "row 704 refused: id `2` has already come with another address",
            "row 705: the login name `User3` is taken",
            "4 rows were refused",
        ],
    );
    assert_eq!(installation.db.count("users").await, 5 + 701);
}

#[tokio::test]
async fn a_dry_run_neither_makes_a_database_nor_upgrades_one() {
    let installation = Installation::new("").await;
    assert_reports(import_with(&installation, SAMPLE, &["--dry-run"]).await, "Imported: 5");
    assert!(!installation.data_dir().exists());
    assert_refuses(&installation.run(&["user", "list"]).await, &["there is no database"]);

    import(&installation, SAMPLE).await;
    installation.db.execute("DELETE FROM _sqlx_migrations WHERE version > 1").await;

    let dry = import_with(&installation, SAMPLE, &["--dry-run"]).await;
    assert_refuses(&dry, &["from an older release"]);
}

#[tokio::test]
async fn a_dry_run_with_no_database_yet_reads_the_key_file_that_the_real_one_would() {
    let installation = Installation::new("").await.without("database_url").without("secret_key");
    std::fs::create_dir(installation.data_dir()).unwrap();
    std::fs::write(installation.data_dir().join("secret.key"), "cut short").unwrap();

    let dry = import_with(&installation, SAMPLE, &["--dry-run"]).await;

    assert_refuses(&dry, &["secret.key is damaged"]);
}

#[tokio::test]
async fn the_summary_can_be_had_as_json() {
    let run = import_with(&Installation::new("").await, SAMPLE, &["--json"]).await;

    let expected = json!({
        "dry_run": false, "imported": 5, "without_password": 1, "unverified": 1, "linked": 0,
        "waiting": 0, "already_imported": 0, "deleted": 0, "refused": 0, "format": "CSV",
        "weak_hashes": 0, "with_authenticator": 0, "with_provider": 0, "updated": 0, "differing": 0,
        "conflicting": 0, "without_address": 0, "groups": { "members": 2, "staff": 1 }, "left_behind": [],
        "credit_entries": 0,
    });
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap(), expected);
}

#[tokio::test]
async fn an_import_that_was_killed_is_finished_by_the_next_and_nothing_is_doubled() {
    let server = TestServer::start().await;
    let mut command = server.command(&["import", "-"]);
    let mut first = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    // The input stays open, so the import cannot have ended when it is killed.
    let mut input = first.stdin.take().unwrap();
    input.write_all(many(1900).as_bytes()).await.unwrap();
    server.db.wait_for_some("users").await;
    first.kill().await.unwrap();

    assert_reports(import(&server, many(2000)).await, "Refused: 0");

    for table in ["users", "legacy_users WHERE user_id IS NOT NULL", "redemptions"] {
        assert_eq!(server.db.count(table).await, 2000, "{table}");
    }
    assert_eq!(server.db.count("promotions").await, 1);
}

#[tokio::test]
async fn fifty_sign_ups_during_an_import_all_succeed() {
    let server = TestServer::without_rate_limits().await;
    let sign_up = async |email: String| server.anonymous().register(&email, PASSWORD).await.status;
    let sign_ups = async {
        server.db.wait_for_some("users").await;
        let new = join_all((0..50).map(|n| sign_up(format!("new{n}@example.com"))));
        // These want addresses that the import is about to bring.
        let rivals = join_all((1..=8).map(|n| sign_up(format!("user{}@example.com", n * 500))));
        tokio::join!(new, rivals)
    };

    let (run, (new, rivals)) = tokio::join!(import(&server, many(4000)), sign_ups);

    assert_reports(run, "Refused: 0");
    assert_eq!(new, [201; 50]);
    assert!(rivals.iter().all(|status| [201, 409].contains(status)), "{rivals:?}");
    assert_eq!(server.db.count("users").await, 4050);
    let won = rivals.iter().filter(|status| **status == 201).count();
    assert_eq!(server.db.count("legacy_users WHERE user_id IS NULL").await, won as i64);
}
