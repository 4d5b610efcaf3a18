//! Columns that bear on who may sign in: bars, second steps and verification.

use super::*;

/// A user for each member, numbered from 1, as JSON Lines.
fn users_with(members: &[Value]) -> String {
    let user = |(number, members): (usize, &Value)| {
        let mut user = members.clone();
        user["email"] = format!("user{number}@example.com").into();
        format!("{user}\n")
    };
    (1..).zip(members).map(user).collect()
}

async fn addresses(installation: &Installation, condition: &str) -> Vec<String> {
    installation.db.column(&format!("SELECT email FROM users WHERE {condition} ORDER BY id")).await
}

#[tokio::test]
async fn a_barred_user_cannot_sign_in() {
    let server = TestServer::start().await;
    let hash = bcrypt::hash(PASSWORD, 4).unwrap();
    let file = format!("email,password,verified,disabled\n{ADA},{hash},t,true\n{BOB},{hash},t,\n");

    let run = import(&server, file).await;

    assert!(run.stderr.contains("Barred by `disabled`, and so deactivated: 1"), "{run:?}");
    server.browser().sign_in(ADA, PASSWORD).await.assert_contains("deactivated");
    browser_of(&server, BOB, PASSWORD).await;
}

#[tokio::test]
async fn each_column_that_bars_is_read_and_any_one_of_them_is_enough() {
    let columns = [
        ("disabled", "true", "false"),
        ("Blocked", "1", ""),
        ("is_banned", "yes", "no"),
        ("ISLOCKED", "t", "f"),
        ("IsLockedOut", "1", "0"),
        ("locked_at", "03/04/2021", "NULL"),
        ("suspended", "suspended", "active"),
        ("account_disabled", "TRUE", "-"),
        ("disabled_by_admin", "1", "0"),
        ("deleted_at", "2021-03-04 10:00:00+00", "0001-01-01T00:00:00Z"),
        ("date_deleted", "1616594700", "0"),
        ("banned_until", "2999-01-01", "2001-01-01"),
        ("suspended_till", "infinity", "-infinity"),
        ("LockoutEnd", "9999-12-31 23:59:59.9999999 +00:00", "2001-11-01 15:59:42.0 +00:00"),
        ("account_expires", "2001-01-01", "2999-01-01"),
        ("enabled", "false", "true"),
        ("is_active", "0", "1"),
        ("accountEnabled", "no", ""),
        ("status", "Suspended", "ACTIVE"),
        ("account_status", "LOCKED_OUT", "confirmed"),
        ("user_status", "banned", "0"),
        ("state", "ldap_blocked", "CA"),
        ("user_state", "terminated", "blocked on review"),
        ("prohibit_login", "1", "0"),
        ("del_flag", "\u{1}", "\0"),
        ("login_allowed", "false", "true"),
        ("is_enable", "\0", "\u{1}"),
        ("activated", "no", "2020-01-01"),
        ("accountExpires", "2001-01-01", "9223372036854775807"),
        ("userAccountControl", "514", "512"),
        ("raw_app_meta_data", r#""{""banned"": true}""#, r#""{""provider"": ""email""}""#),
    ];
    let mut file = format!("email,{}\n", columns.map(|(name, ..)| name).join(","));
    for barring in 0..=columns.len() {
        let cells =
            (0..).zip(columns).map(|(at, (_, bars, not))| if at == barring { bars } else { not });
        file += &format!("user{barring}@example.com,{}\n", cells.collect::<Vec<_>>().join(","));
    }
    let installation = Installation::new("").await;

    let run = import(&installation, file).await;

    assert!(run.stderr.contains("user11@example.com is barred until 2999-01-01"), "{run:?}");
    assert_reports(run, "Refused: 0");
    let active = addresses(&installation, "deactivated_at IS NULL").await;
    assert_eq!(active, [format!("user{}@example.com", columns.len())]);
}

#[tokio::test]
async fn a_bar_is_found_inside_an_object_and_under_a_repeated_key() {
    let file = users_with(&[
        json!({ "account": { "disabled": true } }),
        json!({ "app_metadata": { "status": "suspended" } }),
        json!({ "attributes": { "banned": ["true"] } }),
        json!({ "ban": { "until": "2999-01-01", "reason": "spam" } }),
        json!({ "deletedAt": { "$date": "2021-03-04T10:00:00Z" } }),
        json!({ "status": { "active": false } }),
        json!({ "roles": ["member", "banned"] }),
        json!({ "profile": { "is_active": false } }),
        json!({ "disabled": true, "disabled_by": "Bob" }),
    ]) + r#"{"email": "ada@example.com", "disabled": true, "disabled": false}
        {"email": "bob@example.com", "account": {"locked": true, "locked": false}}"#;
    let installation = Installation::new("").await;

    assert_reports(import(&installation, file).await, "Imported: 11");

    assert_eq!(addresses(&installation, "deactivated_at IS NULL").await, [""; 0]);
}

#[tokio::test]
async fn what_only_looks_like_a_bar_or_a_second_step_changes_nothing() {
    let file = users_with(&[
        json!({ "LockoutEnabled": 1, "LockoutEnd": null }),
        json!({ "LockoutEnabled": 0, "LockoutEnd": "2999-01-01" }),
        json!({ "notifications_disabled": true, "newsletter": { "enabled": false } }),
        json!({ "subscription": { "status": "canceled", "deleted_at": "2021-03-04" } }),
        json!({ "devices": [{ "disabled": true }], "blocked_users": [1], "unlocked": true }),
        json!({ "state": "NY", "marital_status": "single", "expires_at": "2001-01-01" }),
        json!({ "totp": false, "totp_secret": "", "mfa_factors": [], "otp_attempts": 3 }),
        json!({ "mfa": { "enabled": false, "secret": null }, "form_factor": "phone" }),
        json!({ "app_enabled": false, "mfa_enabled": false, "mfa_method": "email" }),
        json!({ "status": "trial", "employee_status": "on leave", "deleted_at": "NaT" }),
        json!({ "credentials": [{ "type": "password" }], "disableableCredentialTypes": [] }),
    ]);
    let installation = Installation::new("").await;

    assert_reports(import(&installation, file).await, "Imported: 11");

    assert_eq!(addresses(&installation, "deactivated_at IS NOT NULL").await, [""; 0]);
}

#[tokio::test]
async fn a_value_that_may_bar_is_refused_by_name_until_its_column_is_ignored() {
    let cases = [
        ("disabled", json!("maybe"), "`disabled` is `maybe`, which is neither true nor false"),
        ("status", json!("pending"), "`status` is `pending`, which is not a status"),
        ("status", json!(1), "`status` is `1`, which is not a status"),
        ("banned_until", json!("soon"), "`banned_until` is `soon`, which is not a date"),
        ("forum_banned", json!(true), "`forum_banned` is `true`, which may bar the user"),
        ("team", json!({ "suspended": true }), "`team.suspended` is `true`, which may bar"),
        ("profile_locked", json!(true), "`profile_locked` is `true`, which may bar"),
        ("admin", json!({ "ban": true }), "`admin.ban` is `true`, which may bar"),
        ("workflow_state", json!("deleted"), "`workflow_state` is `deleted`, which may bar"),
        ("deactivated", json!("2999-01-01"), "`deactivated` is `2999-01-01`, which is a date to"),
        ("deleted_at", json!({ "_seconds": 5 }), "`deleted_at` is `{…}`"),
    ];
    let file = users_with(&cases.clone().map(|(name, value, _)| json!({ name: value })));
    let installation = Installation::new("").await;

    let run = import(&installation, &file).await;

    for (row, (.., why)) in (1..).zip(&cases) {
        assert_refuses(&run, &[&format!("row {row} refused: {why}")]);
    }
    assert_eq!(installation.db.count("users").await, 0);
    let options: Vec<_> = cases.iter().flat_map(|(name, ..)| ["--ignore-column", name]).collect();
    assert_reports(import_with(&installation, file, &options).await, "Imported: 11");
}

#[tokio::test]
async fn a_user_with_a_second_step_is_refused_and_the_secret_is_not_shown() {
    let cases = [
        ("totp_secret", json!("JBSWY3DPEHPK3PXP")),
        ("encrypted_otp_secret", json!("JBSWY3DPEHPK3PXP")),
        ("gauth_secret", json!("JBSWY3DPEHPK3PXP")),
        ("qr", json!("otpauth://totp/x?secret=JBSWY3DPEHPK3PXP")),
        ("settings", json!(r#"{"totp_secret": "JBSWY3DPEHPK3PXP"}"#)),
        ("mfa_enabled", json!(true)),
        ("TwoFactorEnabled", json!(1)),
        ("has2FA", json!("yes")),
        ("two_factor_confirmed_at", json!("2021-03-04")),
        ("multifactor", json!(["guardian"])),
        ("mfa_factors", json!([{ "secret": "JBSWY3DPEHPK3PXP" }])),
        ("security", json!({ "totp": { "key": "JBSWY3DPEHPK3PXP" } })),
        ("credentials", json!([{ "type": "password" }, { "type": "otp" }])),
    ];
    let file = users_with(&cases.clone().map(|(name, value)| json!({ name: value })));
    let installation = Installation::new("").await;

    let run = import(&installation, file).await;

    for (row, (name, _)) in (1..).zip(&cases) {
        assert_refuses(&run, &[&format!("row {row} refused: `{name}"), "a second step"]);
    }
    assert!(!run.stderr.contains("JBSWY3DP"), "{run:?}");
    let in_cell = format!("email,credentials\n{ADA},\"[{{\"\"type\"\": \"\"otp\"\"}}]\"\n");
    assert_refuses(&import(&installation, in_cell).await, &["`credentials.type`", "a second step"]);
    let table = format!("email,TOTP Secret\n{ADA},JBSWY3DPEHPK3PXP\n{BOB},\n");
    assert_refuses(&import(&installation, &table).await, &["row 2 refused: `TOTP Secret`"]);
    assert_eq!(addresses(&installation, "id > 0").await, [BOB]);
    let without = import_with(&installation, table, &["--ignore-column", "totp_secret"]).await;
    assert_reports(without, "Imported: 1");
}

#[tokio::test]
async fn importing_again_names_a_barred_user_whose_account_is_still_active() {
    let server = with_sample().await;
    change_address(&server, &browser_of(&server, FIRST, FIRST_PASSWORD).await, ADA).await;
    server.deactivate("fifth@example.com").await;

    let run = import(&server, format!("email,banned\n{FIRST},1\nfifth@example.com,1\n")).await;

    assert!(run.stderr.contains(&format!("`vestibule user deactivate {ADA}`")), "{run:?}");
    assert!(!run.stderr.contains("fifth"), "{run:?}");
}

#[tokio::test]
async fn importing_again_names_both_a_lost_second_step_and_a_lost_bar() {
    let installation = Installation::new("").await;
    assert_reports(import(&installation, format!("email\n{ADA}\n")).await, "Imported: 1");

    let run = import(&installation, format!("email,disabled,totp_secret\n{ADA},1,JBSW\n")).await;

    assert!(run.stderr.contains("without the second step in `totp_secret`"), "{run:?}");
    assert!(run.stderr.contains(&format!("`vestibule user deactivate {ADA}`")), "{run:?}");
    assert_reports(run, "Already imported: 1");
}

#[tokio::test]
async fn a_bar_in_an_edited_export_is_not_passed_over() {
    let server = with_sample().await;
    let exported = server.run(&["export"]).await.stdout;
    let with = |member| exported.replacen(r#""deactivated_at":null"#, member, 1);

    let run = import(&server, with(r#""deactivated_at":1"#)).await;
    assert!(run.stderr.contains(&format!("row 1: {FIRST} is inactive")), "{run:?}");

    let run = import(&server, with(r#""disabled":true"#)).await;
    assert_refuses(&run, &["row 1 refused: `disabled` has no meaning in an export"]);
}

#[tokio::test]
async fn a_date_of_verification_verifies_and_an_empty_one_does_not() {
    for column in ["email_confirmed_at", "emailVerifiedAt", "confirmed_at", "Verified On"] {
        let installation = Installation::new("").await;
        let file = format!("email,{column}\n{ADA},2020-01-04 01:56:50.826419+00\n{BOB},\n");

        assert_reports(
            import_with(&installation, file, &["--assume-verified"]).await,
            "Imported: 2",
        );

        assert_eq!(addresses(&installation, "verified_at > 0").await, [ADA], "{column}");
    }
}

#[tokio::test]
async fn only_a_proof_of_the_address_verifies_it() {
    let file = users_with(&[
        json!({ "emailVerified": "2021-03-04T10:00:00Z" }),
        json!({ "is_email_verified": true }),
        json!({ "email_confirmed_at": null, "confirmed_at": "2021-03-04" }),
        json!({ "email_verified": false, "email_verified_at": "2021-03-04" }),
        json!({ "phone_confirmed_at": "2021-03-04", "confirmation_sent_at": "2021-03-04" }),
        json!({ "user_metadata": { "email_verified": true } }),
    ]);
    let installation = Installation::new("").await;

    assert_reports(import(&installation, file).await, "Imported: 6");

    let verified = addresses(&installation, "verified_at > 0").await;
    assert_eq!(verified, ["user1@example.com", "user2@example.com"]);
}
