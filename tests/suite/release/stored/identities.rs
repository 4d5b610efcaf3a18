//! Accounts at providers, and trips to them that were under way.

use super::*;
use crate::providers::stage::{Answer, Stage};

/// The address is new, so only the stored identity can lead to the account.
pub async fn assert_every_provider_signs_in(stage: &Stage) {
    for provider in PROVIDERS {
        let browser = stage.signed_in(provider, &federated(provider, "renamed@example.com")).await;
        let file = browser.submit("/account/export", &[]).await;
        assert_eq!(file.string("/user/email"), FEDERATED, "through {provider}");
    }
}

pub async fn assert_apple_revokes(stage: &Stage, token: &Value) {
    let is_revoked = async || {
        let records = stage.stand_in.records();
        records.revocations.iter().any(|form| form["token"] == *token).then_some(())
    };
    eventually("Apple's token to be revoked", is_revoked).await;
}

#[tokio::test]
async fn each_identity_opens_its_account() {
    each_release(async |old| assert_every_provider_signs_in(&old).await).await;
}

#[tokio::test]
async fn unlinking_apple_revokes_the_token_that_the_release_sealed() {
    each_release(async |old| {
        let browser = old.signed_in("google", &federated("google", FEDERATED)).await;

        browser.submit("/account/unlink", &[("id", "apple")]).await.assert_status(303);

        assert_apple_revokes(&old, &old.held["identities"]["appleToken"]).await;
    })
    .await;
}

#[tokio::test]
async fn someone_who_was_away_at_a_provider_comes_back_signed_in() {
    each_release(async |old| {
        let trip = &old.held["identities"]["trip"];
        let (browser, request) = (old.browser_with(&trip["cookies"]), &trip["request"]);
        let answer = Answer {
            code: old.code(request.clone(), &federated("google", FEDERATED)),
            redirect_uri: text(&request["redirect_uri"]).into(),
            state: text(&request["state"]).into(),
        };

        old.finish(&browser, &answer).await.assert_status(303);

        assert_signed_in_as(&browser, FEDERATED).await;
    })
    .await;
}

#[tokio::test]
async fn a_link_that_waited_for_a_sign_in_is_made() {
    each_release(async |old| {
        let browser = old.browser_with(&old.held["identities"]["linking"]);

        browser.sign_in(LINKING, PASSWORD).await.assert_redirect("/account/link");
        browser.submit("/account/link", &[]).await.assert_status(303);

        assert_signed_in_as(&old.signed_in("microsoft", &unproved()).await, LINKING).await;
    })
    .await;
}
