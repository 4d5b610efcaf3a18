//! Organizations with several members, through an export and back.

use super::*;

const EVE: &str = "eve@example.com";

/// Ada is a member of Bob's Acme, which has credits, and owns Apex, where Eve is an admin.
async fn exported() -> (TestServer, String) {
    let old = TestServer::start().await;
    old.org_user(ADA).await;
    for email in [BOB, EVE] {
        old.json_of(&format!("user create {email} --no-password")).await;
    }
    let mut ids = Vec::new();
    for (name, owner, other, role) in [("Acme", BOB, ADA, "member"), ("Apex", ADA, EVE, "admin")] {
        let id =
            old.json_of(&format!("organization create {name} --owner {owner}")).await["id"].take();
        old.json_of(&format!("organization add {} {other} --role {role}", id.as_str().unwrap()))
            .await;
        ids.push(id);
    }
    old.json_of(&format!("credits grant {BOB} 70")).await;
    old.db.execute("UPDATE credit_entries SET idempotency_key = 'job-1'").await;
    let switch = format!("POST organizations/{}/switch", ids[0].as_str().unwrap());
    old.signed_in_owner(ADA).await.call(&switch).await.assert_status(200);
    let file = old.run(&["export"]).await.stdout;
    (old, file)
}

async fn assert_alike(old: &Installation, new: &Installation) {
    for sql in [
        "SELECT * FROM organizations JOIN credit_ledgers ON organization_id = id ORDER BY id",
        "SELECT organization_id, amount, note, idempotency_key, created_at FROM credit_entries ORDER BY id",
        "SELECT email, organization_id, role, joined_at FROM members JOIN users ON id = user_id
         ORDER BY email, member_id",
    ] {
        assert_eq!(old.db.rows(sql).await, new.db.rows(sql).await, "{sql}");
    }
}

#[tokio::test]
async fn members_roles_and_ledgers_come_back_whole_and_only_once() {
    let ((old, file), new) = (exported().await, TestServer::start().await);

    assert_reports(import(&new, &file).await, "Imported: 3");
    assert_reports(import(&new, &file).await, "Already imported: 3");

    assert_alike(&old, &new).await;
    assert_eq!(new.signed_in_owner(ADA).await.account().await.string("/account/name"), "Acme");
    assert!(file.lines().all(|line| line.starts_with(r#"{"vestibule":2"#)), "{file}");
}

#[tokio::test]
async fn an_owner_who_is_left_out_is_missed_and_can_follow() {
    let ((old, file), new) = (exported().await, TestServer::start().await);
    let others: Vec<_> = file.lines().filter(|line| !line.contains(BOB)).collect();

    let first = import(&new, others.join("\n")).await;
    let second = import(&new, &file).await;

    assert!(
        first.stderr.contains("has no owner") && !second.stderr.contains("has no owner"),
        "{first:?} {second:?}"
    );
    assert_alike(&old, &new).await;
}

/// Gives the one organization so many more entries, of one credit each.
async fn lengthen(server: &Installation, entries: u32) {
    let insert = format!(
        "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {entries})
         INSERT INTO credit_entries (organization_id, amount, created_at)
         SELECT id, 1, n FROM numbers, organizations"
    );
    server.db.execute(&insert).await;
    server.db.execute(&format!("UPDATE credit_ledgers SET balance = balance + {entries}")).await;
}

#[tokio::test]
async fn a_long_ledger_takes_several_lines_and_a_later_export_carries_it_on() {
    let (old, new) = (TestServer::start().await, TestServer::start().await);
    old.org_user(ADA).await;

    for (more, lines) in [(1000, 1), (1, 2), (4000, 4)] {
        lengthen(&old, more).await;
        let file = old.run(&["export"]).await.stdout;

        assert!(import(&new, &file).await.succeeded && file.lines().count() == lines);
        assert_alike(&old, &new).await;
    }
}

#[tokio::test]
async fn a_ledger_that_does_not_fit_the_one_here_is_refused() {
    let ((_old, file), new) = (exported().await, TestServer::start().await);
    let (users, ledger) = file.trim_end().rsplit_once('\n').unwrap();
    assert!(import(&new, ledger).await.stderr.contains("which is not here"));
    assert!(import(&new, users).await.stderr.contains("has 0 credits here, and 70 in the file"));

    for (line, cause) in [
        (ledger.replace(r#""after":0"#, r#""after":1"#), "lacks entries"),
        (ledger.replace(r#""amount":70"#, r#""amount":-70"#), "out of range"),
        (ledger.replace(r#""amount":70"#, r#""amount":"70""#), "not a line that"),
        (ledger.replace("job-1", r"job\u0000"), "control characters"),
    ] {
        let run = import(&new, line).await;
        assert!(!run.succeeded && run.stderr.contains(cause), "{run:?}");
    }
    new.json_of(&format!("credits grant {BOB} 5")).await;
    assert!(import(&new, ledger).await.stderr.contains("has other entries here"));
    assert_eq!(new.db.count("credit_entries").await, 1);
}

#[tokio::test]
async fn a_balance_that_a_later_export_does_not_bring_is_named() {
    let (old, new) = (TestServer::start().await, TestServer::start().await);
    old.org_user(ADA).await;
    let mut warnings = Vec::new();

    for _ in 0..2 {
        lengthen(&old, 7).await;
        warnings.push(import(&new, old.run(&["export"]).await.stdout).await.stderr);
    }

    assert!(
        !warnings[0].contains("credits") && warnings[1].contains("7 credits here, and 14"),
        "{warnings:?}"
    );
}
