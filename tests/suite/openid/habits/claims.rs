//! What clients expect of keys, tokens and claims.

use super::*;

const PROFILE: Fields = &[("scope", "openid profile")];

/// Vault, Actual
#[tokio::test]
async fn tokens_are_rs256_unless_the_app_asks_for_es256() {
    let stage = Stage::with("apps.tool.algorithm = 'ES256'").await;
    for (party, algorithm) in [(&stage.wiki, "RS256"), (&stage.tool, "ES256")] {
        let tokens = party.sign_in(&stage.browser, &[]).await;
        for token in [tokens.id(), tokens.access()] {
            assert_eq!(jwt::header(&token)["alg"], algorithm);
            stage.verified(&token, &party.id).await;
        }
    }
}

/// MinIO, Cloudflare Access
#[tokio::test]
async fn the_key_set_has_a_curve_key_and_then_an_rsa_key_each_with_an_id() {
    let stage = Stage::start().await;
    let reply = stage.anonymous().get("/.well-known/jwks.json").await;
    let kid = |at| reply.string(&format!("/keys/{at}/kid"));
    let curve = json!({ "kty": "EC", "alg": "ES256", "use": "sig", "kid": kid(0), "crv": "P-256", "x": "<opaque>", "y": "<opaque>" });
    let rsa = json!({ "kty": "RSA", "alg": "RS256", "use": "sig", "kid": kid(1), "e": "AQAB", "n": "<opaque>" });
    assert_eq!(reply.string("/keys/1/n").len() * 6 / 8, 2048 / 8);
    reply.assert_shape(200, json!({ "keys": [curve, rsa] }));
}

/// Argo CD, Auth.js, Grafana
#[tokio::test]
async fn the_id_token_holds_all_that_userinfo_does() {
    let stage = Stage::start().await;
    stage.signed_in_owner(ADA).await;
    let tokens =
        stage.grant(&[("scope", "openid email profile groups organization subscription")]).await;
    let info = stage.userinfo(&tokens).await.json();
    assert_eq!([&info["organization"]["role"], &info["organization"]["name"]], ["owner", "Ada"]);
    assert!(info["subscription"].is_string() && info["email"] == ADA);
    for (name, value) in info.as_object().unwrap() {
        assert_eq!(&tokens.claims()[name], value, "{name}");
    }
}

/// Forgejo, Jellyfin
#[tokio::test]
async fn each_user_has_a_plain_user_name_that_no_other_can_take() {
    let stage = Stage::start().await;
    stage.verified_user("ada@example.org").await;
    stage.verified_user("o'hara+x@example.org").await;
    stage.code_user("GraceH", "grace@example.org").await;
    stage.code_user("mallory", "mallory@example.org").await;
    stage.db.execute("UPDATE users SET login_name = 'ada-1' WHERE login_name = 'mallory'").await;
    for (email, name) in [
        (ADA, "ada-1"),
        ("ada@example.org", "ada-2"),
        ("o'hara+x@example.org", "o.hara.x-3"),
        ("grace@example.org", "GraceH"),
        ("mallory@example.org", "mallory-5"),
    ] {
        let tokens = stage.wiki.sign_in(&stage.signed_in_browser(email).await, PROFILE).await;
        assert_eq!(tokens.claims()["preferred_username"], name);
    }
}

/// Outline
#[tokio::test]
async fn a_user_who_gave_no_name_has_one_all_the_same() {
    let stage = Stage::start().await;
    stage.code_user("bob", BOB).await;
    assert_eq!(
        stage.wiki.sign_in(&stage.signed_in_browser(BOB).await, PROFILE).await.claims()["name"],
        "bob"
    );
}

/// Outline
#[tokio::test]
async fn lifetimes_are_per_app_and_a_refresh_token_needs_no_offline_access() {
    let stage = Stage::with("apps.wiki.access_token_lifetime = '2d'\napps.wiki.id_token_lifetime = '1h'\napps.wiki.refresh_token_lifetime = '3d'").await;
    let tokens = stage.grant(&[]).await;
    assert_eq!((jwt::lifetime(&tokens.access()), jwt::lifetime(&tokens.id())), (172_800, 3600));
    stage.advance(days(2) - minutes(1));
    stage.userinfo(&tokens).await.assert_status(200);
    stage.advance(minutes(2));
    stage.userinfo(&tokens).await.assert_error(401, "invalid_token");
    let tokens = stage.wiki.refreshed(&tokens).await;
    stage.advance(days(3));
    stage.assert_ended(&stage.wiki, &tokens).await;
}

