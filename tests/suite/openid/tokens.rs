//! What an access token opens, and who may ask about it.

use super::*;

const SERVICE_KEY: &str = "a-key-for-a-backend-of-32-letters";

#[tokio::test]
async fn an_access_token_says_whom_and_what_it_is_for() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[("scope", "openid files:read files:burn"), ("resource", API)]).await;
    let (claims, id) = (stage.verified(&tokens.access(), API).await, tokens.claims());
    assert_eq!([&claims["client_id"], &claims["scope"]], ["wiki", "openid files:read"]);
    assert_eq!(
        [&claims["sub"], &claims["auth_time"], &claims["amr"]],
        [&id["sub"], &id["auth_time"], &json!(["pwd"])]
    );
    assert!(claims["jti"].is_string() && claims["sid"].is_string());
    assert_eq!(stage.grant(&[("scope", "openid files:read")]).await.scope(), "openid");
}

#[tokio::test]
async fn a_client_gets_only_the_scopes_that_the_operator_lists() {
    let stage = Stage::start().await;
    let blog = stage.create("blog", CALLBACK, "--scope email --scope groups").await;
    let tokens = blog
        .sign_in(&stage.browser, &[("scope", "openid email groups profile offline_access")])
        .await;
    assert_eq!(tokens.scope(), "openid email groups");
    stage.json_of("app edit blog --scope groups").await;
    stage
        .userinfo(&tokens)
        .await
        .assert(200, json!({ "sub": tokens.claims()["sub"], "groups": [] }));
    assert_eq!(blog.refreshed(&tokens).await.scope(), "openid groups");
}

#[tokio::test]
async fn without_openid_there_is_no_id_token_and_no_userinfo() {
    let stage = Stage::start().await;
    for scope in ["", "email"] {
        let tokens = stage.grant(&[("scope", scope)]).await;
        assert_eq!(tokens.0.json().get("id_token"), None);
        stage.userinfo(&tokens).await.assert_error(403, "insufficient_scope");
    }
}

#[tokio::test]
async fn a_resource_must_be_an_apps_url_and_the_same_at_each_step() {
    let stage = Stage::with("apps.wiki.url = 'https://wiki.example.org'").await;
    let wiki = &stage.wiki;
    for unknown in [
        "https://api.example.org",
        "https://api.example.org/MCP",
        "https://api.example.org/mcp/a",
        "http://api.example.org/mcp",
        "https://api.example.org/mcp#a",
        "api",
    ] {
        assert_eq!(wiki.refusal(&stage.browser, &[("resource", unknown)]).await, "invalid_target");
    }
    let code = wiki.code(&stage.browser, &[("resource", "HTTPS://API.example.org/mcp/")]).await;
    let other = [("resource", "https://wiki.example.org")];
    wiki.redeem(&code, &other).await.assert_error(400, "invalid_target");
    let tokens = Tokens::of(wiki.redeem(&code, &[("resource", API)]).await);
    wiki.refresh(&tokens, &other).await.assert_error(400, "invalid_target");
    assert_eq!(jwt::claims(&wiki.refreshed(&tokens).await.access())["aud"], API);
    wiki.refresh(&stage.grant(&[]).await, &[("resource", API)])
        .await
        .assert_error(400, "invalid_target");
}

#[tokio::test]
async fn no_token_of_an_app_opens_an_api_or_a_page() {
    let stage = Stage::with("apps.wiki.algorithm = 'ES256'").await;
    let tokens = stage.grant(&[]).await;
    for token in [tokens.access(), tokens.id(), tokens.refresh()] {
        let cookies = format!("access_token={token}; {SESSION_COOKIE}={token}");
        let holder = stage
            .anonymous()
            .with_header("authorization", &format!("Bearer {token}"))
            .with_header("cookie", &cookies);
        for path in ["/api/auth/me", "/user/me", "/api/v1/account", "/forward-auth"] {
            holder.get(path).await.assert_status(401);
        }
        holder.post("/api/auth/refresh", json!({ "refreshToken": token })).await.assert_status(401);
        assert!(!holder.is_signed_in().await);
    }
}

#[tokio::test]
async fn userinfo_takes_no_other_kind_of_token_and_no_forgery() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[]).await;
    let mut widened = jwt::claims(&tokens.access());
    widened["scope"] = json!("openid email");
    let others = vec![
        tokens.id(),
        tokens.refresh(),
        jwt::with_claims(&tokens.access(), &widened),
        stage.logged_in(ADA).await.token,
        stage.signed_in_owner(ADA).await.access_token,
    ];
    for token in [others, jwt::forgeries(&tokens.access(), b"key")].concat() {
        let reply = stage
            .anonymous()
            .get("/oauth/userinfo")
            .bearer(&token)
            .await
            .assert_error(401, "invalid_token");
        assert_eq!(reply.header("www-authenticate"), Some("Bearer error=\"invalid_token\""));
    }
    stage.browser.get("/oauth/userinfo").await.assert_status(401);
}

