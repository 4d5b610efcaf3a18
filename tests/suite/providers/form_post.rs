//! The page that hands Apple's POST on to a client of the Token API.

use super::stand_in::Fields;
use super::*;

/// Where the page leads. Its script, its refresh and its link must agree.
#[track_caller]
fn target(page: &Reply) -> String {
    let link = page.link("Continue");
    assert!(page.text.contains(&format!("window.location.replace('{link}');")), "{}", page.text);
    let metas = page.elements("meta");
    let refresh = metas.iter().find(|meta| meta.contains_key("http-equiv")).unwrap();
    assert!(refresh["content"].ends_with(&format!("; url={link}")), "{refresh:?}");
    link
}

fn returning_to(url: &str) -> String {
    json!({ "state": "abc", "mode": "login", "returnUrl": url }).to_string()
}

#[tokio::test]
async fn a_form_or_json_is_passed_on_in_the_fragment_to_the_return_url_or_the_frontend() {
    let stage = Stage::start().await;
    for (state, base) in [
        (returning_to("https://other.example/"), "https://other.example"),
        (returning_to("https://other.example/app?x=1"), "https://other.example/app"),
        (r#"{"state":"abc"}"#.into(), FRONTEND),
        ("plain text".into(), FRONTEND),
    ] {
        let fields = [("code", "c1"), ("id_token", "a.b.c"), ("state", &state)];
        let expected: Fields = fields.map(|(name, text)| (name.into(), text.into())).into();
        let as_json = stage.anonymous().post(FORM_POST, json!(expected));
        for page in [stage.apple_posts(&fields).await, as_json.await] {
            let page = page.assert_status(200).assert_contains("Completing Apple Sign-In...");
            assert!(page.header("set-cookie").is_none());
            let target = target(&page);
            assert!(target.starts_with(&format!("{base}/auth/apple/callback#code=")), "{target}");
            assert_eq!(query(&target.replace('#', "?")), expected);
        }
    }
}

#[tokio::test]
async fn a_return_url_outside_the_allowed_origins_is_refused() {
    let stage = Stage::start().await;
    for url in [
        "https://evil.example",
        "https://app.example.evil.example",
        "https://app.example@evil.example",
        "http://app.example",
        "https://app.example:8443",
        "//evil.example",
        "/\\evil.example",
        "javascript:alert(1)",
    ] {
        let fields = [("code", "the-code"), ("state", &returning_to(url))];
        let page = stage.apple_posts(&fields).await.assert_status(400);
        assert_eq!(target(&page), "/login");
        assert!(!page.assert_contains("return URL is not allowed").text.contains("the-code"));
    }
}

#[tokio::test]
async fn posted_markup_stays_text() {
    let stage = Stage::start().await;
    let markup = "</script><img src=x onerror=alert(1)>'\"\\\u{2028}`${x}&amp;";
    let state = returning_to(&format!("{FRONTEND}/{markup}"));
    let fields = [("code", markup), ("id_token", markup), ("state", &state), ("user", markup)];
    let page = stage.apple_posts(&fields).await.assert_status(200);
    assert_eq!((page.text.matches("</script>").count(), page.text.matches('\'').count()), (1, 2));
    assert!(!page.text.contains("<img") && !page.text.contains(['\\', '\u{2028}']));
    let passed_on = query(&target(&page).replace('#', "?"));
    assert_eq!([&passed_on["code"], &passed_on["state"]], [markup, &state]);

    let nonce = &page.elements("script")[0]["nonce"];
    let policy = page.header("content-security-policy").unwrap();
    assert!(policy.contains(&format!("script-src 'nonce-{nonce}';")), "{policy}");
    let failed = stage.apple_posts(&[("error", markup), ("state", markup)]).await;
    assert!(!failed.assert_status(400).text.contains("alert"));
}

#[tokio::test]
async fn missing_parameters_get_the_contracts_error_page() {
    let server = TestServer::start().await;
    let client = server.anonymous();
    for request in [
        client.submit(FORM_POST, &[("code", "c1")]),
        client.submit(FORM_POST, &[("state", "{}")]),
        client.post(FORM_POST, json!({ "code": 1, "state": {} })),
        client.post(FORM_POST, json!([])),
    ] {
        let page = request.await.assert_status(400).assert_contains("'appleAuthError'");
        let page = page.assert_contains("description: 'Missing required parameters from Apple'");
        assert_eq!(target(&page), "/login");
    }
}

#[tokio::test]
async fn the_sign_in_page_tells_a_failure_once_and_leads_on_to_the_frontend() {
    let stage = Stage::start().await;
    stage.verified_user(ADA).await;
    for (state, frontend) in [
        (returning_to("https://other.example"), "https://other.example"),
        (returning_to("https://evil.example"), FRONTEND),
    ] {
        let browser = stage.signed_in_browser(ADA).await;
        let page = browser.submit(FORM_POST, &[("state", &state)]).await.assert_status(400);

        let login =
            browser.get(&target(&page)).await.assert_contains("Missing required parameters");

        assert_eq!(login.url.path(), "/login");
        assert_eq!(login.link("Back to the app"), format!("{frontend}/login"));
        browser.get("/login").await.assert_redirect("/account");
    }
}

#[tokio::test]
async fn with_the_token_api_off_it_serves_only_our_own_sign_ins() {
    let stage = Stage::with("apis = ['org']").await;
    stage.apple_posts(&[("code", "c1"), ("state", "{}")]).await.assert_status(404);
    stage.google("register", &vouched(ADA)).await.assert_status(404);
    stage.signed_in("apple", &vouched(ADA)).await;
}
