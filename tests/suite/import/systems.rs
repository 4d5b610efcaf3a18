//! Other systems' exports. The manifest beside them says who must result from each.

use super::*;
use crate::factors::phone::{Phone, from_base32};

pub const EXPORTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/suite/import/exports");

pub fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{EXPORTS}/{name}")).unwrap()
}

pub fn manifest() -> Vec<Value> {
    serde_json::from_str(&sample("manifest.json")).unwrap()
}

pub fn options_of(file: &Value) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let side_files = file["args"]["side_files"].as_object().unwrap().iter();
    let side_files = side_files
        .map(|(flag, name)| format!("--{}={EXPORTS}/{}", flag.replace('_', "-"), text(name)));
    file["args"]["cli"].as_array().unwrap().iter().map(text).chain(side_files).collect()
}

/// Each user as `vestibule export` has them.
pub async fn exported(from: &Installation) -> Vec<Value> {
    from.run(&["export"])
        .await
        .stdout
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

async fn assert_comes_in(name: &str, format: &str) {
    let file = manifest().into_iter().find(|it| it["file"] == name).unwrap();
    let (server, path) = (TestServer::without_rate_limits().await, format!("{EXPORTS}/{name}"));
    let options = options_of(&file);
    let arguments: Vec<_> =
        ["import", "--json", &path].into_iter().chain(options.iter().map(|it| &**it)).collect();

    let run = server.run(&arguments).await;

    let summary: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
    assert_eq!(
        (&summary["format"], &summary["without_address"]),
        (&json!(format), &file["rows_without_email"])
    );
    let expected = file["users"].as_array().unwrap().iter();
    let (refused, expected): (Vec<_>, Vec<_>) =
        expected.partition(|it| it["two_step_without_secret"] == true);
    assert_eq!(
        (&summary["refused"], run.succeeded),
        (&json!(refused.len()), refused.is_empty()),
        "{run:?}"
    );
    let stored = exported(&server).await;
    assert_eq!(stored.len(), expected.len(), "{run:?}");
    for user in expected {
        assert_is(stored.iter().find(|it| it["email"] == user["email"]).unwrap(), user);
        if user["password"].is_string() {
            assert_signs_in(&server, user).await;
        }
    }
}

fn assert_is(stored: &Value, user: &Value) {
    let identities = stored["identities"].as_array().unwrap().iter();
    let identities =
        identities.map(|it| json!({ "provider": it["provider"], "subject": it["subject"] }));
    let found = json!({
        "verified": !stored["verified_at"].is_null(),
        "active": stored["deactivated_at"].is_null(),
        "identities": identities.collect::<Value>(),
        "groups": stored["groups"].as_array().cloned().unwrap_or_default(),
    });
    for (key, value) in found.as_object().unwrap() {
        assert_eq!(value, &user[key], "{key} of {user}");
    }
    assert_eq!(stored["password_hash"].is_null(), user["password"].is_null(), "{user}");
    if let Some(created) = user["created_at"].as_str() {
        let created = chrono::DateTime::parse_from_rfc3339(created).unwrap().timestamp_millis();
        assert_eq!(stored["created_at"], created);
        let percent = user["discount_percent"].as_i64().map(|whole| whole * 100);
        assert_eq!(stored["legacy"]["percent_off"], json!(percent));
    }
}

async fn assert_signs_in(server: &TestServer, user: &Value) {
    let (client, text) = (server.anonymous(), |key: &str| user[key].as_str().unwrap());
    let mut reply = client.login(text("email"), text("password")).await;
    if let Some(secret) = user["totp_secret"].as_str() {
        let phone =
            Phone { seed: from_base32(secret), recovery_codes: vec![], browser: server.browser() };
        let body = json!({ "mfaToken": reply.string("/mfaToken"), "code": phone.code(server) });
        reply = client.post("/api/auth/mfa/verify", body).await;
    }
    let status = match (user["active"] == true, user["verified"] == true) {
        (false, _) => 401,
        (true, false) => 403,
        (true, true) => 200,
    };
    assert_eq!(reply.status, status, "{user}");
    if status == 200 {
        assert!(hashes::hash_of(server, text("email")).await.starts_with(hashes::OURS), "{user}");
    } else if status == 401 {
        server.json_of(&format!("user activate {}", text("email"))).await;
        client.login(text("email"), text("password")).await.assert_status(200);
    }
}

macro_rules! comes_in {
    ($($test:ident: $file:literal is $format:literal,)+) => {
        $(#[tokio::test]
        async fn $test() {
            assert_comes_in($file, $format).await;
        })+

        #[test]
        fn each_file_of_the_manifest_is_tried() {
            assert_eq!(Vec::from_iter(manifest().iter().map(|it| &it["file"])), [$($file),+]);
        }
    };
}

comes_in! {
    auth0s_users_come_in_with_their_hashes: "auth0-users.ndjson" is "Auth0 (JSON)",
    auth0s_hashes_come_in_alone: "auth0-hashes.ndjson" is "Auth0 (JSON)",
    auth0s_csv_comes_in: "auth0-users.csv" is "Auth0 (CSV)",
    firebases_json_comes_in: "firebase.json" is "Firebase (JSON)",
    firebases_csv_comes_in: "firebase.csv" is "Firebase (CSV)",
    a_keycloak_realm_comes_in: "keycloak-realm.json" is "Keycloak (JSON)",
    a_keycloak_realm_with_many_roles_comes_in: "keycloak-realm-many-roles.json" is "Keycloak (JSON)",
    a_keycloak_file_of_users_comes_in: "keycloak-users-0.json" is "Keycloak (JSON)",
    supabases_table_comes_in: "supabase.csv" is "Supabase (CSV)",
    clerks_csv_comes_in: "clerk.csv" is "Clerk (CSV)",
    djangos_dump_comes_in: "django.json" is "Django (JSON)",
    wordpresss_table_comes_in: "wordpress.csv" is "WordPress (CSV)",
    aspnets_table_comes_in: "aspnet.csv" is "ASP.NET Identity (CSV)",
    authelias_file_comes_in: "authelia-users_database.yml" is "Authelia (YAML)",
    an_htpasswd_file_comes_in: "htpasswd" is "htpasswd (text)",
    a_workbook_comes_in: "users.xlsx" is "Excel workbook",
}
