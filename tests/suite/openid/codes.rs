//! What an authorization request and its code are bound to.

use super::*;

#[tokio::test]
async fn an_unknown_client_or_redirect_uri_is_logged_with_what_is_registered() {
    let stage = Stage::binary("apps.proxied.url = 'https://proxied.example.org'").await;
    for id in ["", "nobody", "proxied", "a\0b", "https://example.org/client.json"] {
        stage
            .browser
            .get(&stage.wiki.url(&[("client_id", id)]))
            .await
            .assert_dead_end("is not known");
    }
    stage.process().line_with("client=\"nobody\"").await;
    stage
        .browser
        .get(&stage.wiki.at("http://wiki.internal/callback\nforged").url(&[]))
        .await
        .assert_status(400);
    let line = stage.process().line_with("redirect URI is not registered").await;
    assert!(
        line.contains(r"http://wiki.internal/callback\nforged") && line.contains(CALLBACK),
        "{line}"
    );
}

#[tokio::test]
async fn a_malformed_request_gets_the_error_of_the_specification() {
    let stage = Stage::start().await;
    let (hash, method) = (PKCE[0], PKCE[1]);
    for more in [
        &[hash][..],
        &[hash, ("code_challenge_method", "plain")],
        &[method],
        &[("code_challenge", "short"), method],
        &[("max_age", "-1")],
        &[("max_age", "soon")],
        &[("claims", "{")],
        &[("response_mode", "fragment")],
        &[("id_token_hint", "a.b.c")],
        &[("scope", "openid"), ("scope", "email")],
        &[("nonce", &"x".repeat(6000))],
    ] {
        assert_eq!(stage.wiki.refusal(&stage.browser, more).await, "invalid_request", "{more:?}");
    }
    let twice = [("redirect_uri", CALLBACK), ("redirect_uri", "https://example.net/")];
    stage.browser.get(&stage.wiki.url(&twice)).await.assert_dead_end("is not registered");
}

#[tokio::test]
async fn a_code_needs_its_client_its_redirect_uri_and_its_verifier() {
    let stage = Stage::start().await;
    let (tool, other) = (&stage.tool, stage.create("other", LOOPBACK, "--public").await);
    let code = tool.code(&stage.browser, &[]).await;
    let assert_each_is_refused = async || {
        other.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
        for wrong in [
            ("redirect_uri", ""),
            ("redirect_uri", "http://127.0.0.1:4101/callback"),
            ("code_verifier", ""),
            ("code_verifier", PKCE[0].1),
        ] {
            tool.redeem(&code, &[wrong]).await.assert_error(400, "invalid_grant");
        }
    };
    assert_each_is_refused().await;
    let tokens = Tokens::of(tool.redeem(&code, &[]).await);
    assert_each_is_refused().await;
    stage.userinfo(&tokens).await.assert_status(200);
}

#[tokio::test]
async fn a_verifier_is_refused_where_there_was_no_challenge() {
    let stage = Stage::start().await;
    let code = stage.wiki.code(&stage.browser, &[]).await;
    stage
        .wiki
        .redeem(&code, &[("code_verifier", VERIFIER)])
        .await
        .assert_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_code_lasts_five_minutes() {
    let stage = Stage::start().await;
    let codes =
        [stage.wiki.code(&stage.browser, &[]).await, stage.wiki.code(&stage.browser, &[]).await];
    stage.advance(minutes(4));
    stage.wiki.redeem(&codes[0], &[]).await.assert_status(200);
    stage.advance(minutes(1));
    stage.wiki.redeem(&codes[1], &[]).await.assert_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_code_is_judged_again_when_it_is_redeemed() {
    let stage = Stage::start().await;
    for (name, change) in [
        ("a", "--group admins"),
        ("b", "--require-two-step"),
        ("c", "--redirect-uri https://example.org/new"),
    ] {
        let party = stage.create(name, CALLBACK, "").await;
        let code = party.code(&stage.browser, &[]).await;
        stage.json_of(&format!("app edit {name} {change}")).await;
        party.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
    }
    let code = stage.wiki.code(&stage.browser, &[]).await;
    stage.browser.submit("/logout", &[]).await;
    stage.wiki.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_confidential_client_must_show_its_secret_at_every_endpoint() {
    let stage = Stage::start().await;
    let code = stage.wiki.code(&stage.browser, &[]).await;
    for (id, secret) in [
        ("wiki", None),
        ("wiki", Some("")),
        ("wiki", Some("wrong")),
        ("nobody", Some(SECRET)),
        ("tool", Some(SECRET)),
        ("", None),
    ] {
        let party = Party::new(&stage, id, secret, CALLBACK);
        for request in [
            party.redeem(&code, &[]),
            party.revoke("a"),
            party.begin_device(&[]),
            party.post("/oauth/introspect", &[("token", "a")], &[]),
        ] {
            assert!(
                request
                    .await
                    .assert_error(401, "invalid_client")
                    .header("www-authenticate")
                    .is_some()
            );
        }
    }
    stage.wiki.redeem(&code, &[]).await.assert_status(200);
}

#[tokio::test]
async fn a_client_has_only_its_own_grant_types_and_none_has_the_password_grant() {
    let stage = Stage::start().await;
    stage.wiki.for_itself(&[]).await.assert_error(400, "unauthorized_client");
    stage.wiki.begin_device(&[]).await.assert_error(400, "unauthorized_client");
    let password = [("grant_type", "password"), ("username", ADA), ("password", PASSWORD)];
    stage.wiki.for_itself(&password).await.assert_error(400, "unsupported_grant_type");
    stage.wiki.for_itself(&[("grant_type", "")]).await.assert_error(400, "invalid_request");
    stage.wiki.for_itself(&[]).json(json!({})).await.assert_error(400, "invalid_request");

    let blog = stage.create("blog", CALLBACK, "").await;
    let earlier = blog.sign_in(&stage.browser, &[]).await;
    stage.json_of("app edit blog --grant authorization_code").await;
    blog.refresh(&earlier, &[]).await.assert_error(400, "unauthorized_client");
    let tokens = blog.sign_in(&stage.browser, OFFLINE).await;
    assert_eq!((tokens.0.json().get("refresh_token"), &*tokens.scope()), (None, "openid"));
    stage.json_of("app edit blog --grant device_code").await;
    assert_eq!(blog.refusal(&stage.browser, &[]).await, "unauthorized_client");
}

#[tokio::test]
async fn refusals_are_limited_by_address_and_hold_up_no_good_request() {
    let stage = Stage::start().await;
    let (tokens, impostor) =
        (stage.grant(&[]).await, Party::new(&stage, "wiki", Some("wrong"), CALLBACK));
    for _ in 0..30 {
        impostor.redeem("a", &[]).await.assert_status(401);
        stage.wiki.redeem("a", &[]).await.assert_status(400);
    }
    assert!(
        impostor
            .redeem("a", &[])
            .await
            .assert_error(429, "too_many_requests")
            .header("retry-after")
            .is_some()
    );
    stage.wiki.refreshed(&tokens).await;
    stage.grant(&[]).await;
}

#[tokio::test]
async fn a_short_secret_cannot_be_guessed_at_length() {
    let stage =
        Stage::with("apps.old = { secret = 'hunter2', grants = 'client_credentials' }").await;
    let try_with = |secret| Party::new(&stage, "old", Some(secret), "").for_itself(&[]);
    for _ in 0..10 {
        try_with("wrong").await.assert_status(401);
    }
    try_with("hunter2").await.assert_status(429);
    stage.advance(minutes(15));
    try_with("hunter2").await.assert_status(200);
}
