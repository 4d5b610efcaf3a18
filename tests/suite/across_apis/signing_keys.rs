//! The published keys, what our JWTs say, and `vestibule keys rotate`.

use jsonwebtoken::jwk::JwkSet;
use jsonwebtoken::{Algorithm, DecodingKey, Validation};

use super::*;

const JWKS: &str = "/.well-known/jwks.json";

async fn published(server: &TestServer) -> JwkSet {
    serde_json::from_value(server.anonymous().get(JWKS).await.json()).unwrap()
}

/// Verifies as another service would: from the published keys alone.
async fn verified_claims(server: &TestServer, token: &str, audience: &str) -> Value {
    let keys = published(server).await;
    let key = DecodingKey::from_jwk(keys.find(&key_id(token)).expect("a published key")).unwrap();
    let mut validation = Validation::new(Algorithm::ES256);
    validation.set_audience(&[audience]);
    validation.set_issuer(&[server.public_url()]);
    jsonwebtoken::decode(token, &key, &validation).unwrap().claims
}

fn key_id(token: &str) -> String {
    jwt::header(token)["kid"].as_str().unwrap().into()
}

async fn rotate(server: &TestServer) -> String {
    let rotated = server.run(&["keys", "rotate"]).await;
    assert!(rotated.succeeded, "{rotated:?}");
    rotated.stdout
}

#[tokio::test]
async fn the_key_set_holds_one_public_key_that_any_origin_may_read() {
    let server = TestServer::start().await;

    let reply = server.anonymous().get(JWKS).await;

    let key = json!({
        "kty": "EC", "crv": "P-256", "alg": "ES256", "use": "sig",
        "kid": reply.string("/keys/0/kid"), "x": "<opaque>", "y": "<opaque>",
    });
    let reply = reply.assert_shape(200, json!({ "keys": [key] }));
    assert_eq!(reply.header("access-control-allow-origin"), Some("*"));
    server.second_node().await.anonymous().get(JWKS).await.assert(200, reply.json());
}

#[tokio::test]
async fn each_jwt_names_its_own_audience_its_user_and_its_session() {
    let server = TestServer::start().await;
    let code = server.code_user("ada", ADA).await;
    let (device, owner) = (server.signed_in_device(ADA).await, server.signed_in_owner(ADA).await);
    let (id, listed) = (device.me().await.string("/data/user/id"), device.sessions().await);

    for (token, audience) in [
        (device.access_token(), "cookie-api"),
        (device.refresh_token(), "cookie-api/refresh"),
        (code, "code-api"),
        (owner.access_token, "org-api"),
    ] {
        let claims = verified_claims(&server, &token, audience).await;
        assert_eq!((&claims["sub"], &claims["email"]), (&json!(id), &json!(ADA)));
        assert_eq!((&claims["email_verified"], &claims["username"]), (&json!(true), &json!("ada")));
        assert!(listed.iter().any(|session| session["id"] == claims["sid"]));
        assert_eq!(claims["accountId"].is_string(), audience == "org-api");
    }
}

#[tokio::test]
async fn a_rotation_signs_no_one_out_and_the_new_key_signs_at_once() {
    let server = TestServer::start().await;
    let sessions = everywhere(&server, ADA).await;
    let old = Door::Code.enter(&server, ADA).await.access;

    let printed = rotate(&server).await;

    let new = Door::Code.enter(&server, ADA).await.access;
    assert_ne!(key_id(&new), key_id(&old));
    assert!(printed.contains(&key_id(&new)), "{printed}");
    for token in [old, new] {
        assert_eq!(verified_claims(&server, &token, "code-api").await["email"], ADA);
    }
    rotate(&server).await;
    for session in sessions {
        session.assert_live(&server).await;
        if let Some(request) = session.refreshing(&server) {
            request.await.assert_status(200);
        }
    }
}

#[tokio::test]
async fn a_retired_key_stays_until_its_last_token_has_expired() {
    let mut server = TestServer::start().await;
    let device = server.cookie_user(ADA).await;
    let retired = key_id(&device.refresh_token());
    rotate(&server).await;

    // The sweeper runs at each start. It takes the lapsed counts just before the keys.
    server.advance(days(7) - minutes(10));
    server.restart().await;
    server.db.wait_for_none("rate_limits").await;
    device.refresh().await.assert_status(200);
    assert!(published(&server).await.find(&retired).is_some());

    server.advance(days(2));
    server.restart().await;
    let gone = async || published(&server).await.find(&retired).is_none().then_some(());
    eventually("the retired key to go", gone).await;
    device.refresh().await.assert_status(200);
}
