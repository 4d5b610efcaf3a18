//! `/user/sessions`

use super::*;

const CHROME: &str = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 \
                      (KHTML, like Gecko) Chrome/124.0.0.0 Safari/537.36";

/// What `viewer` is told about the session on `device`.
async fn entry(viewer: &Device, device: &Device) -> Value {
    viewer.sessions().await.into_iter().find(|entry| entry["device"] == device.id).unwrap()
}

async fn id_of(device: &Device) -> String {
    entry(device, device).await["id"].as_str().unwrap().into()
}

#[tokio::test]
async fn the_list_names_each_device_and_marks_the_one_that_asks() {
    let server = TestServer::start().await;
    let laptop = server.device();
    laptop.signup(ADA, PASSWORD).header("user-agent", CHROME).await.assert_status(201);

    let path = format!("/user/sessions?device={}", laptop.id.to_uppercase());
    let session = json!({
        "id": "<uuid>", "device": laptop.id, "deviceName": "Chrome on Windows",
        "lastActive": "<date>", "current": true,
    });
    let mut expected = done("Sessions fetched successfully!");
    expected["data"] = json!({ "sessions": [session] });
    laptop.browser.get(&path).await.assert_shape(200, expected);

    let other = entry(&laptop, &server.signed_in_device(ADA).await).await;
    assert_eq!((&other["deviceName"], &other["current"]), (&json!(null), &json!(false)));
}

#[tokio::test]
async fn last_active_follows_each_request_and_outlives_a_restart() {
    let mut server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let last_active = async || entry(&laptop, &phone).await["lastActive"].to_string();
    let signed_in = last_active().await;
    server.advance(minutes(1));
    assert_eq!(last_active().await, signed_in);

    phone.me().await.assert_status(200);

    let used = last_active().await;
    assert!(used > signed_in);
    server.restart().await;
    assert_eq!(last_active().await, used);
}

#[tokio::test]
async fn a_session_keeps_its_id_through_a_refresh_and_leaves_the_list_when_it_expires() {
    let server = TestServer::start().await;
    let (laptop, _phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let id = id_of(&laptop).await;

    for listed in [2, 1] {
        server.advance(days(4));
        laptop.refresh().await.assert_status(200);
        assert_eq!(laptop.sessions().await.len(), listed);
    }
    assert_eq!(id_of(&laptop).await, id);
}

#[tokio::test]
async fn a_new_sign_in_from_a_device_replaces_that_users_session_on_it() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;
    let old = snapshot(&server, &ada);
    let bob = Device { id: ada.id.clone(), browser: server.browser() };
    bob.signup(BOB, PASSWORD).await.assert_status(201);
    old.me().await.assert_status(200);

    ada.login(ADA, PASSWORD).await.assert_status(200);

    old.me().await.assert(401, revoked());
    old.refresh().await.assert(401, revoked());
    assert_eq!(ada.sessions().await.len(), 1);
    bob.me().await.assert_status(200);
}

#[tokio::test]
async fn revoking_a_session_holds_from_its_next_request() {
    let server = TestServer::start().await;
    let (laptop, phone) = (server.cookie_user(ADA).await, server.signed_in_device(ADA).await);
    let id = id_of(&phone).await;

    laptop.revoke(&id).await.assert(200, done("Sessions revoked successfully!"));

    phone.me().await.assert(401, revoked());
    phone.refresh().await.assert(401, revoked());
    assert_eq!(laptop.sessions().await.len(), 1);
    laptop.revoke(&id).await.assert(400, problem("Token not found.", "APP_ERROR"));
}

#[tokio::test]
async fn a_missing_or_unknown_token_id_revokes_nothing() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    ada.revoke("").await.assert(400, invalid("tokenId", "tokenId is required"));
    for id in ["uuid-of-session-to-revoke", &ada.id] {
        ada.revoke(id).await.assert(400, problem("Token not found.", "APP_ERROR"));
    }
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn one_user_can_neither_see_nor_end_anothers_session() {
    let server = TestServer::start().await;
    let (ada, bob) = (server.cookie_user(ADA).await, server.cookie_user(BOB).await);
    let posing = Device { id: ada.id.clone(), browser: bob.browser.clone() };

    let seen = posing.sessions().await;
    assert_eq!(seen.iter().map(|entry| &entry["device"]).collect::<Vec<_>>(), [&bob.id]);
    let refused = problem("Unable to revoke token.", "APP_ERROR");
    posing.revoke(&id_of(&ada).await).await.assert(401, refused);
    posing.post("logout", json!({})).await.assert_status(200);

    ada.me().await.assert_status(200);
}
