//! A provider that is down, slow, wrong or not configured gives a clear error and makes no user.

use super::*;

async fn assert_unavailable_everywhere(stage: &Stage) {
    let ada = vouched(ADA);
    for provider in BUILT_IN {
        let page = stage.sign_in(&stage.browser(), provider, &ada).await;
        page.assert_status(503).assert_contains("provider could not be reached");
        stage.org_sign_in(provider, &ada).await.assert_code(503, "PROVIDER_UNAVAILABLE");
    }
    let reply = stage.api("apple/callback", stage.apple_body("register", &ada)).await;
    assert!(reply.header("retry-after").is_some());
    reply.assert_code(503, "PROVIDER_UNAVAILABLE");
    stage.assert_no_one_was_made().await;
}

#[tokio::test]
async fn a_provider_that_is_down_babbles_or_floods_is_unavailable_until_it_recovers() {
    let stage = Stage::start().await;
    for condition in [Condition::Down, Condition::Babbling, Condition::Flooding] {
        stage.set_condition(condition);
        assert_unavailable_everywhere(&stage).await;
    }
    stage.set_condition(Condition::Up);
    stage.signed_in("google", &vouched(ADA)).await;
}

#[tokio::test]
async fn a_provider_that_never_answers_is_given_up_on() {
    let stage = Stage::with("http.provider_timeout = '100ms'").await;
    stage.set_condition(Condition::Silent);
    assert_unavailable_everywhere(&stage).await;
}

#[tokio::test]
async fn a_failure_after_the_exchange_leaves_nothing_either() {
    let stage = Stage::with("github.api_url = '{url}/nowhere'").await;
    stage.issuer.fail();
    assert_unavailable_everywhere(&stage).await;
}

#[tokio::test]
async fn a_wrong_client_secret_is_not_blamed_on_the_person() {
    let stage = Stage::with("google.client_secret = 'wrong'").await;
    stage.org_sign_in("google", &vouched(ADA)).await.assert_code(503, "PROVIDER_UNAVAILABLE");
}

#[tokio::test]
async fn discovery_is_tried_until_it_works_and_then_remembered() {
    let stage = Stage::start().await;
    for (condition, status) in
        [(Condition::Down, 503), (Condition::Up, 303), (Condition::Down, 303)]
    {
        stage.set_condition(condition);
        stage.browser().get("/auth/acme/start").await.assert_status(status);
    }
}

#[tokio::test]
async fn metadata_that_names_another_issuer_is_refused() {
    let stage = Stage::with("oidc.acme.issuer = '{url}/impostor'").await;
    stage.browser().get("/auth/acme/start").await.assert_status(503);
}

#[tokio::test]
async fn a_provider_that_is_not_configured_says_so_on_every_route() {
    let server = TestServer::start().await;
    let client = server.anonymous();
    let body = json!({
        "googleIdToken": "a.b.c", "code": "c", "codeVerifier": VERIFIER, "nonce": NONCE,
        "redirectUri": FRONTEND, "mode": "register",
    });
    let token_routes = ["login", "register", "callback", "callback-pkce"];
    let mut requests = vec![client.post("/api/auth/apple/callback", body.clone())];
    requests
        .extend(token_routes.map(|r| client.post(&format!("/api/auth/google/{r}"), body.clone())));
    for provider in BUILT_IN {
        requests.push(client.get(&format!("/api/v1/auth/{provider}")));
        requests.push(client.org(&format!("{provider}/callback"), body.clone()));
        let page = server.browser().get(&format!("/auth/{provider}/start")).await;
        page.assert_status(400).assert_contains("not configured");
    }
    for request in requests {
        request.await.assert_code(400, "PROVIDER_NOT_CONFIGURED");
    }
    assert_eq!(server.db.count("users").await, 0);
}
