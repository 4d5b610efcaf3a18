//! Endpoints in the settings, the admin API, the console and the commands.

use super::*;
use crate::factors::phone::printed_codes;

#[tokio::test]
async fn both_secrets_sign_for_a_day_and_outlast_a_new_master_key() {
    let (mut office, crm) = (Office::start().await, Receiver::start().await);
    let made = office
        .create("webhooks", json!({ "name": "crm", "url": crm.url, "events": ["user.deleted"] }))
        .await;
    let rotated = office.api("POST webhooks/crm/rotate-secret").await.assert_status(200);
    let (old, new) = (made["secret"].as_str().unwrap(), rotated.string("/secret"));
    assert!(office.read("webhooks/crm").await.get("secret").is_none());
    assert!(!office.db.dump().await.contains(&new[6..30]));
    assert!(master_key::rotate(&office, &["--yes"]).await.succeeded);
    master_key::restart(&mut office).await;

    office.api("POST webhooks/crm/test").await.assert_status(204);
    let first = crm.called(1).await.remove(0);
    assert!(
        is_signed(&first, old).await
            && is_signed(&first, &new).await
            && !is_signed(&first, SECRET).await
    );

    office.db.wait_for_some("deliveries WHERE delivered_at > 0").await;
    office.advance(days(1));
    let id = office.read("webhooks/crm/deliveries").await["items"][0]["id"].clone();
    office.api(&format!("POST webhooks/crm/deliveries/{id}/replay")).await.assert_status(204);
    let again = crm.called(2).await.remove(1);
    assert_eq!((again.id(), &again.body), (first.id(), &first.body));
    assert_eq!(again.headers["webhook-signature"].split(' ').count(), 1);
}

#[tokio::test]
async fn the_api_refuses_by_field_and_leaves_the_settings_alone() {
    let crm = Receiver::start().await;
    let office = Office::with(&setting("fixed", &crm, "")).await;
    for (body, status, why) in [
        (json!({ "name": "a", "url": "crm.example" }), 400, "`url`: write it in full"),
        (json!({ "name": "a", "url": "file:///x" }), 400, "`url`"),
        (
            json!({ "name": "a", "url": crm.url.replace("//", "//me:pw@") }),
            400,
            "cannot have a user",
        ),
        (json!({ "name": "a", "url": crm.url, "events": ["user.made"] }), 400, "matches no event"),
        (json!({ "name": "A b", "url": crm.url }), 400, "`name`"),
        (json!({ "name": "fixed", "url": crm.url }), 409, "exists already"),
    ] {
        office.api("POST webhooks").json(body).await.assert_status(status).assert_contains(why);
    }
    for route in ["DELETE webhooks/fixed", "POST webhooks/fixed/rotate-secret"] {
        office.api(route).await.assert_status(409).assert_contains("READ_ONLY");
    }
    let seen = office.create("webhooks", json!({ "name": "crm", "url": crm.url })).await["version"]
        .clone();
    let change = json!({ "events": ["user.*"], "version": seen });
    office.api("PATCH webhooks/crm").json(change.clone()).await.assert_status(200);
    office.api("PATCH webhooks/crm").json(change).await.assert_status(409);
    let theirs = office.read("webhooks/fixed/deliveries").await["items"][0]["id"].clone();
    office.api(&format!("POST webhooks/crm/deliveries/{theirs}/replay")).await.assert_status(404);
}

#[tokio::test]
async fn one_that_is_made_again_inherits_nothing() {
    let (server, crm) = (TestServer::start().await, Receiver::start().await);
    let create = format!("webhook create crm --url {}", crm.url);
    server.json_of(&create).await;
    server.json_of("webhook pause crm").await;
    server.verified_user(ADA).await;
    assert_eq!(server.json_of("webhook deliveries crm").await[0]["status"], "waiting");

    server.json_of("webhook delete crm").await;
    assert_eq!(server.json_of(&create).await["pauseReason"], Value::Null);
    server.json_of("webhook test crm").await;

    assert_eq!(crm.called(1).await[0].json()["type"], "webhook.test");
    assert_eq!(server.db.count("deliveries").await, 1);
}

