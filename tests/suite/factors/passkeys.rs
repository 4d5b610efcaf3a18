//! The passkey routes that a mobile app uses.

use super::key::{BACKED_UP, BACKUP_ELIGIBLE, Key, PRESENT, VERIFIED, log_in};
use super::*;

const INVALID: &str = "PASSKEY_INVALID";
const ANDROID: &str = "android:apk-key-hash:Qv1o0Zk7m3nJc8yT2uXw5sLr9aBdEfGh4iKpNqRtVxY";

async fn with_passkey() -> (TestServer, User, Key) {
    let server = TestServer::without_rate_limits().await;
    let user = server.verified_user(ADA).await;
    let key = Key::registered(&server, &user).await;
    (server, user, key)
}

async fn listed(server: &TestServer, user: &User) -> Value {
    let reply = server.anonymous().get("/api/auth/passkeys").bearer(&user.token).await;
    reply.assert_status(200).json()["passkeys"].clone()
}

#[tokio::test]
async fn a_passkey_is_added_used_renamed_and_removed() {
    let (server, user, key) = with_passkey().await;
    assert_announced(&server, "passkey was added", "passkey_added").await;

    let session = User::new(&server.anonymous(), &key.sign_in(&server).await.assert_status(200));
    session.me().await.assert_contains(ADA);

    let id = listed(&server, &user).await[0]["id"].clone();
    let renaming = json!({ "id": id, "name": "<Work> phone" });
    let renamed = user.post("/api/auth/passkeys/rename", renaming).await.assert_status(200);
    assert_eq!(renamed.string("/name"), "<Work> phone");
    assert!(renamed.json()["lastUsedAt"].is_string());
    assert_eq!(listed(&server, &user).await, json!([renamed.json()]));

    user.post("/api/auth/passkeys/remove", json!({ "id": id })).await.assert_status(200);
    assert_announced(&server, "passkey was removed", "passkey_removed").await;
    key.sign_in(&server).await.assert_code(401, INVALID);
}

#[tokio::test]
async fn a_passkey_counts_as_both_steps() {
    let (server, _, key) = with_passkey().await;
    Phone::enrol(&server, ADA).await;

    let reply = key.sign_in(&server).await.assert_status(200);

    User::new(&server.anonymous(), &reply).me().await.assert_status(200);
}

#[tokio::test]
async fn an_answer_works_once_and_only_for_its_own_fresh_challenge() {
    let (server, _, key) = with_passkey().await;
    let (answer, late) = (key.assertion(&server).await, key.assertion(&server).await);

    let send = || log_in(&server, &answer).into_future();
    let (first, second) = tokio::join!(send(), send());
    assert_eq!(sorted_statuses(&[first, second]), [200, 401]);

    let crossed = json!({ "state": late["state"], "credential": answer["credential"] });
    log_in(&server, &crossed).await.assert_code(401, INVALID);
    server.advance(minutes(10));
    for expired in [answer, late] {
        log_in(&server, &expired).await.assert_code(401, INVALID);
    }
}

#[tokio::test]
async fn a_challenge_from_the_page_works_only_in_the_browser_that_asked() {
    let (server, _, key) = with_passkey().await;
    let (browser, other) = (server.browser(), server.browser());
    browser.get("/login").await;
    let answer = key.answer(&browser.get("/login/passkey/options").await.json());
    let credential = answer["credential"].to_string();
    let fields = [("state", answer["state"].as_str().unwrap()), ("credential", &credential)];

    other.submit("/login/passkey", &fields).await.assert_contains("passkey was not accepted");
    log_in(&server, &answer).await.assert_code(401, INVALID);

    browser.submit("/login/passkey", &fields).await.assert_redirect("/account");
}

#[tokio::test]
async fn a_wrong_origin_or_no_user_verification_is_refused() {
    let (server, user, key) = with_passkey().await;
    let faults: [fn(&mut Key); 4] = [
        |key| key.origin = "https://elsewhere.example".into(),
        |key| key.origin = "http://localhost:1".into(),
        |key| key.origin = ANDROID.into(),
        |key| key.flags = PRESENT,
    ];
    for fault in faults {
        let (mut old, mut new) = (key.clone(), Key::new(&server));
        fault(&mut old);
        fault(&mut new);

        old.sign_in(&server).await.assert_code(401, INVALID);
        new.register(&user).await.assert_code(400, INVALID);
    }
    key.sign_in(&server).await.assert_status(200);
}

