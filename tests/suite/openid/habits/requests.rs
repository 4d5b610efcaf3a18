//! What clients ask for, and where they want people back.

use super::*;

/// Grafana
#[tokio::test]
async fn an_unknown_protocol_path_is_a_404_in_json() {
    let server = TestServer::start().await;
    for path in ["/oauth/userinfo/emails", "/oauth/par", "/.well-known/oauth-protected-resource"] {
        server.anonymous().get(path).await.assert_error(404, "not_found");
    }
    server.anonymous().get("/oauth/token").await.assert_error(405, "invalid_request");
}

/// Immich
#[tokio::test]
async fn a_redirect_uri_with_no_host_keeps_its_slashes() {
    let stage = Stage::start().await;
    let immich = stage
        .create("immich", "app.immich:///oauth-callback", &format!("--redirect-uri {CALLBACK}"))
        .await;
    let reply = stage.answer(&stage.browser.get(&immich.url(&[])).await, "yes").await;
    assert!(reply.location().starts_with("app.immich:///oauth-callback?code="));
    immich.finish(&reply).await;
    immich.at(CALLBACK).sign_in(&stage.browser, &[]).await;
}

/// step-ca, Claude Code, Copilot CLI
#[tokio::test]
async fn a_loopback_redirect_uri_may_have_any_port_and_no_other_change() {
    let stage = Stage::start().await;
    let more = "--public --redirect-uri http://localhost/cb --redirect-uri http://[::1]:1/cb";
    let cli = stage.create("cli", "http://127.0.0.1:8000/cb", more).await;
    for uri in [
        "http://127.0.0.1:5555/cb",
        "http://127.0.0.1/cb",
        "http://localhost:5555/cb",
        "http://[::1]:5555/cb",
    ] {
        cli.at(uri).sign_in(&stage.browser, &[]).await;
    }
    for uri in [
        "http://127.0.0.1:5555/other",
        "https://127.0.0.1:8000/cb",
        "http://127.0.0.2:8000/cb",
        "http://127.0.0.10/cb",
        "http://localhost.example.org/cb",
        "http://localhost:80@example.org/cb",
        "http://localhost:1.example.org/cb",
        "http://localhost:5555/cb?a",
    ] {
        stage.browser.get(&cli.at(uri).url(&[])).await.assert_dead_end("is not registered");
    }
}

/// Perses, Auth.js
#[tokio::test]
async fn the_state_comes_back_byte_for_byte_or_not_at_all() {
    let stage = Stage::start().await;
    for wiki in stage.modes() {
        for state in ["/", "a b+c%20&d=e#f", "\"><script>'é☃", &"x".repeat(4000)] {
            let reply = stage.browser().sign_in_at(&wiki.url(&[("state", state)]), ADA).await;
            assert_eq!(wiki.received(&reply)["state"], state);
        }
        assert!(
            !wiki
                .received(&stage.browser.get(&wiki.url(&[("state", "")])).await)
                .contains_key("state")
        );
    }
}

/// ASP.NET Core
#[tokio::test]
async fn a_form_post_has_a_button_for_a_browser_without_scripts() {
    let stage = Stage::start().await;
    let page = stage.browser.get(&stage.wiki.url(&[("response_mode", "form_post")])).await;
    assert!(page.elements("form")[0].contains_key("data-posts-itself"));
    assert_eq!(page.elements("button")[0]["type"], "submit");
    assert_eq!(page.header("cache-control"), Some("no-store"));
}

/// Tailscale
#[tokio::test]
async fn webfinger_names_the_issuer_alike_for_everyone() {
    let stage = Stage::start().await;
    let link =
        json!({ "rel": "http://openid.net/specs/connect/1.0/issuer", "href": stage.public_url() });
    for who in [format!("acct:{ADA}"), format!("acct:{BOB}")] {
        let reply = stage
            .anonymous()
            .get(&with_query("/.well-known/webfinger", &[("resource", &who)]))
            .await;
        assert_eq!(reply.header("content-type"), Some("application/jrd+json"));
        reply.assert(200, json!({ "subject": who, "links": [link] }));
    }
    stage.anonymous().get("/.well-known/webfinger").await.assert_error(400, "invalid_request");
}

