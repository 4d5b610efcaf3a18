//! The token endpoint and userinfo, with `query` and with `form_post`.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use ring::digest::{SHA256, digest};

use super::*;

/// `server`, `idtoken-signature`
#[tokio::test]
async fn a_code_buys_a_signed_id_token_with_no_unasked_claim() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let back = wiki.received(&stage.browser.get(&wiki.url(&[])).await);
        assert!(back["code"].len() >= 22 && back["state"] == "the-state");
        let tokens = Tokens::of(wiki.redeem(&back["code"], &[]).await);
        assert_eq!(
            (&*tokens.0.string("/token_type"), &tokens.0.json()["expires_in"]),
            ("Bearer", &json!(900))
        );
        let claims = stage.verified(&tokens.id(), "wiki").await;
        let names: Vec<_> = claims.as_object().unwrap().keys().map(|name| &**name).collect();
        assert_eq!(names.join(" "), "amr at_hash aud auth_time azp exp iat iss nonce sid sub");
        let hash = digest(&SHA256, tokens.access().as_bytes());
        assert_eq!(claims["at_hash"], BASE64_URL_SAFE_NO_PAD.encode(&hash.as_ref()[..16]));
        assert_eq!(claims["sub"], stage.json_of(&format!("user show {ADA}")).await["uuid"]);
        assert_eq!(
            (&claims["nonce"], &jwt::header(&tokens.id())["alg"]),
            (&json!("the-nonce"), &json!("RS256"))
        );
    }
}

/// `userinfo-get`, `userinfo-post-header`, `userinfo-post-body`
#[tokio::test]
async fn userinfo_takes_the_token_in_three_ways() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let tokens = wiki.sign_in(&stage.browser, &[]).await;
        for request in [
            stage.userinfo(&tokens),
            wiki.http.request(Method::POST, "/oauth/userinfo").bearer(&tokens.access()),
            wiki.http.submit("/oauth/userinfo", &[("access_token", &tokens.access())]),
        ] {
            request.await.assert(200, json!({ "sub": tokens.claims()["sub"] }));
        }
        wiki.http
            .get(&with_query("/oauth/userinfo", &[("access_token", &tokens.access())]))
            .await
            .assert_status(401);
    }
}

/// `scope-profile`, `scope-email`
#[tokio::test]
async fn each_scope_opens_its_own_claims_alone() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let tokens = wiki.sign_in(&stage.browser, &[("scope", "openid email")]).await;
        let sub = &tokens.claims()["sub"];
        stage
            .userinfo(&tokens)
            .await
            .assert(200, json!({ "sub": sub, "email": ADA, "email_verified": true }));
        let info = stage
            .userinfo(&wiki.sign_in(&stage.browser, &[("scope", "openid profile")]).await)
            .await;
        let at = info.json()["updated_at"].as_u64().unwrap();
        assert!(stage.unix_time().abs_diff(at) < 600);
        info.assert(
            200,
            json!({ "sub": sub, "name": "Ada", "preferred_username": "ada-1", "updated_at": at }),
        );
    }
}

/// `codereuse`, `codereuse-30seconds`
#[tokio::test]
async fn a_code_that_is_used_again_ends_its_tokens() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        for pause in [seconds(0), seconds(30), minutes(10)] {
            let code = wiki.code(&stage.browser, &[]).await;
            let tokens = Tokens::of(wiki.redeem(&code, &[]).await);
            stage.advance(pause);
            wiki.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
            stage.assert_ended(&wiki, &tokens).await;
        }
    }
}

/// `server-client-secret-post`
#[tokio::test]
async fn the_secret_may_be_in_the_body() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let code = wiki.code(&stage.browser, &[]).await;
        let redeem = |secret| {
            wiki.redeem(&code, &[("client_id", "wiki"), ("client_secret", secret)])
                .without_header("authorization")
        };
        redeem("another").await.assert_error(401, "invalid_client");
        redeem(SECRET).await.assert_status(200);
    }
}

/// `refresh-token`
#[tokio::test]
async fn a_refresh_is_for_its_own_client_and_keeps_the_sign_in() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        let scope = [("scope", "openid offline_access unheard-of")];
        let first = wiki.sign_in(&stage.browser, &scope).await;
        stage.advance(seconds(2));
        stage.api.refresh(&first, &scope).await.assert_error(400, "invalid_grant");
        let second = Tokens::of(wiki.refresh(&first, &scope).await);
        assert_eq!(second.0.header("cache-control"), Some("no-store"));
        assert!(second.access() != first.access() && second.refresh() != first.refresh());
        let (old, new) = (first.claims(), stage.verified(&second.id(), "wiki").await);
        for name in ["iss", "sub", "aud", "azp", "auth_time"] {
            assert_eq!(old[name], new[name]);
        }
        assert!(new["iat"].as_u64() > old["iat"].as_u64());
        stage.userinfo(&second).await.assert_status(200);
    }
}
