//! Clients that register themselves.

use super::*;

#[tokio::test]
async fn registration_is_off_until_the_operator_turns_it_on_and_ends_with_it() {
    let mut stage = Stage::with(OPEN_TO_STRANGERS).await;
    let found = stage.discovery().await;
    assert_eq!(found["registration_endpoint"], format!("{}/oauth/register", stage.public_url()));
    assert_eq!(found["client_id_metadata_document_supported"], true);
    let agent = stage.stranger(LOOPBACK).await;
    let tokens = stage.allow(&agent, &[]).await;

    stage.configure(&settings(""));
    stage.server.restart().await;

    stage.register(json!({ "redirect_uris": [LOOPBACK] })).await.assert_error(404, "not_found");
    stage.userinfo(&tokens).await.assert_status(401);
    stage.browser.get(&agent.url(&[])).await.assert_dead_end("is not known");
}

#[tokio::test]
async fn a_registered_client_gets_a_secret_and_only_the_grants_on_offer() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let grants = [
        "authorization_code",
        "refresh_token",
        "client_credentials",
        "urn:ietf:params:oauth:grant-type:device_code",
    ];
    let metadata = json!({ "client_id": "wiki", "redirect_uris": [CALLBACK, "cursor://anysphere.cursor-mcp/oauth/callback"], "grant_types": grants, "application_type": "native" });
    let reply = stage.register(metadata).await.assert_status(201);
    assert_eq!(reply.json()["grant_types"], json!(grants[..2]));
    assert_ne!(reply.string("/client_id"), "wiki");
    let agent = Party::new(
        &stage,
        &reply.string("/client_id"),
        Some(&reply.string("/client_secret")),
        CALLBACK,
    );

    let tokens = agent.refreshed(&stage.allow(&agent, &[]).await).await;

    assert_eq!(jwt::header(&tokens.id())["alg"], "RS256");
    agent.for_itself(&[]).await.assert_error(400, "unauthorized_client");
    agent.begin_device(&[]).await.assert_error(400, "unauthorized_client");
    Party { secret: None, ..agent }.refresh(&tokens, &[]).await.assert_error(401, "invalid_client");
}

#[tokio::test]
async fn unfit_metadata_is_refused_by_name() {
    let stage = Stage::with(&format!("{OPEN_TO_STRANGERS}\nrate_limits.enabled = false")).await;
    for uri in [
        "http://example.org/cb",
        "javascript:alert(1)",
        "JavaScript://%0aalert(1)",
        "data:text/html,a",
        "file:///a",
        "x-safari-https://example.org/",
        "GoogleChromes://example.org/",
        "ftp://example.org/",
        "/cb",
        "https:cb",
        "https://example.org/#a",
        "https://*.example.org/",
        "https://a@example.org/",
        "https://example.org\\@a/",
        "https://exämple.org/",
    ] {
        stage
            .register(json!({ "redirect_uris": [CALLBACK, uri] }))
            .await
            .assert_error(400, "invalid_redirect_uri");
    }
    for uris in [json!([]), json!(vec![CALLBACK; 21]), Value::Null] {
        stage
            .register(json!({ "redirect_uris": uris }))
            .await
            .assert_error(400, "invalid_redirect_uri");
    }
    for (name, value) in [
        ("client_name", json!("a".repeat(101))),
        ("client_name", json!("a\u{202e}b")),
        ("client_name", json!(1)),
        ("grant_types", json!(["client_credentials"])),
        ("token_endpoint_auth_method", json!("private_key_jwt")),
        ("id_token_signed_response_alg", json!("none")),
    ] {
        stage
            .register(json!({ "redirect_uris": [CALLBACK], name: value }))
            .await
            .assert_error(400, "invalid_client_metadata");
    }
    stage.register(json!([])).await.assert_error(400, "invalid_client_metadata");
    assert_eq!(stage.db.count("clients").await, 0);
}

#[tokio::test]
async fn a_registered_client_can_make_us_call_nobody() {
    let (stage, peer) = (Stage::with(OPEN_TO_STRANGERS).await, Peer::start().await);
    let mut metadata = json!({ "redirect_uris": [LOOPBACK], "token_endpoint_auth_method": "none" });
    for name in ["backchannel_logout_uri", "jwks_uri", "logo_uri", "sector_identifier_uri"] {
        metadata[name] = json!(peer.origin);
    }
    stage
        .allow(
            &Party::new(
                &stage,
                &stage.register(metadata).await.string("/client_id"),
                None,
                LOOPBACK,
            ),
            &[],
        )
        .await;
    stage.browser.submit("/logout", &[]).await.assert_status(303);
    stage.db.wait_for_none("queue WHERE kind = 'logout'").await;
    assert_eq!(peer.requests(), 0);
}

#[tokio::test]
async fn registrations_are_limited_and_unused_clients_are_swept() {
    let mut stage = Stage::with(OPEN_TO_STRANGERS).await;
    let (used, unused) = (stage.stranger(LOOPBACK).await, stage.stranger(LOOPBACK).await);
    let tokens = stage.allow(&used, &[]).await;
    for _ in 2..20 {
        stage.stranger(LOOPBACK).await;
    }
    stage
        .register(json!({ "redirect_uris": [LOOPBACK] }))
        .await
        .assert_error(429, "too_many_requests");

    stage.advance(days(2));
    stage.server.restart().await;

    stage.browser.get(&unused.url(&[])).await.assert_dead_end("is not known");
    stage.db.wait_for_none(&format!("clients WHERE id <> '{}'", used.id)).await;
    used.refreshed(&tokens).await;
    stage.advance(days(91));
    stage.browser.get(&used.url(&[])).await.assert_dead_end("is not known");
}
