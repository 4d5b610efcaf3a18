//! The metadata.

use super::*;

/// `discovery-endpoint-verification`, and the same of both kinds of logout
#[tokio::test]
async fn the_metadata_is_the_same_under_both_names_and_its_endpoints_are_https() {
    let server = TestServer::with("public_url = 'https://id.example.org/'").await;
    let found =
        server.anonymous().get("/.well-known/openid-configuration").await.assert_status(200).json();
    server
        .anonymous()
        .get("/.well-known/oauth-authorization-server")
        .await
        .assert(200, found.clone());

    assert_eq!(found["issuer"], "https://id.example.org");
    for name in [
        "authorization",
        "token",
        "userinfo",
        "introspection",
        "revocation",
        "device_authorization",
        "end_session",
    ] {
        let url = found[format!("{name}_endpoint")].as_str().unwrap();
        assert!(url.starts_with("https://id.example.org/"), "{url}");
        assert!(matches!(server.anonymous().submit(url, &[]).await.status, 303 | 401), "{url}");
    }
    for (list, member) in [
        ("id_token_signing_alg_values", "RS256"),
        ("scopes", "openid"),
        ("subject_types", "public"),
        ("response_types", "code"),
        ("response_modes", "form_post"),
        ("grant_types", "authorization_code"),
        ("claims", "sid"),
        ("ui_locales", "en"),
        ("code_challenge_methods", "S256"),
    ] {
        assert!(
            found[format!("{list}_supported")].as_array().unwrap().contains(&json!(member)),
            "{list}"
        );
    }
    for name in
        ["backchannel_logout", "backchannel_logout_session", "authorization_response_iss_parameter"]
    {
        assert_eq!(found[format!("{name}_supported")], true);
    }
    let keys = server.anonymous().get(found["jwks_uri"].as_str().unwrap()).await;
    assert_eq!(keys.string("/keys/1/alg"), "RS256");
}

/// `idtoken-unsigned`, `scope-address`, `scope-phone` and `scope-all` are skipped for such a provider.
#[tokio::test]
async fn the_metadata_promises_nothing_that_is_not_offered() {
    let found = Stage::start().await.discovery().await;
    assert_eq!(found["id_token_signing_alg_values_supported"], json!(["RS256", "ES256"]));
    assert_eq!(found["response_types_supported"], json!(["code"]));
    let scopes = found["scopes_supported"].to_string();
    assert!(!scopes.contains("address") && !scopes.contains("phone"));
    assert_eq!(found["request_uri_parameter_supported"], false);
    assert!(
        found
            .get("registration_endpoint")
            .or(found.get("client_id_metadata_document_supported"))
            .is_none()
    );
}