/// oauth2-proxy
#[tokio::test]
async fn email_verified_is_a_boolean_and_only_verified_users_get_tokens() {
    let stage = Stage::start().await;
    assert_eq!(stage.grant(&[("scope", "openid email")]).await.claims()["email_verified"], true);
    stage.unverified_user(BOB).await;
    let browser = stage.browser();
    assert_eq!(browser.sign_in_at(&stage.wiki.url(&[]), BOB).await.url.path(), "/verify-email");
    assert_eq!(stage.wiki.refusal(&browser, SILENT).await, "login_required");
}

/// Argo CD
#[tokio::test]
async fn groups_come_by_scope_or_by_claim_and_unknown_scopes_are_dropped() {
    let stage = Stage::start().await;
    assert_eq!(
        stage.grant(&[("scope", "openid groups federated:id")]).await.scope(),
        "openid groups"
    );
    let tokens = stage.grant(&[("claims", r#"{"id_token":{"groups":{"essential":true}}}"#)]).await;
    assert!(tokens.claims()["groups"].is_array());
}

/// Argo CD 3
#[tokio::test]
async fn groups_are_an_array_also_for_one_or_none() {
    let stage = Stage::start().await;
    let scope = [("scope", "openid groups")];
    assert_eq!(stage.grant(&scope).await.claims()["groups"], json!([]));
    stage.json_of(&format!("group add admins {ADA}")).await;
    assert_eq!(stage.grant(&scope).await.claims()["groups"], json!(["admins"]));
}

/// kubelogin
#[tokio::test]
async fn a_refresh_brings_a_new_id_token_with_current_groups() {
    let stage = Stage::start().await;
    let tokens = stage
        .tool
        .sign_in(&stage.browser, &[("scope", "openid groups"), ("access_type", "offline")])
        .await;
    stage.json_of(&format!("group add admins {ADA}")).await;
    assert_eq!(tokens.scope(), "openid groups");
    assert_eq!(stage.tool.refreshed(&tokens).await.claims()["groups"], json!(["admins"]));
}

/// Proxmox, Vaultwarden
#[tokio::test]
async fn an_id_token_has_the_client_as_its_only_audience() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[("resource", API)]).await;
    assert_eq!([&tokens.claims()["aud"], &jwt::claims(&tokens.access())["aud"]], ["wiki", API]);
}

/// Spring
#[tokio::test]
async fn an_access_token_is_typed_as_one_unless_the_app_cannot_take_that() {
    let stage = Stage::with("apps.tool.access_token_type = 'JWT'").await;
    assert_eq!(jwt::header(&stage.grant(&[]).await.access())["typ"], "at+jwt");
    let plain = stage.tool.sign_in(&stage.browser, &[]).await;
    assert_eq!(jwt::header(&plain.access())["typ"], "JWT");
    stage.userinfo(&plain).await.assert_status(200);
}

/// Auth.js, Vaultwarden
#[tokio::test]
async fn the_issuer_has_one_spelling_everywhere() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[]).await;
    let asked = stage
        .anonymous()
        .get("/.well-known/openid-configuration")
        .header("host", "other.example.org")
        .await;
    for issuer in
        [&asked.json()["issuer"], &tokens.claims()["iss"], &jwt::claims(&tokens.access())["iss"]]
    {
        assert_eq!(*issuer, stage.public_url());
    }
    stage.configure(&settings("public_url = 'https://ID.example.org:443/'"));
    assert_eq!(stage.json_of("app show wiki").await["issuer"], "https://id.example.org");
}

/// Nextcloud
#[tokio::test]
async fn each_id_token_of_a_browser_has_the_sid_of_its_logout_token() {
    let peer = Peer::start().await;
    let stage = Stage::with(&peer.hearing_for("wiki")).await;
    let first = stage.grant(&[]).await;
    let all = [stage.wiki.refreshed(&first).await, stage.grant(&[]).await, first];
    stage.browser.submit("/logout", &[]).await;
    let told = jwt::claims(&peer.logout_token().await);
    assert!(told["sid"].is_string());
    assert!(
        all.iter().all(|it| it.claims()["sid"] == told["sid"] && it.claims()["sub"] == told["sub"])
    );
}
