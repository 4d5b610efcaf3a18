//! Retries, pauses, outages and crashes.

use std::collections::{BTreeMap, BTreeSet};

use super::*;

async fn with_one_event(to: &Receiver) -> Office {
    let office = Office::with(&setting("crm", to, "group.deleted")).await;
    office.api("POST webhooks/crm/test").await.assert_status(204);
    office
}

/// Waits until an attempt has been recorded as `result`, and gives the seconds to the next.
async fn pause_after(office: &Office, attempt: usize, result: &str) -> u64 {
    office
        .db
        .wait_for_some(&format!(
            "deliveries WHERE attempts = {attempt} AND last_result = '{result}'"
        ))
        .await;
    let due: u64 =
        office.db.column("SELECT CAST(due_at AS TEXT) FROM deliveries").await[0].parse().unwrap();
    (due / 1000).saturating_sub(office.unix_time())
}

#[tokio::test]
async fn a_failure_is_retried_under_one_id_for_three_days_and_then_pauses_the_endpoint() {
    let (crm, elsewhere) = (Receiver::start().await, Receiver::start().await);
    crm.answer(307, &[("location", &elsewhere.url)]);
    let office = with_one_event(&crm).await;
    office.all_mail_to(ADMIN).await;
    crm.called(1).await;

    for (attempt, status, (least, most)) in
        [(2, 404, (280, 331)), (3, 500, (1780, 1981)), (4, 503, (7180, 7921))]
    {
        crm.answer(status, &[]);
        let pause = pause_after(&office, attempt, &format!("HTTP {status}")).await;
        assert!((least..=most).contains(&pause), "{attempt}: {pause}");
        office.advance(if attempt < 4 { seconds(pause + 1) } else { days(3) });
    }

    assert!(office.mail_about(ADMIN, "webhook").await.text.contains("failed for three days"));
    assert_eq!(office.read("webhooks/crm/deliveries").await["items"][0]["status"], "failed");
    assert!(office.run(&["doctor"]).await.stdout.contains("`crm` is paused"));
    assert!(elsewhere.calls().is_empty());
    crm.answer(204, &[]);
    office.api("POST webhooks/crm/resume").await.assert_status(204);
    office.db.wait_for_some("deliveries WHERE delivered_at > 0").await;
    assert_eq!(BTreeSet::from_iter(crm.calls().iter().map(Call::id)).len(), 1);
}

#[tokio::test]
async fn retry_after_is_heeded_and_a_restart_retries_at_once() {
    let crm = Receiver::start().await;
    crm.answer(429, &[("retry-after", "600")]);
    let mut office = with_one_event(&crm).await;
    assert!((580..=661).contains(&pause_after(&office, 1, "HTTP 429").await));

    assert_eq!(office.db.count("webhooks WHERE held_until > 0").await, 1);

    let date = chrono::DateTime::from_timestamp(office.unix_time() as i64 + 7200, 0).unwrap();
    crm.answer(503, &[("retry-after", &date.format("%a, %d %b %Y %T GMT").to_string())]);
    office.server.restart().await;

    assert!((7100..=7921).contains(&pause_after(&office, 2, "HTTP 503").await));
}

#[tokio::test]
async fn gone_pauses_an_endpoint_whose_events_then_wait_for_it() {
    let crm = Receiver::start().await;
    crm.answer(410, &[]);
    let office = with_one_event(&crm).await;
    assert!(office.mail_about(ADMIN, "webhook").await.text.contains("410"));

    office.create("groups", json!({ "name": "staff" })).await;
    office.api("DELETE groups/staff").await.assert_status(204);
    office.api("POST webhooks/crm/test").await.assert_status(409);
    office.page("/admin").await.assert_contains("crm is paused");
    assert_eq!(office.listed("events?actor=server", "kind").await, ["webhook_paused"]);
    assert_eq!(crm.calls().len(), 1);

    crm.answer(200, &[]);
    office.admin.submit("/admin/webhooks/crm/resume", &[]).await.assert_status(303);
    office.db.wait_for_none("deliveries WHERE delivered_at IS NULL").await;
    assert_eq!(crm.calls().len(), 3);
}

#[tokio::test]
async fn after_a_crash_and_an_outage_each_change_has_arrived_under_one_id() {
    let (down, well) = (Receiver::start().await, Receiver::start().await);
    down.hang();
    let hooks = setting("down", &down, "user.created") + &setting("well", &well, "user.created");
    let mut server =
        TestServer::binary(Installation::new(&format!("admin_keys = ['{KEY}']\n{hooks}")).await)
            .await;
    let create = async |server: &TestServer, numbers: std::ops::Range<u32>| {
        for number in numbers {
            let user = json!({ "email": format!("user{number}@example.com") });
            call(server, "POST users").json(user).await.assert_status(201);
        }
    };
    create(&server, 0..20).await;
    down.called(1).await;
    // The endpoint that hangs holds up neither the replies nor the other.
    well.called(20).await;
    create(&server, 20..30).await;

    server.stop().await;
    down.answer(200, &[]);
    server.restart().await;
    let _second = server.second_node().await;

    server.db.wait_for_none("deliveries WHERE delivered_at IS NULL").await;
    for receiver in [down, well] {
        let mut ids = BTreeMap::<_, BTreeSet<_>>::new();
        for call in receiver.calls() {
            ids.entry(call.json()["data"]["user"]["email"].to_string())
                .or_default()
                .insert(call.id().to_owned());
        }
        assert!(ids.len() == 30 && ids.values().all(|own| own.len() == 1), "{ids:?}");
    }
}

#[tokio::test]
async fn a_call_that_hangs_holds_up_no_other_to_its_endpoint() {
    let crm = Receiver::start().await;
    crm.hang();
    let office = with_one_event(&crm).await;
    crm.called(1).await;
    crm.answer(200, &[]);

    office.api("POST webhooks/crm/test").await.assert_status(204);

    office.db.wait_for_some("deliveries WHERE delivered_at > 0").await;
    assert_eq!(office.db.count("deliveries WHERE last_result IS NULL").await, 1);
}
