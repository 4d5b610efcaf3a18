//! The files by which phones and password managers learn about this site.

use axum::response::Redirect;
use axum::routing::get;
use axum::{Json, Router};
use serde_json::{Value, json};

use crate::config::{AndroidApp, Mobile};

pub fn routes(mobile: &Mobile) -> Router {
    let files =
        [("apple-app-site-association", for_ios(mobile)), ("assetlinks.json", for_android(mobile))];
    let router = Router::new()
        .route("/.well-known/change-password", get(async || Redirect::to("/account/password")));
    files.into_iter().fold(router, |router, (name, file)| match file {
        Some(file) => router.route(&format!("/.well-known/{name}"), get(async move || Json(file))),
        None => router,
    })
}

/// It claims no links, so those in our mail go on opening the pages.
fn for_ios(mobile: &Mobile) -> Option<Value> {
    (!mobile.ios_apps.is_empty()).then(|| json!({ "webcredentials": { "apps": mobile.ios_apps } }))
}

fn for_android(mobile: &Mobile) -> Option<Value> {
    let statement = |app: &AndroidApp| {
        json!({
            "relation": ["delegate_permission/common.handle_all_urls", "delegate_permission/common.get_login_creds"],
            "target": { "namespace": "android_app", "package_name": app.package, "sha256_cert_fingerprints": [app.fingerprint()] },
        })
    };
    (!mobile.android_apps.is_empty()).then(|| mobile.android_apps.iter().map(statement).collect())
}