#[tokio::test]
async fn an_access_token_passes_a_proxy_or_a_backend_for_its_own_app_alone() {
    let stage = Stage::with(&format!("service_keys = '{SERVICE_KEY}'")).await;
    let token_for = async |scope, resource| {
        stage.grant(&[("scope", scope), ("resource", resource)]).await.access()
    };
    let tokens = [
        token_for("email", "").await,
        token_for("email files:read", API).await,
        token_for("email", API).await,
    ];
    for (token, opens) in tokens.into_iter().zip(["wiki", "api", "none"]) {
        for app in ["wiki", "api", "tool"] {
            let reply =
                stage.anonymous().get(&format!("/forward-auth?app={app}")).bearer(&token).await;
            assert_eq!(reply.header("x-vestibule-email"), (app == opens).then_some(ADA));
            assert_eq!(reply.header("x-vestibule-name"), (app == opens).then_some(""));
            let asked = stage.anonymous().submit("/introspect", &[("token", &token), ("app", app)]);
            assert_eq!(asked.bearer(SERVICE_KEY).await.json()["active"], app == opens);
        }
        stage
            .anonymous()
            .submit("/introspect", &[("token", &token)])
            .bearer(SERVICE_KEY)
            .await
            .assert(200, json!({ "active": false }));
    }
}

#[tokio::test]
async fn a_client_may_introspect_its_own_tokens_and_those_meant_for_it() {
    let stage = Stage::start().await;
    let inactive = json!({ "active": false });
    let (own, for_api) =
        (stage.grant(&[]).await, stage.grant(&[("scope", "email"), ("resource", API)]).await);
    for party in [&stage.wiki, &stage.api] {
        let told = party.introspect(&for_api.access()).await;
        assert_eq!(
            [&told["aud"], &told["client_id"], &told["scope"], &told["email"]],
            [API, "wiki", "email", ADA]
        );
        assert_eq!(
            (&told["active"], &told["exp"]),
            (&json!(true), &jwt::claims(&for_api.access())["exp"])
        );
    }
    assert_eq!(stage.wiki.introspect(&own.refresh()).await["sub"], own.claims()["sub"]);
    for token in [own.access(), for_api.refresh()] {
        assert_eq!(stage.api.introspect(&token).await, inactive);
    }
    for token in [own.id(), stage.logged_in(ADA).await.token] {
        assert_eq!(stage.wiki.introspect(&token).await, inactive);
    }
    stage
        .tool
        .post("/oauth/introspect", &[("token", &own.access())], &[])
        .await
        .assert_error(401, "invalid_client");
}

#[tokio::test]
async fn a_rotation_replaces_the_rsa_key_too_and_signs_no_one_out() {
    let stage = Stage::start().await;
    let old = stage.grant(&[]).await;
    let rotated = stage.json_of("keys rotate").await;
    let new = stage.wiki.refreshed(&old).await;
    assert_eq!(jwt::header(&new.id())["kid"], rotated["rsaKid"]);
    assert_ne!(jwt::header(&old.id())["kid"], rotated["rsaKid"]);
    for tokens in [old, new] {
        stage.verified(&tokens.id(), "wiki").await;
        stage.userinfo(&tokens).await.assert_status(200);
    }
    let keys = stage.anonymous().get("/.well-known/jwks.json").await.json();
    assert_eq!(
        [&keys["keys"][0]["kid"], &keys["keys"][2]["kid"]],
        [&rotated["kid"], &rotated["rsaKid"]]
    );
}

#[tokio::test]
async fn no_secret_code_or_token_is_in_the_database_or_the_log() {
    let stage = Stage::binary("log.level = 'debug'").await;
    let blog = stage.create("blog", CALLBACK, "").await;
    let code = blog.code(&stage.browser, &[]).await;
    let tokens = blog.refreshed(&Tokens::of(blog.redeem(&code, &[]).await)).await;
    let device = stage.tool.begin_device(&[]).await;
    stage.browser.get(&device.string("/verification_uri_complete")).await.assert_status(200);
    stage.process().line_with("/device/{user_code}").await;

    let written = stage.db.dump().await + &stage.process().output();
    for secret in [
        blog.secret.unwrap(),
        code,
        tokens.access(),
        tokens.refresh(),
        tokens.id(),
        device.string("/device_code"),
        device.string("/user_code"),
    ] {
        assert!(!written.contains(&secret));
    }
}

#[tokio::test]
async fn the_endpoints_are_counted_in_the_metrics() {
    let stage = Stage::with(&format!("metrics_token = '{SERVICE_KEY}'")).await;
    stage.userinfo(&stage.grant(&[]).await).await;
    let metrics = stage.anonymous().get("/metrics").bearer(SERVICE_KEY).await.text;
    for route in ["authorize", "token", "userinfo"] {
        assert!(metrics.contains(&format!("route=\"/oauth/{route}\"")), "{route}");
    }
}

#[tokio::test]
async fn a_resource_may_name_its_clients_and_a_client_its_scopes_there() {
    let stage = Stage::with("apps.api.clients = 'tool'\napps.tool.scopes = 'files:read'").await;
    let asked = [("scope", "files:read files:write"), ("resource", API)];
    assert_eq!(stage.wiki.refusal(&stage.browser, &asked).await, "invalid_target");
    assert_eq!(stage.tool.sign_in(&stage.browser, &asked).await.scope(), "files:read");
}

#[tokio::test]
async fn a_client_whose_id_is_another_apps_url_gets_no_token() {
    let stage = Stage::with(&format!(
        "apps.sly = {{ client_id = '{API}', secret = '{SECRET}', grants = 'client_credentials' }}"
    ))
    .await;
    let fields =
        [("grant_type", "client_credentials"), ("client_id", API), ("client_secret", SECRET)];
    stage.anonymous().submit("/oauth/token", &fields).await.assert_error(401, "invalid_client");
}
