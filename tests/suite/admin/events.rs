//! The trail of what admins do.

use super::*;

#[tokio::test]
async fn a_change_names_who_made_it_by_each_way() {
    let office = Office::start().await;
    let (ada, admin) =
        (office.create("users", json!({ "email": ADA })).await, office.id_of(ADMIN).await);
    office.json_of(&format!("user deactivate {ADA}")).await;
    office.agree(&format!("/admin/users/{}/activate", ada["id"].as_str().unwrap()), "again").await;
    let digest = ring::digest::digest(&ring::digest::SHA256, KEY.as_bytes());
    let key = format!("key:{:08x}", u32::from_be_bytes(*digest.as_ref().first_chunk().unwrap()));

    assert_eq!(office.listed(&format!("events?user={ADA}"), "actor").await, [&admin, "cli", &key]);
    for actor in [ADMIN, &key] {
        assert_eq!(office.listed(&format!("events?actor={actor}"), "email").await, [ADA]);
    }
    assert_eq!(office.listed("events?kind=deactivated", "actor").await, ["cli"]);
    office.page(&format!("/admin/events?user={ADA}")).await.assert_contains(&format!("by {ADMIN}"));
}

#[tokio::test]
async fn events_are_found_by_time() {
    let office = Office::start().await;
    office.advance(days(2));
    office.create("groups", json!({ "name": "team" })).await;
    let at = office.read("events?limit=1").await["items"][0]["at"].take();
    let (day, all) = (&at.as_str().unwrap()[..10], office.listed("events?", "at").await);

    assert_eq!(office.listed(&format!("events?since={day}"), "at").await, all[..1]);
    assert_eq!(office.listed(&format!("events?until={day}"), "at").await, all[1..]);
    let export = office.page(&format!("/admin/events.csv?from={day}&to={day}")).await;
    assert_eq!(export.text.lines().count(), 2);
    office.api("GET events?since=yesterday").await.assert_status(400).assert_contains("`since`");
    assert!(office.admin.get("/admin/events?from=yesterday").await.field_error("from").is_some());
}

#[tokio::test]
async fn what_admins_did_outlives_both_users_without_their_details() {
    let office = Office::start().await;
    office.create("invitations", json!({ "email": ADA })).await;
    office.create("users", json!({ "email": ADA })).await;
    let (ada, admin) = (office.id_of(ADA).await, office.id_of(ADMIN).await);
    let moved = json!({ "email": NEW_ADDRESS, "name": "Lovelace" });
    office.api(&format!("PATCH users/{ada}")).json(moved).await.assert_status(200);

    office.agree(&format!("/admin/users/{ada}/delete"), "for good").await.assert_status(303);
    office.api(&format!("DELETE users/{admin}")).await.assert_status(204);
    office.create("users", json!({ "email": ADA })).await;

    assert_eq!(office.listed(&format!("events?user={ada}"), "actor").await[0], admin);
    assert_eq!(office.listed("events?kind=invited", "userId").await, [&*ada]);
    assert_eq!(office.listed(&format!("events?actor={admin}"), "address").await, [""]);
    assert_eq!(office.listed(&format!("events?user={ADA}"), "kind").await.len(), 1);
    let kept = office.db.rows("SELECT * FROM audit_events").await.concat().concat();
    assert!(!kept.contains("@example") && !kept.contains("Lovelace"), "{kept}");
}

#[tokio::test]
async fn the_export_is_whole_and_users_text_stays_text() {
    let office = Office::start().await;
    let address = "=1+1@example.com";
    office.create("users", json!({ "email": address })).await;
    for _ in 0..8 {
        let columns = "event, user_id, actor, created_at";
        office
            .db
            .execute(&format!(
                "INSERT INTO audit_events ({columns}) SELECT {columns} FROM audit_events"
            ))
            .await;
    }

    let export = office.page("/admin/events.csv").await;

    let rows: Vec<_> =
        csv::Reader::from_reader(export.text.as_bytes()).records().map(Result::unwrap).collect();
    assert!(rows.len() > 1000);
    assert_eq!(i64::try_from(rows.len()), Ok(office.db.count("audit_events").await));
    assert!(export.text.contains(&format!("'{address}")) && !export.text.contains(",="));
}
