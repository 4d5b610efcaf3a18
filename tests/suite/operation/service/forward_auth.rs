//! `/forward-auth`, asked as a proxy would ask it.

use super::*;

const APP: &str = "https://app.example.com";
const PATH: &str = "/forward-auth";

async fn start() -> TestServer {
    TestServer::with(&format!("allowed_origins = {APP:?}")).await
}

fn with_bearer(server: &TestServer, token: &str) -> Request {
    server.anonymous().get(PATH).bearer(token)
}

/// A request with each credential, sent in the way that its holder sends it.
fn each(server: &TestServer, held: &Credentials) -> [Request; 5] {
    [
        held.pages.get(PATH),
        with_bearer(server, &held.token.token),
        held.cookie.browser.get(PATH),
        with_bearer(server, &held.code),
        with_bearer(server, &held.org.access_token),
    ]
}

fn identity(reply: &Reply) -> [&str; 5] {
    ["user-id", "email", "organization", "role", "subscription"]
        .map(|name| reply.header(&format!("x-vestibule-{name}")).expect(name))
}

#[track_caller]
fn assert_refused(reply: Reply, status: u16) {
    assert!(!reply.headers.keys().any(|name| name.as_str().starts_with("x-vestibule")));
    reply.assert_status(status);
}

fn page_view(server: &TestServer, target: &str, host: &str) -> Request {
    (server.anonymous().get(target).header("accept", "text/html,*/*"))
        .header("x-forwarded-proto", "https")
        .header("x-forwarded-host", host)
        .header("x-forwarded-uri", "/a?b=1&c=2")
}

#[tokio::test]
async fn every_kind_of_credential_names_the_same_user() {
    let server = start().await;
    server.org_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    let account = held.org.account().await;
    let (id, organization) = (account.string("/user/id"), account.string("/account/id"));

    let cookie_as_bearer = with_bearer(&server, &held.cookie.access_token());
    for request in each(&server, &held).into_iter().chain([cookie_as_bearer]) {
        let reply = request.await.assert_status(200);
        assert_eq!(identity(&reply), [&id, ADA, &organization, "owner", "none"]);
        assert_eq!(reply.header("cache-control"), Some("no-store"));
    }
}

#[tokio::test]
async fn headers_with_nothing_to_say_are_sent_empty() {
    let server = start().await;
    let ada = server.verified_user(ADA).await;

    let reply = with_bearer(&server, &ada.token).await;

    assert_eq!(identity(&reply), [&server.users("uuid").await, ADA, "", "", "none"]);
}

#[tokio::test]
async fn an_address_is_percent_encoded_where_a_header_needs_it() {
    let server = start().await;
    let ada = server.verified_user(ADA).await;
    server.db.execute("UPDATE users SET email = 'zoë%+x@example.com'").await;

    assert_eq!(identity(&with_bearer(&server, &ada.token).await)[1], "zo%C3%AB%25+x@example.com");
}

#[tokio::test]
async fn the_subscription_header_follows_a_trial_and_an_exemption() {
    let server = TestServer::with("trial_days = 1").await;
    let token = server.code_user("ada", ADA).await;
    let status = async || identity(&with_bearer(&server, &token).await)[4].to_owned();

    assert_eq!(status().await, "trial");
    server.advance(days(2));
    assert_eq!(status().await, "none");
    server.db.execute("UPDATE users SET exempt_from = 1").await;
    assert_eq!(status().await, "exempt");
}

#[tokio::test]
async fn an_unverified_user_does_not_pass() {
    let server = start().await;
    let (ada, bob) = (server.unverified_user(ADA).await, server.cookie_user(BOB).await);
    ada.me().await.assert_status(200);
    bob.me().await.assert_status(200);

    assert_refused(with_bearer(&server, &ada.token).await, 401);
    assert_refused(bob.browser.get(PATH).await, 401);
}

#[tokio::test]
async fn revoked_sessions_stop_at_the_next_request() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    for request in each(&server, &held) {
        request.await.assert_status(200);
    }

    server.reset_password(ADA, NEW_PASSWORD).await;

    for request in each(&server, &held) {
        assert_refused(request.await, 401);
    }
}

#[tokio::test]
async fn expired_tokens_and_deactivated_users_do_not_pass() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;

    server.advance(minutes(31));
    for token in [&held.token.token, &held.org.access_token] {
        assert_refused(with_bearer(&server, token).await, 401);
    }
    held.pages.get(PATH).await.assert_status(200);

    server.deactivate(ADA).await;
    for request in each(&server, &held) {
        assert_refused(request.await, 401);
    }
}

