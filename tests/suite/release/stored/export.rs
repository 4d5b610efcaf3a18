//! A release's export file, read by an empty installation.

use super::factors::{app_code, both_steps, passkey};
use super::identities::assert_every_provider_signs_in;
use super::*;
use crate::release::fixture::Data;
use crate::release::scene::Scene;
use crate::release::views::{export, exported_users};

async fn imported(release: &Release) -> (Scene, Data) {
    let installation = Installation::new("").await;
    let data = release.data_for(&installation);
    // Authenticators open only under the master key that sealed them.
    let key = match installation.db.is_postgres() {
        true => String::new(),
        false => format!("secret_key = '{}'", data.read("secret.key").trim()),
    };
    data.wind_back(&installation);
    let scene = Scene::on(installation, &key).await;
    let file = data.read("export.jsonl");
    std::fs::write(scene.folder().join("users.jsonl"), &file).unwrap();
    assert_eq!(scene.json_of("import users.jsonl").await["imported"], file.lines().count());
    (scene, data)
}

#[tokio::test]
async fn an_export_is_read_back_without_loss() {
    for release in Release::all() {
        let (new, data) = imported(&release).await;

        let (then, now) = (data.read("export.jsonl"), export(&new).await);

        assert_nothing_lost("export", &exported_users(&then), &exported_users(&now));
    }
}

#[tokio::test]
async fn exported_users_get_in_by_every_means_that_they_had() {
    for release in Release::all() {
        let (new, data) = imported(&release).await;
        let (client, held) = (new.anonymous(), data.json("held.json"));

        client.code_login(LOGIN_NAME, PASSWORD).await.assert_status(200);
        client.login(IMPORTED, IMPORTED_PASSWORD).await.assert_status(200);
        passkey(&held).sign_in(&new).await.assert_status(200);
        both_steps(&new, &app_code(&new, &held["factors"]["seed"])).await.assert_status(200);
        both_steps(&new, text(&held["factors"]["recoveryCode"])).await.assert_status(200);
        assert_every_provider_signs_in(&new).await;
    }
}

#[tokio::test]
async fn an_exported_address_is_still_contested() {
    for release in Release::all() {
        let (new, _) = imported(&release).await;
        let client = new.anonymous();
        client.org("resend-verification", json!({ "email": CONTESTED })).await.assert_status(200);

        client.verify(CONTESTED, &new.mail_to(CONTESTED).await.code()).await.assert_status(200);

        client.login(CONTESTED, PASSWORD).await.assert_status(401);
    }
}