#[tokio::test]
async fn a_listed_origin_is_accepted_and_another_apps_is_not() {
    let server = TestServer::with(&format!("passkeys.origins = ['{ANDROID}']")).await;
    let (user, mut key) = (server.verified_user(ADA).await, Key::new(&server));
    key.origin = ANDROID.into();

    key.register(&user).await.assert_status(201);
    key.sign_in(&server).await.assert_status(200);

    key.origin = ANDROID.replace("Qv1", "Xy2");
    key.sign_in(&server).await.assert_code(401, INVALID);
}

#[tokio::test]
async fn one_users_passkey_neither_opens_nor_yields_to_another() {
    let (server, ada, adas) = with_passkey().await;
    let bob = server.verified_user(BOB).await;
    let mut bobs = Key::registered(&server, &bob).await;

    adas.signing_as(&bobs).sign_in(&server).await.assert_code(401, INVALID);
    bobs.user_handle = adas.user_handle.clone();
    bobs.sign_in(&server).await.assert_code(401, INVALID);
    adas.signing_as(&bobs).register(&bob).await.assert_code(400, INVALID);
    let for_bob = Key::new(&server).creation(&bob).await;
    ada.post("/api/auth/passkeys/register", for_bob).await.assert_code(400, INVALID);
    let body = json!({ "id": listed(&server, &ada).await[0]["id"], "name": "Mine" });
    for route in ["/api/auth/passkeys/rename", "/api/auth/passkeys/remove"] {
        bob.post(route, body.clone()).await.assert_code(404, "PASSKEY_NOT_FOUND");
    }

    assert_eq!(adas.sign_in(&server).await.string("/user/email"), ADA);
}

#[tokio::test]
async fn a_counter_that_falls_behind_shows_a_clone() {
    let (server, _, mut key) = with_passkey().await;
    for (counter, status) in [(5, 200), (5, 401), (4, 401), (6, 200)] {
        key.counter = counter;
        key.sign_in(&server).await.assert_status(status);
    }
}

#[tokio::test]
async fn a_passkey_may_start_and_stop_being_synced_but_not_contradict_itself() {
    let (server, _, mut key) = with_passkey().await;
    let synced = BACKUP_ELIGIBLE | BACKED_UP;
    for (flags, status) in
        [(synced, 200), (BACKUP_ELIGIBLE, 200), (0, 200), (BACKED_UP, 401), (synced, 200)]
    {
        key.flags = PRESENT | VERIFIED | flags;
        key.sign_in(&server).await.assert_status(status);
    }
}

#[tokio::test]
async fn a_deactivated_users_passkey_is_refused() {
    let (server, _, key) = with_passkey().await;

    server.deactivate(ADA).await;

    key.sign_in(&server).await.assert_status(401);
}

#[tokio::test]
async fn a_malformed_answer_is_refused() {
    let (server, user, key) = with_passkey().await;
    let state = key.assertion(&server).await["state"].clone();
    for credential in [json!(null), json!("text"), json!({ "id": 1 })] {
        let body = json!({ "name": "Phone", "state": state, "credential": credential });
        log_in(&server, &body).await.assert_code(401, INVALID);
        user.post("/api/auth/passkeys/register", body).await.assert_code(400, INVALID);
    }
}

#[tokio::test]
async fn the_last_way_in_stays_and_there_are_at_most_twenty() {
    let (server, user, _) = with_passkey().await;
    server.db.execute("UPDATE users SET password_hash = NULL").await;

    let only = json!({ "id": listed(&server, &user).await[0]["id"] });
    user.post("/api/auth/passkeys/remove", only).await.assert_code(409, "LAST_SIGN_IN_METHOD");

    for _ in 1..20 {
        Key::registered(&server, &user).await;
    }
    Key::new(&server).register(&user).await.assert_code(409, "PASSKEY_LIMIT");
}

#[tokio::test]
async fn with_passkeys_off_there_is_no_button_and_no_route() {
    let server = TestServer::with("passkeys.enabled = false").await;
    let browser = server.browser();

    assert!(!browser.get("/login").await.text.contains("passkey"));
    browser.get("/login/passkey/options").await.assert_status(404);
    browser.post("/api/auth/passkeys/login/options", json!({})).await.assert_status(404);
}
