//! An app with a secret and its grant, and a client that registered itself.

use super::*;
use crate::openid::party::{OFFLINE, Party};
use crate::release::cast::APP_CALLBACK;

pub async fn make(scene: &Scene) -> Value {
    let app = scene.json_of(&format!("app create blog --redirect-uri {APP_CALLBACK}")).await;
    let blog = Party::new(scene, "blog", app["client_secret"].as_str(), APP_CALLBACK);
    let tokens = blog.sign_in(&member(scene, "granting@example.com").await, OFFLINE).await;
    let stranger =
        scene.anonymous().post("/oauth/register", json!({ "redirect_uris": [APP_CALLBACK] }));
    json!({ "secret": blog.secret, "tokens": tokens.0.json(), "stranger": stranger.await.assert_status(201).json() })
}
