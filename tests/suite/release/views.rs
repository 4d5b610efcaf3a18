//! What the APIs and commands show of the stored data. A release writes its answers down, and
//! today's must say as much.

use super::cast::REGULAR;
use super::scene::Scene;
use crate::harness::*;

/// Looking moves these.
const RESTLESS: [&str; 2] = ["lastActive", "lastActiveAt"];

pub async fn views(scene: &Scene, held: &Value) -> Value {
    let sessions = &held["sessions"];
    let (browser, device) =
        (scene.browser_with(&sessions["pages"]), scene.device_with(&sessions["cookie"]));
    let token = &sessions["token"]["token"];
    let json = async |request: Request| request.await.assert_status(200).json();
    let mut views = json!({
        "tokenUser": json(scene.me(&sessions["token"])).await["user"],
        "cookieUser": json(device.me()).await["data"],
        "codeUser": json(scene.get_as(&sessions["code"], "/api/auth/verify")).await["user"],
        "orgAccount": json(scene.get_as(&sessions["org"]["accessToken"], "/api/v1/account")).await,
        "devices": device.sessions().await,
        "passkeys": json(scene.get_as(token, "/api/auth/passkeys")).await,
        "download": json(browser.submit("/account/export", &[])).await,
        "signingKeys": json(scene.anonymous().get("/.well-known/jwks.json")).await,
        // Commands keep the machine's time, so only those that do not depend on it belong here.
        "users": scene.json_of("user list").await,
        "audit": scene.json_of("audit --limit 1000").await,
        "credits": scene.json_of(&format!("credits balance {REGULAR}")).await,
        "promotions": scene.json_of("promotion list").await,
        "billingAudit": scene.json_of("billing audit --all").await,
    });
    settle(&mut views);
    views
}

pub async fn export(installation: &Installation) -> String {
    let run = installation.run(&["export"]).await;
    assert!(run.succeeded, "{run:?}");
    run.stdout
}

/// The users in an export, without the format's version, which may rise.
pub fn exported_users(file: &str) -> Value {
    let user = |line| {
        let mut user: Value = serde_json::from_str(line).unwrap();
        user.as_object_mut().unwrap().remove("vestibule");
        user
    };
    file.lines().map(user).collect()
}

fn settle(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.retain(|name, _| !RESTLESS.contains(&name.as_str()));
            fields.values_mut().for_each(settle);
        }
        Value::Array(items) => items.iter_mut().for_each(settle),
        _ => {}
    }
}
