//! The checks on an ID token, and the keys that they use.

use jsonwebtoken::{Algorithm, EncodingKey, Header};

use super::*;

/// Tokens that each differ from a good one with these claims in one way.
fn bad_tokens(stage: &Stage, claims: &Value) -> Vec<String> {
    let (now, good) = (stage.unix_time(), RsaKey::FIRST.sign(claims));
    let mut tokens = jwt::forgeries(&good, RsaKey::FIRST.jwk()["n"].as_str().unwrap().as_bytes());
    tokens.extend([
        RsaKey::SECOND.sign(claims),
        RsaKey::SECOND.named("first").sign(claims),
        jwt::with_claims(&good, &with(claims.clone(), json!({ "email": BOB }))),
        "not.a.token".into(),
    ]);
    let changes = [
        json!({ "aud": "another-app" }),
        json!({ "aud": ["another-app"] }),
        json!({ "aud": 7 }),
        json!({ "aud": null }),
        json!({ "iss": "https://issuer.example" }),
        json!({ "iss": null }),
        json!({ "exp": now - 60 }),
        json!({ "exp": null }),
        json!({ "nbf": now + 3000 }),
        json!({ "sub": null }),
        json!({ "sub": "" }),
    ];
    tokens.extend(changes.map(|change| RsaKey::FIRST.sign(&with(claims.clone(), change))));
    tokens
}

/// A sign-in on the pages, in which the token endpoint gives what `swap` makes of its claims.
async fn sign_in_with(stage: &Stage, provider: &str, swap: impl Fn(Value) -> String) -> Reply {
    let browser = stage.browser();
    let answer = stage.begin(&browser, provider, &vouched(ADA)).await;
    stage.stand_in.records().codes.entry(answer.code.clone()).and_modify(|consent| {
        consent.id_token = swap(jwt::claims(&consent.id_token));
    });
    stage.finish(&browser, &answer).await
}

fn login(stage: &Stage, key: RsaKey) -> Request {
    let token = key.sign(&stage.claims("google-web", &vouched(ADA)));
    stage.api("google/login", json!({ "googleIdToken": token }))
}

#[tokio::test]
async fn the_token_api_refuses_a_wrong_signature_algorithm_audience_issuer_or_time() {
    let stage = Stage::start().await;
    let claims = stage.claims("google-web", &vouched(ADA));
    let text = "Invalid Google ID token";
    for token in bad_tokens(&stage, &claims) {
        for route in ["google/register", "google/login"] {
            let reply = stage.api(route, json!({ "googleIdToken": token })).await;
            assert_eq!(reply.status, 401, "{token}");
            reply.assert(401, titled(text, text, "AUTH_INVALID_GOOGLE_TOKEN"));
        }
    }
    stage.assert_no_one_was_made().await;
    stage.google("register", &vouched(ADA)).await.assert_status(201);
}

#[tokio::test]
async fn the_pages_refuse_the_same_tokens_and_a_wrong_nonce_from_every_provider() {
    let stage = Stage::start().await;
    let count = bad_tokens(&stage, &vouched(ADA)).len();
    for provider in ["google", "apple", "microsoft", "acme"] {
        for at in 0..count {
            let swap = |claims| bad_tokens(&stage, &claims).swap_remove(at);
            let reply = sign_in_with(&stage, provider, swap).await;
            assert!(reply.text.contains("did not confirm"), "{provider} took token {at}");
        }
        for nonce in [json!("another"), Value::Null] {
            let swap = |claims| RsaKey::FIRST.sign(&with(claims, json!({ "nonce": nonce })));
            sign_in_with(&stage, provider, swap).await.assert_contains("did not confirm");
        }
    }
    stage.assert_no_one_was_made().await;
}

