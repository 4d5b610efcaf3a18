//! Users, groups and invitations on the admin API.

use super::*;
use crate::factors::phone::Phone;

#[tokio::test]
async fn a_backend_creates_changes_and_deletes_a_user() {
    let office = Office::start().await;
    office.create("groups", json!({ "name": "team" })).await;
    let new = json!({ "email": ADA, "name": "Ada", "password": PASSWORD, "groups": ["team"] });

    let made = office.create("users", new).await;

    assert_eq!((&made["verified"], &made["groups"]), (&json!(true), &json!(["team"])));
    let (path, ada) =
        (format!("users/{}", made["id"].as_str().unwrap()), office.logged_in(ADA).await);
    let change = json!({ "name": "Ada King", "groups": [], "metadata": { "plan": [1, null] } });
    office.api(&format!("PATCH {path}")).json(change.clone()).await.assert_status(200);
    let now = office.read(&path).await;
    for (field, value) in change.as_object().unwrap() {
        assert_eq!(&now[field], value);
    }
    office.api(&format!("PATCH {path}")).json(json!({ "active": false })).await.assert_status(200);
    ada.me().await.assert_status(401);
    assert_eq!(office.read(&path).await["metadata"], change["metadata"]);

    office.api(&format!("DELETE {path}")).await.assert_status(204);

    office.api(&format!("GET {path}")).await.assert_code(404, "USER_NOT_FOUND");
    office.mail_about(ADA, "deleted").await;
}

#[tokio::test]
async fn a_bad_field_is_named_and_nothing_changes() {
    let office = Office::start().await;
    let before = office.create("users", json!({ "email": ADA, "name": "Ada" })).await;

    for (field, value) in [
        ("email", json!("nobody")),
        ("email", json!(7)),
        ("active", json!("no")),
        ("groups", json!(["missing"])),
        ("groups", json!("admins")),
        ("metadata", json!([1])),
        ("metadata", json!({ "text": "x".repeat(8192) })),
        ("verified", json!(false)),
        ("password", json!(PASSWORD)),
        ("emial", json!(BOB)),
    ] {
        let change =
            office.api(&format!("PATCH users/{ADA}")).json(json!({ "name": "Eve", field: value }));
        change.await.assert_code(400, "INVALID_FIELD").assert_contains(&format!("`{field}`"));
    }
    let taken =
        office.api(&format!("PATCH users/{ADA}")).json(json!({ "name": "Eve", "email": ADMIN }));
    taken.await.assert_code(409, "EMAIL_TAKEN");
    for (body, status, code) in [
        (json!({}), 400, "INVALID_FIELD"),
        (json!({ "email": ADA }), 409, "EMAIL_TAKEN"),
        (json!({ "email": BOB, "password": "short" }), 400, "WEAK_PASSWORD"),
        (json!({ "email": BOB, "groups": ["missing"] }), 400, "INVALID_FIELD"),
    ] {
        office.api("POST users").json(body).await.assert_code(status, code);
    }
    for query in ["limit=0", "limit=1001", "after=x", "status=gone", "sort=name"] {
        office.api(&format!("GET users?{query}")).await.assert_code(400, "INVALID_FIELD");
    }

    assert_eq!(office.read(&format!("users/{ADA}")).await, before);
    assert_eq!(office.db.count("users").await, 2);
}

#[tokio::test]
async fn a_move_tells_the_old_address_and_ends_what_was_mailed_to_it() {
    let office = Office::start().await;
    office.verified_user(ADA).await;
    office.unverified_user(BOB).await;
    let link = format!("/reset-password/{}", office.reset_mail(ADA).await.token());
    let moved = |from: &str, to: &str| {
        office.api(&format!("PATCH users/{from}")).json(json!({ "email": to }))
    };

    moved(ADA, NEW_ADDRESS).await.assert_status(200);

    office.mail_about(ADA, "address").await;
    office.browser().submit(&link, &[("password", NEW_PASSWORD)]).await;
    office.logged_in(NEW_ADDRESS).await;
    moved(BOB, "bob@example.org").await.assert_status(409).assert_contains("unverified");
}

#[tokio::test]
async fn sessions_are_listed_and_ended() {
    let office = Office::start().await;
    let ada = office.verified_user(ADA).await;
    office.api(&format!("DELETE users/{ADA}/sessions")).await.assert_status(204);
    ada.me().await.assert_status(401);

    let (browser, app) = (office.signed_in_browser(ADA).await, office.logged_in(ADA).await);

    let listed = office.api(&format!("GET users/{ADA}/sessions")).await;
    assert_eq!(listed.json()["items"].as_array().unwrap().len(), 2);
    assert!(!listed.text.contains(&app.token) && browser.is_signed_in().await);
}

