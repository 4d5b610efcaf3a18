//! Token replies and key sets that bend the standard, as real providers' do.

use super::*;

/// Whether a token signed with this key is taken. No account is needed to tell.
async fn is_taken(stage: &Stage, key: RsaKey) -> bool {
    let token = key.sign(&stage.claims("google-web", &vouched(ADA)));
    match stage.api("google/login", json!({ "googleIdToken": token })).await.status {
        404 => true,
        401 => false,
        other => panic!("status {other}"),
    }
}

#[tokio::test]
async fn fields_that_we_do_not_use_may_be_in_any_form_on_every_way_in() {
    let stage = Stage::start().await;
    stage.signed_in("google", &vouched(ADA)).await;
    for change in [
        json!({ "expires_in": "3600" }),
        json!({ "expires_in": 3599.5, "token_type": "BEARER" }),
        json!({ "expires_in": -1, "token_type": null }),
        json!({ "scope": ["openid", "email"], "refresh_token": false }),
    ] {
        stage.stand_in.records().token_changes = Some(change);
        stage.signed_in("github", &vouched(ADA)).await;
        stage.org_sign_in("microsoft", &vouched(ADA)).await.assert_status(200);
        let body = stage.apple_body("login", &vouched(ADA));
        stage.api("apple/callback", body).await.assert_status(200);
    }
}

#[tokio::test]
async fn a_reply_with_no_token_at_all_is_an_outage() {
    let stage = Stage::start().await;
    stage.stand_in.records().token_changes = Some(json!({ "access_token": 7, "id_token": null }));
    stage.org_sign_in("google", &vouched(ADA)).await.assert_code(503, "PROVIDER_UNAVAILABLE");
}

#[tokio::test]
async fn rotation_is_followed_without_key_ids_and_under_one_id() {
    for (old, new) in [
        (RsaKey::FIRST.named(""), RsaKey::SECOND.named("")),
        (RsaKey::FIRST, RsaKey::SECOND.named("first")),
    ] {
        let stage = Stage::start().await;
        stage.issuer.publish([old.jwk()]);
        assert!(is_taken(&stage, old).await);
        stage.issuer.publish([new.jwk()]);
        assert!(is_taken(&stage, new).await);
        assert!(!is_taken(&stage, old).await);
    }
}

#[tokio::test]
async fn each_key_is_tried_where_the_token_or_the_key_has_no_id() {
    let stage = Stage::start().await;
    let curve = json!({ "kty": "OKP", "crv": "Ed25519", "x": "A".repeat(43) });
    stage.issuer.publish([curve, RsaKey::FIRST.jwk(), RsaKey::SECOND.named("").jwk()]);
    for key in [RsaKey::FIRST.named(""), RsaKey::SECOND.named(""), RsaKey::SECOND] {
        assert!(is_taken(&stage, key).await);
    }
    assert_eq!(stage.issuer.fetches(), 1);
    assert!(!is_taken(&stage, RsaKey::FIRST.named("another")).await);
}

#[tokio::test]
async fn a_key_is_read_despite_odd_fields_and_odd_neighbours() {
    use base64::prelude::*;
    let stage = Stage::start().await;
    let key = RsaKey::FIRST.jwk();
    let modulus = BASE64_URL_SAFE_NO_PAD.decode(key["n"].as_str().unwrap()).unwrap();
    let signed = BASE64_STANDARD.encode([&[0], &modulus[..]].concat());
    let odd = with(key, json!({ "n": signed, "alg": "RSA", "x5c": "one" }));
    stage.issuer.publish([json!(null), json!({ "kty": "RSA", "kid": "first", "n": "!" }), odd]);
    assert!(is_taken(&stage, RsaKey::FIRST).await);
}
