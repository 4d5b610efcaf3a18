//! An export, read back by another installation.

use super::*;

/// Users of every kind, with a gap in their ids.
async fn lived_in() -> TestServer {
    let server = TestServer::without_rate_limits().await;
    server.verified_user("gone@example.com").await;
    delete_account(&server, "gone@example.com", PASSWORD).await;
    server.code_user("NULL", ADA).await;
    server.org_user(BOB).await;
    server.unverified_user("second@example.com").await;
    import(&server, SAMPLE).await;
    server.deactivate("fifth@example.com").await;
    for sql in [
        "UPDATE credit_ledgers SET balance = 70",
        "INSERT INTO credit_entries (organization_id, amount, note, created_at)
         SELECT id, 70, 'Welcome', 1 FROM organizations",
        "INSERT INTO identities (provider, subject, user_id, email, created_at)
         VALUES ('google', 'g-1', 2, 'ada@gmail.example', 2)",
        "INSERT INTO stripe_customers (stripe_customer_id, user_id, bound_at) VALUES ('cus_1', 2, 3)",
        "INSERT INTO promotions (name, percent_off, duration_days, created_at) VALUES ('Gift', 5, 9, 4)",
        "INSERT INTO redemptions (user_id, promotion_id, applied_at)
         SELECT u.id, p.id, 5 FROM users u, promotions p WHERE u.id IN (2, 3) AND name = 'Gift'",
        "UPDATE users SET billed_since = 5 WHERE id IN (2, 3)",
    ] {
        server.db.execute(sql).await;
    }
    server
}

async fn export(from: &Installation) -> String {
    let run = from.run(&["export"]).await;
    assert!(run.succeeded, "{run:?}");
    run.stdout
}

#[tokio::test]
async fn an_empty_installation_reads_an_export_back_without_loss() {
    let (old, new) = (lived_in().await, TestServer::without_rate_limits().await);
    let file = export(&old).await;

    assert_reports(import(&new, &file).await, "Imported: 7");

    // No one signed up at the new installation.
    let pending = "verified_at IS NULL AND sign_up_channel IS NOT NULL";
    old.db.execute(&format!("UPDATE users SET signed_up_at = created_at WHERE {pending}")).await;
    old.db.execute("UPDATE users SET sign_up_channel = NULL").await;
    // Every column of `users` is compared, so a new one fails here until it is exported.
    for sql in [
        "SELECT * FROM users ORDER BY id",
        "SELECT * FROM organizations JOIN credit_ledgers ON organization_id = id",
        "SELECT * FROM credit_entries",
        "SELECT * FROM identities",
        "SELECT * FROM stripe_customers",
        "SELECT email, user_id, source_id, username, group_name, percent_off, exempt_from,
            exempt_until, imported_at FROM legacy_users ORDER BY email",
        "SELECT user_id, name, percent_off, duration_days, applied_at
         FROM redemptions JOIN promotions ON id = promotion_id ORDER BY user_id",
        "SELECT name FROM promotions ORDER BY name",
    ] {
        let expected = old.db.rows(sql).await;
        assert!(!expected.is_empty(), "{sql}");
        assert_eq!(new.db.rows(sql).await, expected, "{sql}");
    }
    assert_eq!(export(&new).await, file);
    new.signed_in_owner(BOB).await;
    user_of(&new, FIRST, FIRST_PASSWORD).await;
    assert!(new.verified_user("newcomer@example.com").await.id > 8);
}

#[tokio::test]
async fn reading_an_export_again_doubles_nothing_and_revives_nobody() {
    let (file, new) = (export(&*lived_in().await).await, TestServer::start().await);
    import(&new, &file).await;
    delete_account(&new, ADA, PASSWORD).await;
    new.reset_password(BOB, NEW_PASSWORD).await;

    assert_reports(import(&new, &file).await, "Deleted here, and left so: 1");

    assert_eq!(new.db.count("users").await, 6);
    user_of(&new, BOB, NEW_PASSWORD).await;
}

#[tokio::test]
async fn an_export_takes_nothing_from_the_users_of_another_installation() {
    let (file, new) = (export(&*lived_in().await).await, TestServer::start().await);
    for email in ["one@example.com", "two@example.com", FIRST] {
        new.verified_user(email).await;
    }
    let identity = "INSERT INTO identities (provider, subject, user_id, created_at)
        VALUES ('google', 'g-1', 1, 1)";
    new.db.execute(identity).await;

    let run = import(&new, &file).await;

    assert_refuses(
        &run,
        &[
            "row 1 refused: the account at `google` belongs to another user",
            "row 2: id 3 has been used here",
            "first@example.com belongs to another user",
        ],
    );
    new.logged_in(FIRST).await;
    new.signed_in_owner(BOB).await;
}

#[tokio::test]
async fn an_edited_export_is_held_to_the_same_rules() {
    let (file, new) = (export(&*with_sample().await).await, Installation::new("").await);
    for (from, to, why) in [
        ("\"vestibule\":2", "\"vestibule\":3", "needs a newer release"),
        (FIRST, "first", "is not a valid email address"),
        ("Zoë", "Zo\\u0000", "must not contain control characters"),
        ("$2b$10$", "$2b$30$", "password_hash has a cost"),
        ("\"percent_off\":2000", "\"percent_off\":-1", "percent_off must be"),
        ("\"uuid\"", "\"other\"", "missing field `uuid`"),
    ] {
        assert_refuses(&import(&new, file.lines().next().unwrap().replace(from, to)).await, &[why]);
    }
    assert_eq!(new.db.count("users").await, 0);
}

#[tokio::test]
async fn an_export_file_is_private_and_never_replaces_another() {
    let server = with_sample().await;
    let path = server.folder().join("users.jsonl");

    assert!(server.run(&["export", "users.jsonl"]).await.succeeded);

    assert_refuses(&server.run(&["export", "users.jsonl"]).await, &["cannot create users.jsonl"]);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), export(&server).await);
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::MetadataExt::mode(&path.metadata().unwrap()) & 0o777, 0o600);
}

#[tokio::test]
async fn the_csv_holds_no_secret_and_no_formula() {
    let installation = Installation::new("").await;
    let mut user = access::person("+ada@example.com", access::with_otp("totp", 6, 30, "HmacSHA1"));
    (user["firstName"], user["groups"]) = (json!("=1+1;@Zoë"), json!(["/a", "/b"]));
    import(&installation, access::realm(&[user])).await;

    let csv = installation.run(&["export", "--format", "csv"]).await.stdout;

    let (header, row) = csv.split_once("\r\n").unwrap();
    assert!(
        header.starts_with("\u{feff}id,uuid,email,email_verified,active,two_step,name,"),
        "{csv}"
    );
    assert!(
        row.contains(",'+ada@example.com,true,true,true,'=1+1;'@Zoë,") && row.contains("\"a,b\""),
        "{csv}"
    );
    let whole = &systems::exported(&installation).await[0];
    for secret in [&whole["password_hash"], &whole["authenticator"]["sealed_seed"]] {
        assert!(!csv.contains(secret.as_str().unwrap()));
    }
    let back = import(&Installation::new("").await, csv).await;
    assert_refuses(&back, &["`two_step` gives +ada@example.com a second step"]);
}
