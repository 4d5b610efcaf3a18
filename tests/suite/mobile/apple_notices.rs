//! Apple's server-to-server notifications, from a stand-in that signs as Apple does.

use super::*;

const RELAY: &str = "x7k2@privaterelay.appleid.com";

/// `ago` is in seconds.
fn claims(stage: &Stage, kind: &str, ago: i64) -> Value {
    let at = (stage.unix_time() as i64 + 1 - ago) * 1000;
    let events = json!({ "type": kind, "sub": "1001", "event_time": at }).to_string();
    json!({ "iss": stage.issuer.url, "aud": "apple-ios", "iat": stage.unix_time(), "events": events })
}

fn post(stage: &Stage, payload: &str) -> Request {
    stage.anonymous().post("/webhooks/apple", json!({ "payload": payload }))
}

async fn notify(stage: &Stage, kind: &str) -> String {
    let payload = RsaKey::FIRST.sign(&claims(stage, kind, 0));
    post(stage, &payload).await.assert_status(200);
    payload
}

async fn counts(stage: &Stage) -> [i64; 2] {
    [stage.db.count("users").await, stage.db.count("identities WHERE provider = 'apple'").await]
}

#[tokio::test]
async fn nothing_is_heeded_that_apple_did_not_sign_for_us() {
    let stage = Stage::start().await;
    let (ada, good) = (apple_user(&stage, RELAY).await, claims(&stage, "account-deleted", 0));
    let changed = |name: &str, value: Value| {
        let mut claims = good.clone();
        claims[name] = value;
        RsaKey::FIRST.sign(&claims)
    };

    for payload in [
        RsaKey::SECOND.named("first").sign(&good),
        jwt::with_claims(&RsaKey::FIRST.sign(&claims(&stage, "email-enabled", 0)), &good),
        changed("aud", json!("another-app")),
        changed("iss", json!("another-issuer")),
        changed("exp", json!(1)),
        stage.id_token("apple-ios", &vouched(RELAY)),
        "nonsense".into(),
    ] {
        post(&stage, &payload).await.assert_status(400);
    }
    stage.anonymous().post("/webhooks/apple", json!({})).await.assert_status(400);
    notify(&stage, "something-new").await;

    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn apple_is_asked_to_try_again_while_its_keys_cannot_be_had() {
    let stage = Stage::start().await;
    stage.issuer.fail();

    post(&stage, &RsaKey::FIRST.sign(&claims(&stage, "account-deleted", 0)))
        .await
        .assert_status(503);
}

#[tokio::test]
async fn withdrawn_consent_signs_out_once_and_leaves_the_only_way_in() {
    let stage = Stage::start().await;
    let ada = apple_user(&stage, RELAY).await;

    let payload = notify(&stage, "consent-revoked").await;

    ada.me().await.assert_status(401);
    assert_eq!(stage.db.count("identities WHERE sealed_grant IS NULL").await, 1);
    let again = stage.api("apple/callback", stage.apple_body("login", &vouched(RELAY))).await;
    post(&stage, &payload).await.assert_status(200);
    assert_eq!(User::new(&stage.anonymous(), &again).me().await.json()["user"]["id"], ada.id);
}

#[tokio::test]
async fn a_withdrawal_that_arrives_after_a_new_consent_changes_nothing() {
    let stage = Stage::start().await;
    apple_user(&stage, RELAY).await;
    let late = RsaKey::FIRST.sign(&claims(&stage, "consent-revoked", 0));
    stage.advance(minutes(1));
    let again = stage.api("apple/callback", stage.apple_body("login", &vouched(RELAY))).await;

    post(&stage, &late).await.assert_status(200);

    User::new(&stage.anonymous(), &again).me().await.assert_status(200);
}

#[tokio::test]
async fn an_account_with_another_way_in_only_loses_apple() {
    let google = json!({ "sub": "2002", "email": BOB });
    for (kind, email, other_way) in [
        ("consent-revoked", RELAY, "password"),
        ("account-deleted", RELAY, "password"),
        ("account-deleted", RELAY, "google"),
        ("account-deleted", ADA, "mailbox"),
        ("account-deleted", RELAY, "colleague"),
        ("account-deleted", RELAY, "new Apple mailbox"),
    ] {
        let stage = Stage::start().await;
        let ada = apple_user(&stage, email).await;
        match other_way {
            "password" => {
                drop(ada.send("POST change-password", json!({ "newPassword": PASSWORD })).await)
            }
            "google" => drop(
                ada.send(
                    "POST google/link",
                    json!({ "googleIdToken": stage.id_token("google-web", &google) }),
                )
                .await,
            ),
            "colleague" => {
                let id = stage.json_of(&format!("organization create Acme --owner {email}")).await
                    ["id"]
                    .take();
                stage.json_of(&format!("user create {BOB} --no-password")).await;
                stage.json_of(&format!("organization add {} {BOB}", id.as_str().unwrap())).await;
            }
            "new Apple mailbox" => {
                ada.send("POST change-email", json!({ "email": "ada@icloud.com" }))
                    .await
                    .assert_status(200);
                let code = stage.mail_to("ada@icloud.com").await.code();
                ada.send(
                    "POST verify-change-email",
                    json!({ "email": "ada@icloud.com", "verificationCode": code }),
                )
                .await
                .assert_status(200);
            }
            _ => {}
        }
        let [users, _] = counts(&stage).await;

        notify(&stage, kind).await;

        assert_eq!(counts(&stage).await, [users, 0], "{kind} with a {other_way}");
        assert_eq!(stage.db.count("sessions WHERE revoked_at IS NULL").await, 0);
        assert_eq!(stage.db.count("queue WHERE kind = 'apple'").await, 0);
    }
}

#[tokio::test]
async fn an_account_that_nobody_can_reach_any_more_is_deleted() {
    for kind in ["account-deleted", "account-delete"] {
        let stage = Stage::start().await;
        apple_user(&stage, RELAY).await;

        let payload = notify(&stage, kind).await;

        assert_eq!(counts(&stage).await, [0, 0]);
        assert_eq!(stage.json_of("audit --event deleted").await[0]["actor"], "server");
        assert!(stage.all_mail_to(RELAY).await.is_empty());
        post(&stage, &payload).await.assert_status(200);
    }
}

#[tokio::test]
async fn a_notice_from_before_the_link_or_from_long_ago_changes_nothing() {
    let stage = Stage::start().await;
    let ada = apple_user(&stage, RELAY).await;
    let [early, stale] =
        [60, 0].map(|ago| RsaKey::FIRST.sign(&claims(&stage, "account-deleted", ago)));

    post(&stage, &early).await.assert_status(200);
    stage.advance(days(31));
    post(&stage, &stale).await.assert_status(200);

    ada.refreshed().await.me().await.assert_status(200);
}

#[tokio::test]
async fn the_relays_state_is_shown_whatever_order_its_notices_come_in() {
    let stage = Stage::start().await;
    let (ada, browser) =
        (apple_user(&stage, RELAY).await, stage.signed_in("apple", &vouched(RELAY)).await);
    stage.advance(minutes(5));

    for (kind, ago, is_off) in
        [("email-disabled", 60, true), ("email-enabled", 120, true), ("email-enabled", 0, false)]
    {
        post(&stage, &RsaKey::FIRST.sign(&claims(&stage, kind, ago))).await.assert_status(200);

        assert_eq!(ada.account().await["providers"][0]["relayDisabled"], is_off);
        assert_eq!(browser.get("/account").await.text.contains("no longer forwards"), is_off);
    }
}
