//! Which pages may use a visitor's cookies. The origins here are only ever header values.

use super::*;

const APP: &str = "http://localhost:5173";
const SIBLING: &str = "http://localhost:5174";

async fn allowing_the_app() -> TestServer {
    TestServer::with(&format!("allowed_origins = [{APP:?}]")).await
}

fn from(device: &Device, origin: &str, site: &str) -> Device {
    let browser = device.browser.with_header("origin", origin).with_header("sec-fetch-site", site);
    Device { id: device.id.clone(), browser }
}

#[tokio::test]
async fn an_allowed_origin_passes_the_preflight_and_reads_successes_and_errors() {
    let server = allowing_the_app().await;
    let app = from(&server.device(), APP, "same-site");

    let preflight = app.browser.request(Method::OPTIONS, "/user/sessions");
    let preflight = preflight.header("access-control-request-headers", "content-type");
    let preflight = preflight.header("access-control-request-method", "DELETE").await;
    assert_eq!(preflight.header("access-control-allow-methods"), Some("GET,POST,PATCH,DELETE"));
    assert!(preflight.header("access-control-allow-headers").unwrap().contains("content-type"));

    for reply in [
        preflight.assert_status(200),
        app.me().await.assert_status(401),
        app.signup(ADA, PASSWORD).await.assert_status(201),
        app.refresh().await.assert_status(200),
        app.post("nowhere", json!({})).await.assert_status(404),
    ] {
        assert_eq!(reply.header("access-control-allow-origin"), Some(APP));
        assert_eq!(reply.header("access-control-allow-credentials"), Some("true"));
        assert!(reply.header("vary").unwrap().contains("origin"));
    }
}

#[tokio::test]
async fn any_other_origin_can_read_and_change_nothing() {
    let server = allowing_the_app().await;
    let ada = server.cookie_user(ADA).await;
    let before = ada.me().await.json();
    let refused = problem("This request came from an origin that is not allowed", "BAD_REQUEST");

    for (origin, site) in
        [(SIBLING, "same-site"), ("https://localhost:5173", "cross-site"), ("null", "cross-site")]
    {
        let page = from(&ada, origin, site);
        let changes = SIGNED_IN_ROUTES.into_iter().filter(|(method, _)| !method.is_safe());
        let body = json!({ "device": ada.id, "name": "Changed" });
        let changes =
            changes.map(|(verb, path)| page.browser.request(verb, path).json(body.clone()));
        for request in changes.chain([
            page.refresh(),
            page.refresh().without_header("sec-fetch-site"),
            page.login(ADA, PASSWORD),
            page.signup(BOB, PASSWORD),
        ]) {
            assert_eq!(request.await.assert(403, refused.clone()).header("set-cookie"), None);
        }
        for request in [page.me(), page.browser.request(Method::OPTIONS, "/user/me")] {
            assert_eq!(request.await.header("access-control-allow-origin"), None);
        }
    }
    ada.me().await.assert(200, before);
}

#[tokio::test]
async fn a_get_changes_nothing() {
    let server = TestServer::start().await;
    let ada = server.cookie_user(ADA).await;

    for route in ["logout", "logoutAll", "get-access-token"] {
        ada.browser.get(&format!("/auth/{route}?device={}", ada.id)).await.assert_status(405);
    }
    ada.me().await.assert_status(200);
}

#[tokio::test]
async fn the_bearer_apis_check_no_origin_but_open_cors_to_allowed_ones_alone() {
    let server = allowing_the_app().await;

    for (origin, granted) in [(APP, Some(APP)), (SIBLING, None)] {
        let page = from(&server.device(), origin, "same-site").browser;
        for request in [page.request_code(ADA), page.org("magic-link", json!({ "email": ADA }))] {
            let reply = request.await.assert_status(200);
            assert_eq!(reply.header("access-control-allow-origin"), granted);
        }
    }
}
