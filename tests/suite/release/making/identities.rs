//! Accounts at providers, and trips to them that are under way.

use super::member;
use crate::harness::{Value, json};
use crate::providers::stage::query;
use crate::release::cast::*;
use crate::release::scene::{Scene, cookies_of};

pub async fn make(scene: &Scene) -> Value {
    let mut apple_code = String::new();
    for provider in PROVIDERS {
        let browser = scene.browser();
        let answer = scene.begin(&browser, provider, &federated(provider, FEDERATED)).await;
        scene.finish(&browser, &answer).await.assert_redirect("/account");
        if provider == "apple" {
            apple_code = answer.code;
        }
    }

    let travelling = scene.browser();
    let request = query(travelling.get("/auth/google/start").await.location());

    member(scene, LINKING).await;
    let linking = scene.browser();
    assert!(
        scene.sign_in(&linking, "microsoft", &unproved()).await.location().starts_with("/login")
    );

    json!({
        "appleToken": format!("refresh-{apple_code}"),
        "trip": { "cookies": cookies_of(&travelling), "request": request },
        "linking": cookies_of(&linking),
    })
}
