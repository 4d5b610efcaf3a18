//! A grant is a session: how it is listed, refreshed and ended.

use super::*;

#[tokio::test]
async fn a_sign_out_ends_the_grants_of_that_browser_unless_they_are_offline() {
    let stage = Stage::start().await;
    let (plain, offline) = (stage.grant(&[]).await, stage.grant(OFFLINE).await);
    let other_browser = stage.signed_in_browser(ADA).await;
    let elsewhere = stage.wiki.sign_in(&other_browser, &[]).await;

    stage.browser.submit("/logout", &[]).await.assert_status(303);

    stage.assert_ended(&stage.wiki, &plain).await;
    stage.wiki.refreshed(&elsewhere).await;
    let offline = stage.wiki.refreshed(&offline).await;
    other_browser
        .submit("/account/password", &[("password", NEW_PASSWORD)])
        .await
        .assert_status(303);
    stage.assert_ended(&stage.wiki, &offline).await;
}

#[tokio::test]
async fn a_grant_does_not_outlast_its_browser_session() {
    let stage = Stage::with("sessions.page_max_age = '10min'").await;
    let (plain, offline) = (stage.grant(&[]).await, stage.grant(OFFLINE).await);
    assert!(jwt::lifetime(&plain.access()) <= 600 && jwt::lifetime(&plain.id()) <= 600);
    stage.advance(minutes(10));
    stage.assert_ended(&stage.wiki, &plain).await;
    stage.wiki.refreshed(&offline).await;
}

#[tokio::test]
async fn an_offline_grant_ends_after_a_year_however_much_it_is_used() {
    let stage = Stage::start().await;
    let mut tokens = stage.grant(OFFLINE).await;
    for _ in 0..13 {
        stage.advance(days(28));
        tokens = stage.wiki.refreshed(&tokens).await;
    }
    stage.advance(days(1));
    stage.assert_ended(&stage.wiki, &tokens).await;
}

#[tokio::test]
async fn a_replaced_refresh_token_is_forgiven_at_first_and_then_ends_its_grant_alone() {
    let stage = Stage::start().await;
    let (tool, beside) = (&stage.tool, stage.tool.sign_in(&stage.browser, &[]).await);
    let first = tool.sign_in(&stage.browser, &[]).await;
    let second = tool.refreshed(&first).await;
    stage.advance(minutes(1));
    assert_eq!(tool.refreshed(&first).await.refresh(), second.refresh());
    stage.userinfo(&second).await.assert_status(200);

    tool.refresh(&first, &[]).await.assert_error(400, "invalid_grant");

    stage.assert_ended(tool, &second).await;
    tool.refreshed(&beside).await;
    assert!(stage.browser.is_signed_in().await);
}

#[tokio::test]
async fn a_refresh_may_narrow_the_scope_but_not_widen_it() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[("scope", "openid email")]).await;
    stage
        .wiki
        .refresh(&tokens, &[("scope", "openid groups")])
        .await
        .assert_error(400, "invalid_scope");
    let narrow = Tokens::of(stage.wiki.refresh(&tokens, &[("scope", "openid")]).await);
    stage.userinfo(&narrow).await.assert(200, json!({ "sub": tokens.claims()["sub"] }));
    assert_eq!(stage.wiki.refreshed(&narrow).await.scope(), "openid email");
}

#[tokio::test]
async fn the_devices_show_one_row_for_an_app_and_its_button_ends_all_behind_it() {
    let stage = Stage::start().await;
    let all = [stage.grant(&[]).await, stage.grant(OFFLINE).await];
    stage.tool.code(&stage.browser, &[]).await;
    let buttons = stage.browser.get("/account").await.elements("button");
    let labelled = |label: &str| {
        Vec::from_iter(
            buttons.iter().filter(|it| it.get("aria-label").is_some_and(|own| own == label)),
        )
    };
    assert_eq!((labelled("Sign out Wiki").len(), labelled("Sign out tool").len()), (1, 0));
    let row = [("id", &*labelled("Sign out Wiki")[0]["value"])];

    stage.verified_user(BOB).await;
    stage
        .signed_in_browser(BOB)
        .await
        .submit("/account/devices/sign-out", &row)
        .await
        .assert_status(400);
    stage.userinfo(&all[0]).await.assert_status(200);
    stage.browser.submit("/account/devices/sign-out", &row).await.assert_status(303);

    for tokens in all {
        stage.assert_ended(&stage.wiki, &tokens).await;
    }
}

#[tokio::test]
async fn an_app_that_asks_again_and_again_keeps_twenty_grants() {
    let stage = Stage::with("apps.wiki.algorithm = 'ES256'").await;
    let mut all = Vec::new();
    for _ in 0..21 {
        all.push(stage.grant(SILENT).await);
    }
    stage.assert_ended(&stage.wiki, &all[0]).await;
    assert_eq!(stage.db.count("audit_events WHERE event = 'app_authorized'").await, 1);
    stage.userinfo(&all[1]).await.assert_status(200);
}

#[tokio::test]
async fn signing_in_anew_for_one_app_signs_out_of_no_other() {
    let stage = Stage::start().await;
    let earlier = stage.grant(&[]).await;
    stage
        .tool
        .finish(&stage.browser.sign_in_at(&stage.tool.url(&[("prompt", "login")]), ADA).await)
        .await;
    let earlier = stage.wiki.refreshed(&earlier).await;

    stage
        .browser
        .get(&with_query("/oauth/logout", &[("id_token_hint", &earlier.id())]))
        .await
        .assert_contains("You are signed out");
    stage.assert_ended(&stage.wiki, &earlier).await;
}

