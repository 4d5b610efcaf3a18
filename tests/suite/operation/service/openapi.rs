//! The OpenAPI document matches the routes, and the copy in docs/ matches the document.

use std::collections::BTreeSet;

use super::*;

const COMMITTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/openapi.json");

/// The admin API is documented only where it is on.
async fn with_every_api() -> TestServer {
    TestServer::with(&format!("admin_keys = [{KEY:?}]")).await
}

async fn document(server: &TestServer) -> Value {
    server.anonymous().get("/openapi.json").await.assert_status(200).json()
}

fn operations(document: &Value) -> impl Iterator<Item = (Method, &str, &Value)> {
    document["paths"].as_object().unwrap().iter().flat_map(|(path, methods)| {
        let methods = methods.as_object().unwrap().iter();
        methods.map(move |(name, about)| (name.to_uppercase().parse().unwrap(), &**path, about))
    })
}

#[tokio::test]
async fn the_committed_document_is_the_one_that_is_served() {
    let served = document(&with_every_api().await).await;
    if std::env::var_os("UPDATE_OPENAPI").is_some() {
        std::fs::write(COMMITTED, format!("{served:#}\n")).unwrap();
    }

    let committed: Value = serde_json::from_slice(&std::fs::read(COMMITTED).unwrap()).unwrap();

    assert!(
        served == committed,
        "docs/openapi.json is out of date. Regenerate it, and review the difference:\n    \
         UPDATE_OPENAPI=1 cargo test --test suite openapi"
    );
}

#[tokio::test]
async fn every_documented_operation_is_a_live_route_that_is_guarded_as_it_says() {
    // Stripe is never called: this only turns its webhook on.
    let stripe = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let server = TestServer::with(&format!(
        "oauth.registration = true\nadmin_keys = [{KEY:?}]\n\
         rate_limits.enabled = false\nmetrics_token = {KEY:?}\nstripe.secret_key = \"sk_test_x\"\n\
         stripe.webhook_secret = \"whsec_x\"\nstripe.api_url = \"http://{}\"",
        stripe.local_addr().unwrap()
    ))
    .await;
    let client = server.anonymous();
    client.post("/api/auth/undocumented", json!({})).await.assert_status(404);

    let document = document(&server).await;
    for (method, path, about) in operations(&document) {
        let body = json!({ "device": uuid::Uuid::new_v4() });
        let status = client.request(method.clone(), path).json(body).await.status;
        assert!(![404, 405].contains(&status) && status < 500, "{method} {path} gave {status}");
        assert!(about["security"].is_null() || status == 401, "{method} {path} gave {status}");
    }
}

#[tokio::test]
async fn operation_ids_are_unique_and_references_resolve() {
    let document = document(&with_every_api().await).await;

    let mut ids = BTreeSet::new();
    for (_, path, about) in operations(&document) {
        assert!(ids.insert(about["operationId"].as_str().unwrap()), "{path}");
    }
    for rest in document.to_string().split("\"$ref\":\"#").skip(1) {
        let target = rest.split('"').next().unwrap();
        assert!(document.pointer(target).is_some(), "{target}");
    }
}

#[tokio::test]
async fn an_api_that_is_off_is_not_documented() {
    let document = document(&TestServer::with("apis = \"code\"").await).await;

    let tags: BTreeSet<_> =
        operations(&document).map(|(_, _, about)| about["tags"].to_string()).collect();

    assert_eq!(
        Vec::from_iter(tags),
        [r#"["Code API"]"#, r#"["OpenID Connect"]"#, r#"["Service"]"#]
    );
}

#[tokio::test]
async fn the_reference_page_lists_every_operation_under_each_of_its_apis() {
    let server = with_every_api().await;
    let page = server.anonymous().get("/reference").await.assert_status(200);

    for (method, path, about) in operations(&document(&server).await) {
        let listed = page.text.matches(&format!("<code>{method} {path}</code>")).count();
        assert_eq!(listed, about["tags"].as_array().unwrap().len(), "{method} {path}");
    }
    page.assert_contains("Sign in with a login name");
}
