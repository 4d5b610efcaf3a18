//! Linking and unlinking providers.

use super::*;

#[tokio::test]
async fn google_and_apple_are_linked_signed_in_with_and_unlinked() {
    let stage = Stage::start().await;
    let (ada, person) = (stage.verified_user(ADA).await, vouched(NEW_ADDRESS));
    let google = json!({ "googleIdToken": stage.id_token("google-web", &person) });

    ada.send("POST google/link", google.clone()).await.assert_status(200);
    ada.send("POST apple/link", stage.apple_body("", &person)).await.assert_status(200);

    assert_eq!(stage.google("login", &person).await.string("/user/email"), ADA);
    assert_eq!(
        stage.api("apple/callback", stage.apple_body("login", &person)).await.string("/user/email"),
        ADA
    );
    assert_eq!(
        ada.account().await["providers"][0],
        json!({ "provider": "google", "email": NEW_ADDRESS, "relayDisabled": false })
    );
    stage
        .verified_user(BOB)
        .await
        .send("POST google/link", google)
        .await
        .assert_code(409, "PROVIDER_TAKEN");

    ada.call("DELETE providers/google").await.assert_status(200);
    stage.google("login", &person).await.assert_status(404);
}

#[tokio::test]
async fn what_the_provider_does_not_vouch_for_links_nothing_and_ends_no_session() {
    let stage = Stage::start().await;
    let ada = stage.verified_user(ADA).await;
    let for_another_app = stage.id_token("another-app", &vouched(ADA));
    let mut replayed = stage.apple_body("", &vouched(ADA));
    replayed["nonce"] = json!("another");

    ada.send("POST google/link", json!({ "googleIdToken": for_another_app }))
        .await
        .assert_code(400, "PROVIDER_REFUSED");
    ada.send("POST apple/link", replayed).await.assert_code(400, "PROVIDER_REFUSED");

    assert_eq!(ada.account().await["providers"], json!([]));
}

#[tokio::test]
async fn the_last_way_in_stays_until_there_is_another() {
    let stage = Stage::start().await;
    let ada = apple_user(&stage, ADA).await;

    ada.call("DELETE providers/apple").await.assert_code(409, "LAST_SIGN_IN_METHOD");
    let reply = ada.send("POST change-password", json!({ "newPassword": PASSWORD })).await;

    User::new(&stage.anonymous(), &reply).call("DELETE providers/apple").await.assert_status(200);
}
