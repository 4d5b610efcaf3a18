//! One user with sessions of every kind, and all that can be paid or granted.

use super::{mail_after, member, token_session};
use crate::billing::fixtures::{customer, discounted};
use crate::harness::{Device, Owner, Value, eventually, json};
use crate::release::cast::*;
use crate::release::scene::{Scene, cookies_of, text};

pub async fn make(scene: &Scene) -> Value {
    let client = scene.anonymous();
    scene.stripe.put([customer("cus_ada", REGULAR), discounted("sub_ada")]);
    let code = mail_after(scene, REGULAR, client.request_code(REGULAR)).await.code();
    let code_token = client.code_register(LOGIN_NAME, REGULAR, &code).await.string("/token");
    // That JWT is now signed by a retired key, and those below by the current one.
    scene.json_of("keys rotate").await;

    let known_browser = scene.signed_in_browser(REGULAR).await;
    known_browser.submit("/logout", &[]).await.assert_status(303);
    let signed_out = token_session(client.login(REGULAR, PASSWORD)).await;
    let logout = client.post("/api/auth/logout", json!({}));
    logout.bearer(text(&signed_out["token"])).await.assert_status(200);
    member(scene, DEACTIVATED).await;
    scene.json_of(&format!("user deactivate {DEACTIVATED}")).await;

    let held = json!({
        "pages": cookies_of(&scene.signed_in_browser(REGULAR).await),
        "token": token_session(client.login(REGULAR, PASSWORD)).await,
        "cookie": device(&scene.signed_in_device(REGULAR).await),
        "code": code_token,
        "org": owner(&scene.signed_in_owner(REGULAR).await),
        "knownBrowser": cookies_of(&known_browser),
        "signedOut": signed_out,
    });
    for command in [
        format!("credits grant {REGULAR} 500 --note Welcome"),
        format!("credits grant {REGULAR} -120"),
        "promotion create Summer --code SUMMER --percent-off 20 --valid-until 2090-01-01".into(),
        format!("promotion grant SUMMER {REGULAR}"),
        format!("promotion shopify 99001 {REGULAR} --duration-days 30 --percent-off 12.5"),
    ] {
        scene.json_of(&command).await;
    }
    let subscription =
        async || scene.me(&held["token"]).await.json()["user"]["subscription"].take();
    eventually("the subscription", async || subscription().await.is_object().then_some(())).await;
    held
}

/// Sessions that have been refreshed once, with the credentials from before and after.
pub async fn refresh(scene: &Scene) -> Value {
    let client = scene.anonymous();
    let token_pair = async || {
        let before = token_session(client.login(REGULAR, PASSWORD)).await;
        let body = json!({ "refreshToken": before["refreshToken"] });
        let after = token_session(client.post("/api/auth/refresh", body)).await;
        json!({ "before": before, "after": after })
    };
    let (unused, used) = (token_pair().await, token_pair().await);
    scene.me(&used["after"]).await.assert_status(200);

    let phone = scene.signed_in_device(REGULAR).await;
    let before = device(&phone);
    phone.refresh().await.assert_status(200);
    let org = scene.signed_in_owner(REGULAR).await;
    json!({
        "token": unused,
        "tokenInUse": used,
        "cookie": { "before": before, "after": device(&phone) },
        "org": { "before": owner(&org), "after": owner(&org.refreshed().await) },
    })
}

pub fn device(device: &Device) -> Value {
    json!({ "id": device.id, "cookies": cookies_of(&device.browser) })
}

fn owner(owner: &Owner) -> Value {
    json!({ "accessToken": owner.access_token, "refreshToken": owner.refresh_token })
}
