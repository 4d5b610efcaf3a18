//! The files that phones and password managers fetch.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;

use super::*;
use crate::factors::key::Key;

const FILES: [&str; 2] =
    ["/.well-known/apple-app-site-association", "/.well-known/assetlinks.json"];

#[tokio::test]
async fn the_settings_name_the_apps_and_let_androids_use_passkeys() {
    let server = TestServer::with(&format!(
        "mobile.ios_apps = ['ABCDE12345.com.example.app']\nmobile.android_apps = 'com.example.app={}'",
        "ab".repeat(32)
    ))
    .await;

    let ios = json!({ "webcredentials": { "apps": ["ABCDE12345.com.example.app"] } });
    server.anonymous().get(FILES[0]).await.assert(200, ios);
    let android =
        server.anonymous().get(FILES[1]).await.assert_contains("common.get_login_creds").json();
    let target = json!({ "namespace": "android_app", "package_name": "com.example.app", "sha256_cert_fingerprints": [(["AB"; 32].join(":"))] });
    assert_eq!(android[0]["target"], target);

    let mut key = Key::new(&server);
    key.origin = format!("android:apk-key-hash:{}", BASE64_URL_SAFE_NO_PAD.encode([0xab; 32]));
    key.register(&server.verified_user(ADA).await).await.assert_status(201);
}

#[tokio::test]
async fn without_them_there_is_only_the_way_to_change_a_password() {
    let server = TestServer::start().await;
    let browser = server.browser();
    server.verified_user(ADA).await;

    for file in FILES {
        browser.get(file).await.assert_status(404);
    }
    let login = browser.follow(&browser.get("/.well-known/change-password").await).await;
    browser
        .fill(&login, &[("email", ADA), ("password", PASSWORD)])
        .await
        .assert_redirect("/account/password");
}

#[tokio::test]
async fn an_app_that_is_misspelt_stops_the_start() {
    for (name, value) in [
        ("ios_apps", "com.example.app"),
        ("android_apps", "com.example.app"),
        ("android_apps", "com.example.app=AB:CD"),
    ] {
        let run =
            Installation::new(&format!("mobile.{name} = '{value}'")).await.run(&["serve"]).await;

        assert!(
            !run.succeeded && run.stderr.contains(name) && run.stderr.contains("like"),
            "{run:?}"
        );
    }
}
