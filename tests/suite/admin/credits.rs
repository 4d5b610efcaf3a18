//! Granting and spending credits on the admin API.

use futures_util::future::join_all;

use super::*;

/// With an organization of 10 credits, and the path of its ledger.
async fn funded() -> (Office, String) {
    let office = Office::start().await;
    let made = office.create("organizations", json!({ "name": "Acme", "owner": ADMIN })).await;
    let ledger = format!("organizations/{}/credits", made["id"].as_str().unwrap());
    office.create(&ledger, json!({ "amount": 10, "note": "Welcome" })).await;
    (office, ledger)
}

fn post(node: &TestServer, ledger: &str, amount: i64, key: &str) -> Request {
    call(node, &format!("POST {ledger}")).json(json!({ "amount": amount, "idempotencyKey": key }))
}

async fn balance(office: &Office, ledger: &str) -> Value {
    office.read(ledger.trim_end_matches("/credits")).await["creditBalance"].take()
}

#[tokio::test]
async fn a_key_is_carried_out_once_on_any_node_and_for_one_request_only() {
    let (office, ledger) = funded().await;
    let nodes = [&*office, &office.second_node().await];

    let replies =
        join_all((0..8).map(|at| post(nodes[at % 2], &ledger, -10, "job-1").into_future())).await;

    assert!(replies.iter().all(|it| it.status == 201 && it.text == replies[0].text), "{replies:?}");
    assert_eq!(replies[0].json()["creditBalance"], 0);
    let by_header = office.api(&format!("POST {ledger}")).header("idempotency-key", "job-1");
    by_header.json(json!({ "amount": -10 })).await.assert(201, replies[0].json());
    post(&office, &ledger, 10, "job-1").await.assert_code(409, "IDEMPOTENCY_KEY_REUSED");
    assert_eq!(office.listed(&format!("{ledger}?"), "idempotencyKey").await, ["job-1", ""]);

    let other = office.create("organizations", json!({ "name": "Apex", "owner": ADMIN })).await;
    let theirs = format!("organizations/{}/credits", other["id"].as_str().unwrap());
    post(&office, &theirs, 1, "job-1").await.assert_status(201);
}

#[tokio::test]
async fn spending_at_once_on_two_nodes_never_goes_below_zero() {
    let (office, ledger) = funded().await;
    let nodes = [&*office, &office.second_node().await];

    let spends =
        (0..8).map(|at| post(nodes[at % 2], &ledger, -3, &format!("job-{at}")).into_future());
    let replies = join_all(spends).await;

    assert_eq!(sorted_statuses(&replies), [201, 201, 201, 409, 409, 409, 409, 409]);
    assert_eq!(balance(&office, &ledger).await, 1);
    // A refusal does not use its key up.
    let refused = replies.iter().position(|it| it.text.contains("INSUFFICIENT_CREDITS")).unwrap();
    post(&office, &ledger, 2, "top-up").await.assert_status(201);
    post(&office, &ledger, -3, &format!("job-{refused}")).await.assert_status(201);
    assert_eq!(office.listed("events?kind=credits_spent", "detail").await, ["3"; 4]);
}

#[tokio::test]
async fn a_bad_request_names_its_field_and_moves_nothing() {
    let (office, ledger) = funded().await;

    for (body, field) in [
        (json!({}), "amount"),
        (json!({ "amount": 0 }), "amount"),
        (json!({ "amount": 1.5 }), "amount"),
        (json!({ "amount": "1" }), "amount"),
        (json!({ "amount": 1, "note": "a\u{0}" }), "note"),
        (json!({ "amount": 1, "idempotencyKey": "" }), "idempotencyKey"),
        (json!({ "amount": 1, "key": "a" }), "key"),
    ] {
        let reply = office.api(&format!("POST {ledger}")).json(body).await;
        reply.assert_code(400, "INVALID_FIELD").assert_contains(&format!("`{field}`"));
    }
    post(&office, &ledger, 1, "a").header("idempotency-key", "b").await.assert_status(400);
    post(&office, &ledger, i64::MAX, "a").await.assert_status(409);
    post(&office, &ledger, i64::MIN, "a").await.assert_code(409, "INSUFFICIENT_CREDITS");

    assert_eq!(balance(&office, &ledger).await, 10);
}
