//! Each of an app's rules against each kind of credential.

use super::other_domains::enter;
use super::*;
use crate::factors::phone::Phone;

/// Ada with each credential, and the token that introspection takes for it.
async fn credentials(server: &TestServer) -> Vec<(&'static str, Client, Option<String>)> {
    let bearer = |token: String| {
        (server.anonymous().with_header("authorization", &format!("Bearer {token}")), Some(token))
    };
    let (browser, device) =
        (server.signed_in_browser(ADA).await, server.signed_in_device(ADA).await);
    let code = server.anonymous().code_login(ADA, PASSWORD).await.string("/token");
    let all = [
        ("app cookie", (enter(server, &browser).await, None)),
        ("session cookie", (browser.clone(), browser.cookies().get(SESSION_COOKIE))),
        ("Cookie API", (device.browser.clone(), Some(device.access_token()))),
        ("Token API", bearer(server.logged_in(ADA).await.token)),
        ("Code API", bearer(code)),
        ("Org API", bearer(server.signed_in_owner(ADA).await.access_token)),
    ];
    all.map(|(kind, (client, token))| (kind, client, token)).into()
}

#[tokio::test]
async fn each_rule_holds_for_each_credential_on_another_node_from_the_next_request() {
    let server = TestServer::with(&format!("service_keys = '{SERVICE_KEY}'")).await;
    server.verified_user(ADA).await;
    run(&server, &["group create staff", &format!("app create wiki --url {WIKI}")]).await;
    let other = server.second_node().await;
    let credentials = credentials(&other).await;
    let [add, remove] = ["add", "remove"].map(|verb| format!("group {verb} staff {ADA}"));
    let (trial, deactivate) =
        ("UPDATE users SET trial_ends_at = 9999999999999", format!("user deactivate {ADA}"));

    // What a cookie gets, and what a bearer token does.
    for (change, statuses) in [
        ("app edit wiki --title Wiki", [200, 200]),
        ("app edit wiki --group admins --group staff", [403, 403]),
        (&add, [200, 200]),
        (&remove, [403, 403]),
        (&add, [200, 200]),
        ("group delete staff", [403, 403]),
        ("group create staff", [403, 403]),
        ("app edit wiki --no-groups --require-subscription", [403, 403]),
        (trial, [200, 200]),
        ("app edit wiki --require-two-step", [401, 403]),
        ("app edit wiki --require-two-step=false", [200, 200]),
        (&deactivate, [401, 401]),
    ] {
        match change == trial {
            true => server.db.execute(change).await,
            false => run(&server, &[change]).await,
        }
        for (kind, client, token) in &credentials {
            let status = statuses[usize::from(kind.ends_with("API") && *kind != "Cookie API")];
            for query in ["app=wiki", ""] {
                assert_eq!(
                    ask(client, query, WIKI).await.status,
                    status,
                    "{change}: {kind} {query}"
                );
            }
            let Some(token) = token else { continue };
            let question =
                other.anonymous().post("/introspect", json!({ "token": token, "app": "wiki" }));
            let answer = question.bearer(SERVICE_KEY).await.json();
            assert_eq!(answer["active"], status == 200, "{change}: {kind}");
        }
    }
}

#[tokio::test]
async fn a_second_step_opens_a_guarded_app_to_a_token() {
    let server = TestServer::with("apps.wiki.require_two_step = true").await;
    server.verified_user(ADA).await;
    let phone = Phone::enrol(&server, ADA).await;
    let waiting = server.anonymous().login(ADA, PASSWORD).await.string("/mfaToken");
    let body = json!({ "mfaToken": waiting, "code": phone.code(&server) });
    let token = server.anonymous().post("/api/auth/mfa/verify", body).await.string("/token");

    ask(&server.anonymous(), "app=wiki", WIKI).bearer(&token).await.assert_status(200);
}

#[tokio::test]
async fn the_app_is_told_the_groups_and_the_name_as_text() {
    let server = TestServer::with(&format!("service_keys = '{SERVICE_KEY}'")).await;
    let ada = server.verified_user(ADA).await;
    let browser = server.signed_in_browser(ADA).await;
    browser.submit("/account", &[("name", "Zoë 100%")]).await.assert_status(303);
    run(&server, &["group create staff", "group create staff-2"]).await;
    let introspected = async || {
        let question = server.anonymous().post("/introspect", json!({ "token": ada.token }));
        question.bearer(SERVICE_KEY).await.json()["groups"].take()
    };
    assert_eq!(introspected().await, json!([]));
    for group in ["staff-2", "admins", "staff"] {
        server.json_of(&format!("group add {group} {ADA}")).await;
    }
    server.json_of("group delete staff").await;

    let reply = ask(&browser, "", WIKI).await.assert_status(200);

    assert_eq!(reply.header("x-vestibule-groups"), Some("admins,staff-2"));
    assert_eq!(reply.header("x-vestibule-name"), Some("Zo%C3%AB 100%25"));
    assert_eq!(introspected().await, json!(["admins", "staff-2"]));
}

#[tokio::test]
async fn the_pages_name_the_app_list_those_that_open_and_explain_a_refusal() {
    let settings = format!(
        "apps.wiki = {{ title = '<Wiki>', url = '{WIKI}' }}
        apps.pay = {{ title = 'Payroll', url = 'https://pay.example.net', groups = 'admins' }}"
    );
    let server = TestServer::with(&settings).await;
    server.verified_user(ADA).await;
    let browser = server.browser();
    let page =
        browser.get(&format!("/login?next={WIKI}/notes")).await.assert_contains("&lt;Wiki&gt;");
    let signed_in = browser.fill(&page, &[("email", ADA), ("password", PASSWORD)]).await;
    signed_in.assert_redirect(&format!("{WIKI}/notes"));

    let account = browser.get("/account").await.assert_contains(WIKI);
    assert!(!account.text.contains("Payroll") && !account.text.contains("API"), "{account:?}");

    let asked =
        ask(&browser, "redirect=true", "https://pay.example.net").header("accept", "text/html");
    for refusal in [asked.await, browser.get("/login?next=https://pay.example.net/").await] {
        let refusal = refusal.assert_status(403).assert_contains(ADA).assert_contains("Payroll");
        let sign_out = browser.get(&refusal.link("Use another account")).await;
        assert_eq!(sign_out.input("next").unwrap()["value"], "https://pay.example.net/");
    }
    let preflight =
        server.anonymous().request(Method::OPTIONS, "/api/auth/login").header("origin", WIKI);
    let preflight = preflight.header("access-control-request-method", "POST").await;
    assert_eq!(preflight.header("access-control-allow-origin"), None);
}
