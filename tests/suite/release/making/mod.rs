//! Writes a release's folder with today's code.
//!
//! It runs with the rest of the suite, into a temporary folder, so that it works on the day of the
//! next release. `scripts/pin-release` names a folder to keep, in `PIN_RELEASE_TO`.

mod backlog;
mod factors;
mod grants;
mod identities;
mod imports;
mod proofs;
mod saving;
mod sessions;

use std::path::PathBuf;

use tempfile::TempDir;

use super::cast::{PASSWORD, REGULAR};
use super::fixture::Release;
use super::likeness::assert_nothing_lost;
use super::scene::Scene;
use super::stored::{assert_grants_work, assert_no_table_is_empty};
use super::surface;
use super::views::views;
use crate::billing::stand_in::Condition;
use crate::harness::{Client, Installation, Mail, Request, Value, json};

#[tokio::test]
async fn todays_code_can_be_pinned_with_a_row_in_every_table() {
    let scratch = TempDir::new().unwrap();
    let kept = std::env::var_os("PIN_RELEASE_TO").map(PathBuf::from);
    let release = Release(kept.unwrap_or_else(|| scratch.path().into()));
    let mut scene = Scene::on(Installation::new("").await, "").await;
    let data = release.data_for(&scene);

    let held = live(&mut scene).await;
    saving::save(&mut scene, held, &data).await;
    // It is the same on both databases.
    if !scene.db.is_postgres() {
        surface::describe(&release.0.join("surface")).await;
    }

    assert_no_table_is_empty(&release).await;
    let opened = release.open().await;
    assert_nothing_lost("views", &data.json("views.json"), &views(&opened, &opened.held).await);
    assert_grants_work(&opened).await;
}

/// Puts the server to every use, and gives what its users are left holding. What lapses soonest
/// comes last.
async fn live(scene: &mut Scene) -> Value {
    scene.stripe.set(Condition::Well);
    let mut held = json!({});
    held["sessions"] = sessions::make(scene).await;
    held["import"] = imports::make(scene).await;
    held["identities"] = identities::make(scene).await;
    held["proofs"] = proofs::make(scene).await;
    held["factors"] = factors::make(scene).await;
    // Paused, so that no later run calls the port.
    scene
        .json_of(&format!(
            "webhook create crm --url http://{}/hooks --event group.member_added",
            scene.address()
        ))
        .await;
    scene.json_of("webhook pause crm").await;
    scene.json_of("group create staff").await;
    scene.json_of(&format!("group add staff {REGULAR}")).await;
    scene.json_of("app create wiki --url https://wiki.example.org --group staff").await;
    // The server begins this index by itself only beyond 10,000 users, and goes on from any word.
    scene.db.execute("INSERT INTO user_words SELECT '', '', email, id FROM users").await;
    scene.json_of(&format!("user edit {REGULAR} --metadata {{\"plan\":\"gold\"}}")).await;
    let team =
        scene.json_of(&format!("organization create Team --owner {REGULAR}")).await["id"].take();
    scene
        .json_of(&format!("organization invite {} asked@example.com", team.as_str().unwrap()))
        .await;
    held["grants"] = grants::make(scene).await;
    held["refreshed"] = sessions::refresh(scene).await;
    held["backlog"] = backlog::make(scene).await;
    held
}

/// Sends a request that must succeed, and reads the one mail that it causes to `address`.
async fn mail_after(scene: &Scene, address: &str, request: Request) -> Mail {
    scene.all_mail_to(address).await;
    let reply = request.await;
    assert!(reply.status < 400, "{reply:?}");
    let [mail] = scene.all_mail_to(address).await.try_into().expect("one mail");
    mail
}

/// Signs up and verifies on the pages, and gives the browser, which is signed in.
async fn member(scene: &Scene, email: &str) -> Client {
    let browser = scene.browser();
    let code = mail_after(scene, email, browser.sign_up(email, PASSWORD)).await.code();
    browser.submit("/verify-email", &[("email", email), ("code", &code)]).await.assert_status(303);
    browser
}

/// The three tokens of a Token API session.
async fn token_session(request: Request) -> Value {
    let reply = request.await;
    let names = ["token", "refreshToken", "csrfToken"];
    names.into_iter().map(|name| (name, reply.string(&format!("/{name}")))).collect()
}
