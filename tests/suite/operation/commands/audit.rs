//! `vestibule audit`, and the trail that the other commands leave in it.

use super::{assert_refused, column};
use crate::harness::*;

#[tokio::test]
async fn each_change_by_the_operator_is_recorded_once_with_no_channel() {
    let server = TestServer::start().await;
    server.org_user(ADA).await;
    server.json_of("promotion create Summer --percent-off 20").await;

    for command in [
        "user create bob@example.com --no-password",
        "user set-type 1 REGU",
        "credits grant 1 5",
        "promotion grant 1 1",
        "user sign-out 1",
        "user deactivate 1",
        "user deactivate 1",
        "user activate 1",
    ] {
        server.json_of(command).await;
    }
    let key = server.json_of("keys rotate").await;

    let trail = server.json_of("audit").await;
    let by_operator = trail.as_array().unwrap().iter().filter(|entry| entry["channel"].is_null());
    let seen: Value =
        by_operator.rev().map(|e| json!([e["event"], e["email"], e["detail"]])).collect();
    let expected = json!([
        ["signed_up", BOB, null],
        ["type_changed", ADA, "REGU"],
        ["credits_granted", ADA, "5"],
        ["promotion_granted", ADA, "Summer"],
        ["signed_out_everywhere", ADA, null],
        ["deactivated", ADA, null],
        ["activated", ADA, null],
        ["key_rotated", null, key["kid"]],
    ]);
    assert_eq!(seen, expected);
}

#[tokio::test]
async fn the_trail_is_filtered_by_user_event_and_age() {
    let server = TestServer::start().await;
    server.unverified_user(ADA).await;
    let two_hours = hours(2).as_millis();
    server
        .db
        .execute(&format!("UPDATE audit_events SET created_at = created_at - {two_hours}"))
        .await;
    server.unverified_user(BOB).await;

    for (options, addresses) in [
        ("--event signed_up", json!([BOB, ADA])),
        ("--event signed_up --user 1", json!([ADA])),
        ("--event signed_up --since 1h", json!([BOB])),
        ("--limit 1", json!([BOB])),
        ("--event deleted", json!([])),
    ] {
        let trail = server.json_of(&format!("audit {options}")).await;
        assert_eq!(column(&trail, "email"), addresses, "{options}");
    }
    assert_refused(&server, "audit --event login", "sign_in_failed").await;
}