/// Grafana
#[tokio::test]
async fn a_logout_takes_an_expired_hint_and_asks_where_there_is_none() {
    let stage = Stage::start().await;
    let (hint, back) = (stage.grant(&[]).await.id(), ("post_logout_redirect_uri", FAREWELL));
    stage.advance(days(2));
    stage
        .browser
        .get(&with_query("/oauth/logout", &[("id_token_hint", &hint), back]))
        .await
        .assert_redirect(FAREWELL);

    let browser = stage.signed_in_browser(ADA).await;
    let page = browser
        .get(&with_query("/oauth/logout", &[("client_id", "wiki"), back]))
        .await
        .assert_status(200);
    browser.fill(&page, &[]).await.assert_redirect(FAREWELL);
    assert!(!browser.is_signed_in().await);
}

/// Chrome
#[tokio::test]
async fn no_form_on_the_way_to_an_app_limits_where_it_leads() {
    let stage =
        Stage::with(&format!("{OPEN_TO_STRANGERS}\napps.tool.require_two_step = true")).await;
    let stranger = stage.stranger("claude://callback").await;
    for (page, path) in [
        (stage.browser().open(&stage.wiki.url(&[])).await, "/login"),
        (stage.browser.open(&stage.tool.url(&[])).await, "/two-step"),
        (stage.browser.open(&stranger.url(&[])).await, "/oauth/authorize"),
        (
            stage
                .browser
                .open(&stage.wiki.url(&[("response_mode", "form_post"), ("response_type", "")]))
                .await,
            "/oauth/authorize",
        ),
        (stage.browser.open("/oauth/logout").await, "/oauth/logout"),
    ] {
        let policy = page.header("content-security-policy").unwrap();
        assert_eq!((page.status, page.url.path()), (200, path));
        assert!(
            policy.contains("frame-ancestors 'none'") && !policy.contains("form-action"),
            "{path}"
        );
    }
}

/// AppAuth on Android
#[tokio::test]
async fn an_installed_app_is_opened_by_a_tap() {
    let stage = Stage::start().await;
    let phone = stage.create("phone", "org.example.phone:/callback", "--public").await;
    let page = stage
        .browser
        .get(&phone.url(&[]))
        .await
        .assert_status(200)
        .assert_contains("Continue to phone?");
    assert_eq!(phone.error_in(&stage.answer(&page, "no").await), "access_denied");
    phone.finish(&stage.answer(&page, "yes").await).await;
}

/// ownCloud's desktop app, FileRise
#[tokio::test]
async fn prompt_and_scope_are_sets_and_a_loopback_uri_needs_no_path() {
    let stage = Stage::start().await;
    let desk =
        stage.create("desk", "http://127.0.0.1", "--public").await.at("http://127.0.0.1:41234");
    let more = [("prompt", "select_account consent"), ("scope", "openid email  openid")];
    let page = stage.browser.get(&desk.url(&more)).await.assert_contains(ADA);
    assert!(page.link("Use another account").starts_with("/sign-out?next="));
    assert_eq!(stage.allow(&desk, &more).await.scope(), "openid email");
}

/// Browser apps, MCP Inspector
#[tokio::test]
async fn any_origin_may_call_the_endpoints_without_cookies() {
    let stage = Stage::with(OPEN_TO_STRANGERS).await;
    let foreign = stage.anonymous().with_header("origin", "https://spa.example.net");
    for path in [
        "/.well-known/openid-configuration",
        "/.well-known/oauth-authorization-server",
        "/.well-known/jwks.json",
        "/oauth/token",
        "/oauth/userinfo",
        "/oauth/revoke",
        "/oauth/register",
    ] {
        let preflight =
            foreign.request(Method::OPTIONS, path).header("access-control-request-method", "POST");
        let preflight = preflight
            .header("access-control-request-headers", "authorization,mcp-protocol-version")
            .await
            .assert_status(200);
        assert_eq!(
            preflight.header("access-control-allow-headers"),
            Some("authorization,mcp-protocol-version")
        );
        for reply in [preflight, foreign.get(path).await, foreign.submit(path, &[]).await] {
            assert_eq!(reply.header("access-control-allow-origin"), Some("*"), "{path}");
            assert_eq!(reply.header("access-control-allow-credentials"), None);
        }
    }
    assert_eq!(foreign.get(&stage.wiki.url(&[])).await.header("access-control-allow-origin"), None);
}