#[tokio::test]
async fn the_console_makes_one_tries_it_and_replays() {
    let (office, crm) = (Office::start().await, Receiver::start().await);
    let wrong =
        office.admin.submit("/admin/new-webhook", &[("name", "crm"), ("url", "nowhere")]).await;
    assert!(wrong.field_error("url").is_some() && wrong.input("name").unwrap()["value"] == "crm");
    let fields = [("name", "crm"), ("url", &crm.url), ("events.user.deleted", "on")];
    let made = office
        .admin
        .submit("/admin/new-webhook", &fields)
        .await
        .assert_contains("Copy the secret now");
    let secret =
        printed_codes(&Reply { text: made.text.replace(" class=\"copy\"", ""), ..made }).remove(0);

    office.admin.submit("/admin/webhooks/crm/test", &[]).await.assert_status(303);
    assert!(is_signed(&crm.called(1).await[0], &secret).await);
    office.db.wait_for_some("deliveries WHERE delivered_at > 0").await;
    let page = office
        .page("/admin/webhooks/crm")
        .await
        .assert_contains("HTTP 200")
        .assert_contains("user.deleted");
    assert!(!page.text.contains(&secret));
    office.admin.submit("/admin/webhooks/crm/deliveries/1/replay", &[]).await.assert_status(303);
    crm.called(2).await;

    office.agree("/admin/webhooks/crm/delete", "events that wait").await;
    office.api("GET webhooks/crm").await.assert_status(404);
}

#[tokio::test]
async fn a_wrong_setting_stops_the_start_and_no_secret_is_printed() {
    for (table, why) in [
        ("url = 'http://localhost', secret = 'hunter2-hunter2'", "webhooks.crm.secret"),
        (&format!("url = 'localhost', secret = '{SECRET}'"), "webhooks.crm.url"),
        (
            &format!("url = 'http://localhost', secret = '{SECRET}', events = ['users.*']"),
            "matches no event",
        ),
        ("url = 'http://localhost'", "secret"),
    ] {
        let run =
            Installation::new(&format!("webhooks.crm = {{ {table} }}")).await.run(&["serve"]).await;

        assert!(
            !run.succeeded && run.stderr.contains(why) && !run.stderr.contains("hunter2"),
            "{run:?}"
        );
    }
}

#[tokio::test]
async fn an_endpoint_keeps_its_events_as_it_enters_and_leaves_the_settings() {
    let (mut server, old, new) =
        (TestServer::start().await, Receiver::start().await, Receiver::start().await);
    server.json_of(&format!("webhook create crm --url {} --event user.created", old.url)).await;
    server.json_of("webhook pause crm").await;
    server.json_of(&format!("user create {ADA} --no-password")).await;

    server.configure(&setting("crm", &new, "user.created"));
    server.restart().await;
    // This command does not have the server's settings.
    server.configure("");
    server.json_of(&format!("user create {BOB} --no-password")).await;

    new.called(2).await;
    server.restart().await;
    assert_eq!(
        server.json_of("webhook list").await[0]["pauseReason"],
        "it was taken out of the settings"
    );
    server.json_of("webhook delete crm").await;
    assert!(old.calls().is_empty());
}

#[tokio::test]
async fn an_admins_pause_outlasts_a_start_without_the_endpoint() {
    let hook = setting("crm", &Receiver::start().await, "");
    let mut server = TestServer::with(&hook).await;
    server.json_of("webhook pause crm").await;
    let reason = server.json_of("webhook list").await[0]["pauseReason"].take();

    for settings in ["", &hook] {
        server.configure(settings);
        server.restart().await;
    }

    assert!(reason.is_string() && server.json_of("webhook list").await[0]["pauseReason"] == reason);
}

#[tokio::test]
async fn no_more_than_five_secrets_sign() {
    let (office, crm) = (Office::start().await, Receiver::start().await);
    let hook = json!({ "name": "crm", "url": crm.url, "events": ["user.deleted"] });
    office.create("webhooks", hook).await;
    for _ in 0..6 {
        office.api("POST webhooks/crm/rotate-secret").await.assert_status(200);
    }

    office.api("POST webhooks/crm/test").await.assert_status(204);

    assert_eq!(crm.called(1).await[0].headers["webhook-signature"].split(' ').count(), 5);
}
