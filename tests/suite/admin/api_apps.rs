//! Apps on the admin API.

use super::*;
use crate::openid::party::Party;

#[tokio::test]
async fn an_apps_secret_works_and_is_only_in_the_reply_that_makes_it() {
    let office = Office::start().await;
    let party = |made: &Value| Party::new(&office, "wiki", made["clientSecret"].as_str(), CALLBACK);

    let made = office.create("apps", json!({ "name": "wiki", "redirectUris": [CALLBACK] })).await;

    let old = party(&made);
    old.sign_in(&office.admin, &[]).await;
    for path in ["apps", "apps/wiki", "events"] {
        assert!(!office.read(path).await.to_string().contains(old.secret.as_ref().unwrap()));
    }
    let renewed = office.api("POST apps/wiki/rotate-secret").await.assert_status(200).json();
    party(&renewed).sign_in(&office.admin, &[]).await;
    old.redeem(&old.code(&office.admin, &[]).await, &[]).await.assert_error(401, "invalid_client");
}

#[tokio::test]
async fn what_was_read_can_be_sent_back_once() {
    let office = Office::start().await;
    office
        .create("apps", json!({ "name": "wiki", "redirectUris": [CALLBACK], "groups": ["admins"] }))
        .await;
    let mut read = office.read("apps/wiki").await;
    read["title"] = json!("Wiki");

    let saved = office.api("PATCH apps/wiki").json(read.clone()).await.assert_status(200).json();

    assert_eq!((&saved["title"], &saved["groups"]), (&read["title"], &read["groups"]));
    assert!(saved.get("clientSecret").is_none() && saved["public"] == false);
    office.api("PATCH apps/wiki").json(read).await.assert_code(409, "CHANGED_MEANWHILE");
}

#[tokio::test]
async fn a_bad_app_is_refused_by_its_field() {
    let office = Office::with("apps.fixed.url = 'https://fixed.example.org'").await;

    for (field, value) in [
        ("name", json!("Not a name")),
        ("url", json!("ftp://wiki")),
        ("redirectUris", json!(["https://wiki.example.org/#part"])),
        ("grants", json!(["password"])),
        ("clientSecret", json!("a-secret-that-the-caller-has-chosen")),
        ("redirect_uris", json!([CALLBACK])),
    ] {
        let reply = office.api("POST apps").json(json!({ "name": "wiki", field: value })).await;
        reply.assert_code(400, "INVALID_FIELD").assert_contains(&format!("`{field}`"));
    }
    office.api("POST apps").json(json!({ "name": "fixed" })).await.assert_status(409);
    office
        .api("PATCH apps/fixed")
        .json(json!({ "title": "A" }))
        .await
        .assert_code(409, "READ_ONLY");
    office.api("DELETE apps/fixed").await.assert_code(409, "READ_ONLY");

    assert_eq!(office.listed("apps?", "name").await, ["fixed"]);
}

#[tokio::test]
async fn a_trial_foretells_what_the_app_is_told() {
    let office = Office::start().await;
    let terms = json!({ "name": "wiki", "redirectUris": [CALLBACK], "groups": ["admins"] });
    let made = office.create("apps", terms).await;
    office.verified_user(ADA).await;
    office.unverified_user(BOB).await;
    let sessions = office.db.count("sessions").await;

    let tried = office.read(&format!("apps/wiki/try/{ADMIN}")).await;

    assert_eq!(office.db.count("sessions").await, sessions);
    let wiki = Party::new(&office, "wiki", made["clientSecret"].as_str(), CALLBACK);
    let scope = [("scope", "openid email profile groups")];
    let told = wiki.sign_in(&office.admin, &scope).await.claims();
    for claim in ["sub", "email", "name", "groups"] {
        assert!(
            !told[claim].is_null() && tried["claims"][claim] == told[claim],
            "{claim}: {tried}"
        );
    }
    for (email, verdict) in [(ADA, "no_group"), (BOB, "unverified")] {
        let tried = office.read(&format!("apps/wiki/try/{email}")).await;
        assert_eq!(tried, json!({ "verdict": verdict, "claims": null }));
    }
}
