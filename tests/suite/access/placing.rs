//! Which app a request is for, and whether its path is public.

use super::*;

#[tokio::test]
async fn only_a_path_that_can_be_read_one_way_is_public() {
    let server = TestServer::with("apps.wiki.public_paths = ['/health', '/static/*']").await;
    let status = async |path: &str| {
        ask(&server.anonymous(), "app=wiki", &format!("{WIKI}{path}")).await.status
    };

    for path in ["/health", "/health?a=/../b", "/%68ealth", "/static/", "/static/a/b%20c.css"] {
        assert_eq!(status(path).await, 200, "{path}");
    }
    for path in [
        "/",
        "/health/",
        "/healthy",
        "/Health",
        "/static",
        "/admin?/health",
        "/static/../admin",
        "/static/./a",
        "/static/%2e%2E/admin",
        "/static/..%2fadmin",
        "/static%2Fa",
        "/static/..\\admin",
        "/static/%5c",
        "/static/..;/admin",
        "/health;a",
        "/static//a",
        "/static/%252e%252e/admin",
        "/static/%00",
        "/static/%ff",
        "/static/..%20/admin",
        "/static/%EF%BC%8E%EF%BC%8E/admin",
        "/static/a#/../../admin",
    ] {
        assert_eq!(status(path).await, 401, "{path}");
    }
    let two_words = ask(&server.anonymous(), "app=wiki", &format!("{WIKI}/health"));
    two_words.header("x-original-url", format!("{WIKI}/admin")).await.assert_status(401);
    server.anonymous().get("/forward-auth?app=wiki").await.assert_status(401);
}

#[tokio::test]
async fn a_public_path_names_only_a_user_who_may_enter() {
    let server = TestServer::with("apps.wiki = { groups = 'admins', public_paths = '/*' }").await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    assert_eq!(ask(&browser, "app=wiki", WIKI).await.header("x-vestibule-email"), Some(""));

    server.json_of(&format!("group add admins {ADA}")).await;

    assert_eq!(ask(&browser, "app=wiki", WIKI).await.header("x-vestibule-email"), Some(ADA));
}

#[tokio::test]
async fn no_spelling_of_a_host_or_a_path_shakes_an_apps_rules_off() {
    let settings = format!(
        "apps.wiki = {{ url = '{WIKI}', groups = 'admins' }}\napps.site.url = 'https://example.net'
        apps.pay = {{ url = 'https://example.net/pay', groups = 'admins' }}"
    );
    let server = TestServer::with(&settings).await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    for (url, status) in [
        (WIKI, 403),
        ("http://WIKI.example.org.", 403),
        ("https://wiki.example.org:443", 403),
        ("https://wiki.example.org:1", 403),
        ("https://wiki.example.org:99999", 403),
        ("https://other.example, wiki.example.org", 403),
        ("https://wiki.example.org@other.example", 403),
        ("https://example.net/pay", 403),
        ("https://example.net/PAY/slips", 403),
        ("https://example.net/%70ay", 403),
        ("https://example.net/a/../pay", 403),
        ("https://example.net/payment", 200),
        ("https://other.example", 200),
    ] {
        assert_eq!(ask(&browser, "", url).await.status, status, "{url}");
    }
    ask(&browser, "", "https://example.net")
        .header("x-original-url", WIKI)
        .await
        .assert_status(403);
    for query in ["app=wikki", "app="] {
        ask(&browser, query, "https://example.net").await.assert_code(403, "UNKNOWN_APP");
    }
}
