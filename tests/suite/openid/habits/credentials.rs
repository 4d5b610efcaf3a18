//! How clients say who they are.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::*;

/// openid-client, BookStack, Cloudflare
#[tokio::test]
async fn basic_credentials_may_be_encoded_or_not() {
    let secret = "a+secret%20with/odd_marks-in:it= and more";
    let stage = Stage::with(&format!(
        "apps.my-app_1.secret = '{secret}'\napps.my-app_1.grants = 'client_credentials'"
    ))
    .await;
    let encoded =
        |text| utf8_percent_encode(text, NON_ALPHANUMERIC).to_string().replace("%20", "+");
    for (id, secret) in [("my-app_1".into(), secret.into()), (encoded("my-app_1"), encoded(secret))]
    {
        Party::new(&stage, &id, Some(&secret), "").for_itself(&[]).await.assert_status(200);
    }
    let made = stage.create("blog", CALLBACK, "").await.secret.unwrap();
    assert!(made.len() >= 32 && made.bytes().all(|byte| byte.is_ascii_alphanumeric()));
}

/// Jellyfin's plugin, Immich
#[tokio::test]
async fn a_client_may_change_its_method_between_requests() {
    let stage = Stage::start().await;
    let tokens = stage.grant(&[]).await;
    let in_body = stage.wiki.refresh(&tokens, &[("client_id", "wiki"), ("client_secret", SECRET)]);
    stage.wiki.refreshed(&Tokens::of(in_body.without_header("authorization").await)).await;
}

/// Some PKCE clients
#[tokio::test]
async fn the_id_may_be_in_both_header_and_body_if_they_agree() {
    let stage = Stage::start().await;
    let code = stage.wiki.code(&stage.browser, &[]).await;
    stage.wiki.redeem(&code, &[("client_id", "tool")]).await.assert_error(400, "invalid_request");
    stage.wiki.redeem(&code, &[("client_id", "wiki")]).await.assert_status(200);
    let code = stage.tool.code(&stage.browser, &[]).await;
    stage
        .tool
        .redeem(&code, &[])
        .header("authorization", basic("tool", ""))
        .await
        .assert_status(200);
}

/// Gitea, Outline, Tailscale
#[tokio::test]
async fn pkce_is_required_of_public_clients_and_of_others_by_a_switch() {
    let stage = Stage::start().await;
    let none = [("code_challenge", ""), ("code_challenge_method", "")];
    stage.grant(&none).await;
    assert_eq!(stage.tool.refusal(&stage.browser, &none).await, "invalid_request");
    let strict = stage.create("blog", CALLBACK, "--require-pkce").await;
    assert_eq!(strict.refusal(&stage.browser, &none).await, "invalid_request");
    strict.code(&stage.browser, PKCE).await;
}

/// ownCloud, OpenCloud
#[tokio::test]
async fn the_operator_may_choose_the_id_and_the_secret() {
    let stage = Stage::with(&format!("apps.desk = {{ client_id = 'OpenCloudDesktop', secret = 'fixed', redirect_uris = '{CALLBACK}' }}")).await;
    let tokens = Party::new(&stage, "OpenCloudDesktop", Some("fixed"), CALLBACK)
        .sign_in(&stage.browser, &[])
        .await;
    assert_eq!(tokens.claims()["aud"], "OpenCloudDesktop");
    for other in ["desk", "openclouddesktop"] {
        stage
            .browser
            .get(&stage.wiki.url(&[("client_id", other)]))
            .await
            .assert_dead_end("is not known");
    }
    std::fs::write(stage.folder().join("secret"), "also fixed\n").unwrap();
    let made = stage.create("phone", CALLBACK, "--client-id OC.Android --secret-file secret").await;
    Party { secret: Some("also fixed".into()), ..made }.sign_in(&stage.browser, &[]).await;
}