#[tokio::test]
async fn signing_in_as_someone_else_ends_the_grants_of_the_one_before() {
    let stage = Stage::start().await;
    stage.verified_user(BOB).await;
    let adas = stage.grant(&[]).await;
    stage
        .tool
        .finish(&stage.browser.sign_in_at(&stage.tool.url(&[("prompt", "login")]), BOB).await)
        .await;
    stage.assert_ended(&stage.wiki, &adas).await;
}

#[tokio::test]
async fn a_client_revokes_its_own_grant_by_either_token_and_no_other() {
    let stage = Stage::start().await;
    for token_of in [Tokens::access, Tokens::refresh] {
        let tokens = stage.tool.sign_in(&stage.browser, &[]).await;
        stage.wiki.revoke(&token_of(&tokens)).await.assert_error(400, "unauthorized_client");
        stage.userinfo(&tokens).await.assert_status(200);
        for token in [token_of(&tokens), token_of(&tokens), "unknown".into()] {
            stage.tool.revoke(&token).await.assert_status(200);
        }
        stage.assert_ended(&stage.tool, &tokens).await;
    }
    assert!(stage.browser.is_signed_in().await);
}

#[tokio::test]
async fn an_app_that_is_made_again_inherits_nothing() {
    let stage = Stage::start().await;
    let blog = stage.create("blog", LOOPBACK, "--public").await;
    let (tokens, code) =
        (blog.sign_in(&stage.browser, OFFLINE).await, blog.code(&stage.browser, &[]).await);
    stage.json_of("app delete blog").await;
    let blog = stage.create("blog", LOOPBACK, "--public").await;
    stage.assert_ended(&blog, &tokens).await;
    blog.redeem(&code, &[]).await.assert_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_failing_database_is_never_an_invalid_grant() {
    let stage = Stage::start().await;
    let (wiki, tokens) = (&stage.wiki, stage.grant(&[]).await);
    let code = wiki.code(&stage.browser, &[]).await;
    for table in ["users", "installation"] {
        stage.db.execute(&format!("ALTER TABLE {table} RENAME TO gone_away")).await;
        for request in [
            wiki.redeem(&code, &[]),
            wiki.refresh(&tokens, &[]),
            stage.userinfo(&tokens),
            wiki.post("/oauth/introspect", &[("token", &tokens.access())], &[]),
            wiki.revoke(&tokens.refresh()),
        ] {
            request.await.assert_error(503, "temporarily_unavailable");
        }
        stage.browser.get(&wiki.url(SILENT)).await.assert_status(503);
        stage.db.execute(&format!("ALTER TABLE gone_away RENAME TO {table}")).await;
    }
    wiki.redeem(&code, &[]).await.assert_status(200);
    wiki.refreshed(&tokens).await;
}

#[tokio::test]
async fn a_grant_for_a_resource_does_not_pass_to_the_next_app_at_its_url() {
    let stage = Stage::start().await;
    let url = "https://toy.example.org";
    stage.json_of(&format!("app create toy --url {url}")).await;
    for (change, next) in
        [("delete toy", "hr"), ("edit hr --url https://hr.example.org", "payroll")]
    {
        let tokens = stage.grant(&[OFFLINE[0], ("resource", url)]).await;
        stage.json_of(&format!("app {change}")).await;
        stage.json_of(&format!("app create {next} --url {url}")).await;
        stage.assert_ended(&stage.wiki, &tokens).await;
    }
}

#[tokio::test]
async fn a_secret_that_goes_missing_from_the_settings_frees_no_refresh_token() {
    let mut stage = Stage::start().await;
    let tokens = stage.grant(OFFLINE).await;
    stage.configure(&settings("").replace("apps.wiki.secret", "# "));
    stage.server.restart().await;
    stage.assert_ended(&Party { secret: None, ..stage.wiki.clone() }, &tokens).await;
}

#[tokio::test]
async fn a_shorter_refresh_lifetime_binds_the_grants_that_exist() {
    let stage = Stage::start().await;
    let blog = stage.create("blog", CALLBACK, "").await;
    let tokens = blog.sign_in(&stage.browser, &[]).await;
    stage.json_of("app edit blog --refresh-token-lifetime 5min").await;
    stage.advance(minutes(5));
    blog.refresh(&tokens, &[]).await.assert_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_refresh_token_from_two_refreshes_ago_is_theft_where_no_access_token_comes_back() {
    let stage = Stage::start().await;
    let first = stage.tool.sign_in(&stage.browser, &[]).await;
    let third = stage.tool.refreshed(&stage.tool.refreshed(&first).await).await;
    stage.advance(minutes(1));
    stage.tool.refresh(&first, &[]).await.assert_error(400, "invalid_grant");
    stage.assert_ended(&stage.tool, &third).await;
}

#[tokio::test]
async fn a_failing_database_tells_a_device_or_a_machine_to_try_again() {
    let stage = Stage::with("apps.api.grants = 'client_credentials'").await;
    let (begun, code) =
        (stage.tool.begin_device(&[]).await, stage.wiki.code(&stage.browser, &[]).await);
    for (table, request) in [
        ("handoffs", stage.tool.poll(&begun)),
        ("handoffs", stage.wiki.redeem(&code, &[])),
        ("signing_keys", stage.api.for_itself(&[])),
    ] {
        stage.db.execute(&format!("ALTER TABLE {table} RENAME TO gone_away")).await;
        request.await.assert_error(503, "temporarily_unavailable");
        stage.db.execute(&format!("ALTER TABLE gone_away RENAME TO {table}")).await;
    }
}