#[tokio::test]
async fn only_an_access_credential_in_its_own_place_passes() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    let with_cookie = |name: &str, value: &str| {
        server.anonymous().get(PATH).header("cookie", format!("{name}={value}"))
    };
    let mut claims = jwt::claims(&held.code);
    claims["email"] = json!(BOB);
    let made_up = [jwt::with_claims(&held.code, &claims), "a.b.c".into(), "x".into()];

    for token in held.others().into_iter().chain(made_up) {
        assert_refused(with_bearer(&server, &token).await, 401);
        assert_refused(with_cookie("access_token", &token).await, 401);
        assert_refused(with_cookie(SESSION_COOKIE, &token).await, 401);
    }
    assert_refused(with_cookie("refresh_token", &held.cookie.refresh_token()).await, 401);
    assert_refused(with_cookie(SESSION_COOKIE, &held.token.token).await, 401);
    assert_refused(with_cookie("access_token", &held.code).await, 401);
    assert_refused(with_bearer(&server, &held.access()[0].1).await, 401);
}

#[tokio::test]
async fn the_tokens_of_an_api_that_was_turned_off_do_not_pass() {
    let mut server = start().await;
    let ada = server.verified_user(ADA).await;
    server.configure("apis = \"org\"");
    server.restart().await;

    assert_refused(with_bearer(&server, &ada.token).await, 401);
}

#[tokio::test]
async fn an_apps_own_authorization_header_does_not_hide_the_cookie() {
    let server = start().await;
    server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;

    browser.get(PATH).bearer("the-apps-own").await.assert_status(200);
}

#[tokio::test]
async fn a_change_by_cookie_must_come_from_an_allowed_origin() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    let from = |origin: &str, request: Request| {
        request.header("origin", origin).header("sec-fetch-site", "same-site")
    };
    let sibling = "https://blog.example.com";

    for browser in [&held.pages, &held.cookie.browser] {
        let changes = || {
            [
                browser.request(Method::POST, PATH),
                browser.get(PATH).header("x-forwarded-method", "DELETE"),
                browser.get(PATH).header("x-original-method", "POST"),
                browser.get(PATH).header("sec-websocket-key", "c2l4dGVlbiBieXRlcyEhIQ=="),
            ]
        };
        for (foreign, allowed) in changes().into_iter().zip(changes()) {
            assert_refused(from(sibling, foreign).await, 403);
            from(APP, allowed).await.assert_status(200);
        }
        from(sibling, browser.get(PATH)).await.assert_status(200);
    }
    let by_token = with_bearer(&server, &held.code).header("x-forwarded-method", "POST");
    from(sibling, by_token).await.assert_status(200);
}

#[tokio::test]
async fn a_page_view_is_redirected_only_if_the_proxy_asks() {
    let server = start().await;
    let next = "https%3A%2F%2Fapp.example.com%2Fa%3Fb%3D1%26c%3D2";
    let sign_in = format!("{}/login?next={next}", server.public_url());
    let asking = || page_view(&server, "/forward-auth?redirect=true", "app.example.com");

    asking().await.assert_status(302).assert_redirect(&sign_in);
    for request in [
        page_view(&server, PATH, "app.example.com"),
        asking().header("accept", "application/json"),
        asking().header("x-forwarded-method", "POST"),
        server.anonymous().get(PATH).header("x-original-url", format!("{APP}/a?b=1&c=2")),
    ] {
        let reply = request.await.assert_status(401).assert_redirect(&sign_in);
        assert_eq!(reply.header("www-authenticate"), Some("Bearer"));
    }
}

#[tokio::test]
async fn sign_in_does_not_come_back_to_a_foreign_host() {
    let server = start().await;
    let sign_in = format!("{}/login", server.public_url());

    for host in ["other.example", "app.example.com@other.example", "app.example.com:8443", ""] {
        page_view(&server, "/forward-auth?redirect=true", host).await.assert_redirect(&sign_in);
    }
}

#[tokio::test]
async fn a_failing_database_is_503_and_sends_no_one_to_sign_in() {
    let server = start().await;
    server.verified_user(ADA).await;
    let held = Credentials::of(&server, ADA).await;
    server.db.execute("ALTER TABLE users RENAME TO users_away").await;

    for request in each(&server, &held) {
        let reply = request.await;
        assert_eq!(reply.header("location"), None);
        assert_refused(reply, 503);
    }

    server.db.execute("ALTER TABLE users_away RENAME TO users").await;
    for request in each(&server, &held) {
        request.await.assert_status(200);
    }
}

#[tokio::test]
async fn a_header_makes_a_preflight_only_where_the_proxy_vouches_for_it() {
    let server = start().await;
    let ask = |method, target| {
        (server.anonymous().request(method, target).header("origin", APP))
            .header("access-control-request-method", "PUT")
            .header("x-forwarded-method", "OPTIONS")
    };
    let vouched = || ask(Method::GET, "/forward-auth?preflight=true");

    for request in [vouched(), ask(Method::OPTIONS, PATH)] {
        assert_eq!(identity(&request.await.assert_status(200)), [""; 5]);
    }
    for request in [
        ask(Method::GET, PATH),
        vouched().header("x-original-method", "POST"),
        vouched().without_header("x-forwarded-method"),
    ] {
        assert_refused(request.await, 401);
    }
}