#[tokio::test]
async fn a_good_signature_in_another_algorithm_is_taken_only_from_openid_connect() {
    let stage = Stage::with("oidc.acme.trust_email = true").await;
    let key = EncodingKey::from_rsa_pem(include_bytes!("../harness/issuer-1.key")).unwrap();
    let header = Header { kid: Some("first".into()), ..Header::new(Algorithm::RS512) };
    let sign = |claims: Value| jsonwebtoken::encode(&header, &claims, &key).unwrap();
    sign_in_with(&stage, "google", sign).await.assert_contains("did not confirm");
    sign_in_with(&stage, "acme", sign).await.assert_redirect("/account");
}

#[tokio::test]
async fn an_openid_connect_token_that_was_issued_to_another_party_is_refused() {
    let stage = Stage::with("oidc.acme.trust_email = true").await;
    let person = |party| with(vouched(ADA), json!({ "aud": ["acme-web", "other"], "azp": party }));
    let reply = stage.sign_in(&stage.browser(), "acme", &person("other")).await;
    reply.assert_contains("did not confirm");
    stage.signed_in("acme", &person("acme-web")).await;
}

#[tokio::test]
async fn another_issuers_tenant_need_not_be_a_guid() {
    let stage = Stage::with("oidc.acme.trust_email = true").await;
    stage.signed_in("acme", &with(vouched(ADA), json!({ "tid": "default" }))).await;
}

#[tokio::test]
async fn a_microsoft_token_must_come_from_its_own_tenants_issuer_and_key() {
    let stage = Stage::start().await;
    let issuer = |tenant: &str| format!("{}/{tenant}/v2.0", stage.issuer.url);
    let other = "22222222-2222-4222-8222-222222222222";
    stage.issuer.publish([with(RsaKey::FIRST.jwk(), json!({ "issuer": issuer(TENANT) }))]);
    for change in [
        json!({ "iss": issuer(other) }),
        json!({ "tid": "{tenantid}" }),
        json!({ "tid": "not-a-guid" }),
        json!({ "tid": other }),
    ] {
        let reply = stage.sign_in(&stage.browser(), "microsoft", &with(vouched(ADA), change)).await;
        reply.assert_contains("did not confirm");
    }
    stage.signed_in("microsoft", &vouched(ADA)).await;
}

#[tokio::test]
async fn keys_are_cached_and_follow_rotation() {
    let stage = Stage::start().await;
    stage.google("register", &vouched(ADA)).await.assert_status(201);
    login(&stage, RsaKey::FIRST).await.assert_status(200);
    assert_eq!(stage.issuer.fetches(), 1);

    stage.issuer.publish([json!({ "kty": "future" }), RsaKey::FIRST.jwk(), RsaKey::SECOND.jwk()]);
    login(&stage, RsaKey::SECOND).await.assert_status(200);
    login(&stage, RsaKey::FIRST).await.assert_status(200);
    assert_eq!(stage.issuer.fetches(), 2);

    stage.issuer.publish([RsaKey::SECOND.jwk()]);
    stage.advance(minutes(61));
    login(&stage, RsaKey::FIRST).await.assert_status(401);
    login(&stage, RsaKey::SECOND).await.assert_status(200);
}

#[tokio::test]
async fn unknown_key_ids_share_their_fetches() {
    let stage = Stage::start().await;
    let requests = (0..30).map(|_| login(&stage, RsaKey::SECOND).into_future());
    for reply in futures_util::future::join_all(requests).await {
        reply.assert_status(401);
    }
    assert!(stage.issuer.fetches() < 15, "{} fetches", stage.issuer.fetches());
}

#[tokio::test]
async fn with_the_key_set_down_known_keys_still_serve_and_others_are_an_outage() {
    let stage = Stage::start().await;
    stage.google("register", &vouched(ADA)).await.assert_status(201);
    stage.issuer.fail();
    stage.advance(hours(2));
    login(&stage, RsaKey::FIRST).await.assert_status(200);
    login(&stage, RsaKey::SECOND).await.assert_code(503, "PROVIDER_UNAVAILABLE");

    stage.issuer.publish([RsaKey::SECOND.jwk()]);
    stage.advance(minutes(1));
    login(&stage, RsaKey::SECOND).await.assert_status(200);
}