#[tokio::test]
async fn a_user_who_has_lost_everything_is_helped_back_in() {
    let office = Office::start().await;
    office.verified_user(ADA).await;
    Phone::enrol(&office, ADA).await;

    office.api(&format!("POST users/{ADA}/reset-mfa")).await.assert_status(200);
    let sent = office.api(&format!("POST users/{ADA}/send-reset")).await.assert_status(200);

    let mail = office.mail_about(ADA, "Reset").await;
    assert!(!sent.text.contains(&mail.token()));
    office.anonymous().reset(ADA, &mail.code(), NEW_PASSWORD).await.assert_status(200);
    office.anonymous().login(ADA, NEW_PASSWORD).await.assert_status(200);
    office.api(&format!("POST users/{ADA}/reset-mfa")).await.assert_status(409);
}

#[tokio::test]
async fn unlocking_forgets_wrong_passwords() {
    let server = TestServer::with(&format!("admin_keys = ['{KEY}']")).await;
    server.verified_user(ADA).await;
    for guess in 0..10 {
        server.anonymous().login(ADA, &format!("wrong-guess-{guess}")).await.assert_status(401);
    }
    server.anonymous().login(ADA, PASSWORD).await.assert_status(429);

    call(&server, &format!("POST users/{ADA}/unlock")).await.assert_status(200);

    server.anonymous().login(ADA, PASSWORD).await.assert_status(200);
}

#[tokio::test]
async fn a_group_that_is_made_again_is_empty() {
    let office = Office::start().await;
    office.create("groups", json!({ "name": "team" })).await;
    office.api(&format!("PUT groups/team/members/{ADMIN}")).await.assert_status(204);
    assert_eq!(office.listed("users?group=team", "email").await, [ADMIN]);
    office.api("POST groups").json(json!({ "name": "team" })).await.assert_code(409, "NAME_TAKEN");

    office.api("DELETE groups/team").await.assert_status(204);

    office.api("GET users?group=team").await.assert_code(404, "GROUP_NOT_FOUND");
    office.create("groups", json!({ "name": "team" })).await;
    assert!(office.listed("users?group=team", "email").await.is_empty());
    office.api("DELETE groups/admins").await.assert_status(409);
}

#[tokio::test]
async fn invitations_are_listed_without_their_links_and_withdrawn() {
    let office = Office::start().await;
    for email in [BOB, ADA, NEW_ADDRESS] {
        office.create("invitations", json!({ "email": email, "groups": ["admins"] })).await;
    }
    let mail = office.mail_to(ADA).await;
    assert_eq!(office.listed("invitations?", "email").await, [ADA, NEW_ADDRESS, BOB]);
    assert!(!office.api("GET invitations").await.text.contains(&mail.token()));

    office.api(&format!("DELETE invitations/{ADA}")).await.assert_status(204);

    assert!(office.browser().get(&mail.link()).await.input("password").is_none());
    office.api(&format!("DELETE invitations/{ADA}")).await.assert_status(404);
    let needless = office.api("POST invitations").json(json!({ "email": ADMIN }));
    needless.await.assert_code(409, "EMAIL_TAKEN");
}

#[tokio::test]
async fn a_move_takes_neither_an_unverified_accounts_place_nor_an_invitations_groups() {
    let office = Office::start().await;
    let before = office.create("users", json!({ "email": ADA })).await;
    office.unverified_user(BOB).await;
    office.create("invitations", json!({ "email": NEW_ADDRESS, "groups": ["admins"] })).await;

    for email in [BOB, NEW_ADDRESS] {
        let moved = office.api(&format!("PATCH users/{ADA}")).json(json!({ "email": email }));
        moved.await.assert_code(409, "EMAIL_TAKEN");
    }

    assert_eq!(office.read(&format!("users/{ADA}")).await, before);
    office.read(&format!("users/{BOB}")).await;
}

#[tokio::test]
async fn a_strangers_password_does_not_come_by_a_group() {
    let office = Office::start().await;
    for (email, route) in [(ADA, "PUT groups/admins/members"), (BOB, "PATCH users")] {
        office.device().signup(email, PASSWORD).await;
        let token = office.mail_to(email).await.token();
        let joined = office.api(&format!("{route}/{email}")).json(json!({ "groups": ["admins"] }));
        assert!(joined.await.status < 300);

        office.browser().post("/auth/verifyEmail", json!({ "token": token })).await;

        assert_eq!(office.read(&format!("users/{email}")).await["verified"], true);
        office.anonymous().login(email, PASSWORD).await.assert_status(401);
    }
}

#[tokio::test]
async fn nor_does_it_by_a_group_that_a_deactivated_account_was_given_long_ago() {
    let office = Office::start().await;
    office.device().signup(ADA, PASSWORD).await;
    office.deactivate(ADA).await;
    let change = json!({ "active": true, "groups": ["admins"] });
    office.api(&format!("PATCH users/{ADA}")).json(change).await.assert_status(200);
    office.all_mail_to(ADA).await;
    office.advance(days(91));

    office.anonymous().org("resend-verification", json!({ "email": ADA })).await.assert_status(200);
    let token = office.mail_to(ADA).await.token();
    office.anonymous().org("verify-email", json!({ "token": token })).await;

    assert_eq!(office.read(&format!("users/{ADA}")).await["verified"], true);
    office.anonymous().login(ADA, PASSWORD).await.assert_status(401);
}
