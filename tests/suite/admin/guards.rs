//! Who is refused, on every route.

use super::*;
use crate::factors::phone::Phone;
use crate::openid::party::Party;

const SERVICE_KEY: &str = "a-key-for-a-backend-of-32-letters";
const SECRET: &str = "the-secret-of-the-app-in-this-test";

/// Each method and path of the console's own table, and of the admin API's document.
async fn routes(office: &Office) -> Vec<(Method, String)> {
    let mut all = Vec::new();
    for line in include_str!("../../../src/web/pages/console/mod.rs").lines() {
        let Some((_, row)) = line.split_once("\"/admin") else { continue };
        let path = format!("/admin{}", row.split('"').next().unwrap());
        all.extend(row.contains(" form(").then(|| (Method::POST, path.clone())));
        all.push((Method::GET, path));
    }
    let document = office.anonymous().get("/openapi.json").await.json();
    for (path, item) in document["paths"].as_object().unwrap() {
        let methods = item.as_object().unwrap().keys().filter(|_| path.starts_with("/admin"));
        all.extend(methods.map(|it| (it.to_uppercase().parse().unwrap(), path.clone())));
    }
    let actions =
        "approve invite activate send-reset unlock sign-out reset-mfa deactivate delete".split(' ');
    let user = office.id_of(ADA).await;
    let organization = office.listed("organizations?", "id").await.remove(0);
    let invitation =
        office.listed(&format!("organizations/{organization}/invitations?"), "id").await.remove(0);
    let names = [
        ("organizations/{id}", "organizations/{organization}"),
        ("{organization}", &organization),
        ("{invitation}", &invitation),
        ("{invitationId}", &invitation),
        ("{userId}", &user),
        ("mail/{id}", "mail/1"),
        ("deliveries/{id}", "deliveries/1"),
        ("{id}", &user),
        ("groups/{name}", "groups/team"),
        ("{group}", "team"),
        ("{name}", "notes"),
        ("{app_name}", "notes"),
        ("{address}", BOB),
        ("{email}", BOB),
    ];
    let mut filled = Vec::new();
    for (method, path) in all {
        let path = names.iter().fold(path, |path, (place, name)| path.replace(place, name));
        let each = actions.clone().map(|it| (method.clone(), path.replace("{action}", it)));
        filled.extend(each);
    }
    filled.dedup();
    assert!(filled.len() > 70 && !filled.iter().any(|it| it.1.contains('{')), "{filled:?}");
    filled
}

async fn furnished(settings: &str) -> Office {
    let office = Office::with(settings).await;
    office.verified_user(ADA).await;
    office.create("groups", json!({ "name": "team" })).await;
    office.create("apps", json!({ "name": "notes", "redirectUris": [CALLBACK] })).await;
    let url = format!("http://{}/hooks", office.address());
    office
        .create("webhooks", json!({ "name": "notes", "url": url, "events": ["group.deleted"] }))
        .await;
    office.create("invitations", json!({ "email": BOB })).await;
    let acme = office.create("organizations", json!({ "name": "Acme", "owner": ADA })).await;
    let invitations = format!("organizations/{}/invitations", acme["id"].as_str().unwrap());
    office.create(&invitations, json!({ "email": BOB })).await;
    office
}

#[tokio::test]
async fn every_route_refuses_everyone_but_its_own_kind_of_admin() {
    let office = furnished(&format!(
        "public_url = 'https://auth.example.org'
        service_keys = ['{SERVICE_KEY}']
        apps.wiki = {{ secret = '{SECRET}', redirect_uris = ['{CALLBACK}'], grants = ['authorization_code', 'client_credentials'] }}"
    ))
    .await;
    // The tokens are an admin's, so that only their kind can be what is refused.
    let wiki = Party::new(&office, "wiki", Some(SECRET), CALLBACK);
    let (granted, device) =
        (wiki.sign_in(&office.admin, &[]).await, office.signed_in_device(ADMIN).await);
    let tokens = [
        office.logged_in(ADMIN).await.token,
        device.access_token(),
        office.signed_in_owner(ADMIN).await.access_token,
        office.code_user("coder", "coder@example.com").await,
        granted.access(),
        granted.id(),
        wiki.for_itself(&[]).await.string("/access_token"),
        SERVICE_KEY.into(),
        SECRET.into(),
        format!("{KEY}x"),
    ];
    office.json_of("group add admins coder@example.com").await;
    appoint(&office, "careful@example.com").await;
    let careful = Phone::enrol(&office, "careful@example.com").await.browser;
    let bearing =
        |token: &str| office.browser().with_header("authorization", &format!("Bearer {token}"));
    let mut visitors = vec![
        (office.browser(), "/login"),
        (device.browser.clone(), "/login"),
        (office.admin.clone(), "/two-step"),
        (office.signed_in_browser(ADA).await, "You cannot open the console"),
    ];
    visitors.extend(tokens.iter().map(|token| (bearing(token), "/login")));
    let events = office.db.count("audit_events").await;

    for (method, path) in routes(&office).await {
        let ask = |client: &Client| {
            let request = client.request(method.clone(), &path);
            if method == Method::GET {
                request
            } else {
                request.body("application/x-www-form-urlencoded", "")
            }
        };
        if path.starts_with("/admin/api/") {
            for client in visitors.iter().map(|it| &it.0).chain([&careful]) {
                assert_eq!(ask(client).await.status, 401, "{method} {path}");
            }
            continue;
        }
        for (client, end) in visitors.iter().chain([&(bearing(KEY), "/login")]) {
            let reply = ask(client).await;
            let is_refused = match reply.status {
                303 => reply.location().starts_with(end),
                status => status == 403 && reply.text.contains(end),
            };
            assert!(is_refused, "{method} {path} should end at {end}: {reply:?}");
        }
        if method == Method::GET {
            assert_eq!(ask(&careful).await.status, 200, "{path}");
        }
    }
    assert_eq!(office.db.count("audit_events").await, events);
}

#[tokio::test]
async fn no_change_is_made_from_another_site_or_on_an_old_sign_in() {
    let office = furnished("allowed_origins = ['https://app.example.org']").await;
    let mut forms = routes(&office).await;
    forms.retain(|(method, path)| method == Method::POST && !path.starts_with("/admin/api/"));
    let events = office.db.count("audit_events").await;

    for (_, path) in &forms {
        let forged = office.admin.submit(path, &[]).header("origin", "https://app.example.org");
        assert_eq!(forged.header("sec-fetch-site", "cross-site").await.status, 403, "{path}");
    }
    office.advance(hours(1));
    for (_, path) in &forms {
        let reply = office.admin.submit(path, &[]).await;
        assert!(reply.location().starts_with("/account/confirm"), "{path}: {reply:?}");
    }

    assert_eq!(office.db.count("audit_events").await, events);
    office.page("/admin/users").await;
}

#[tokio::test]
async fn without_keys_there_is_no_api() {
    let server = TestServer::start().await;

    call(&server, "GET users").await.assert_status(404);
    call(&server, "GET users").bearer("").await.assert_status(404);
    assert!(!server.anonymous().get("/openapi.json").await.text.contains("/admin/api"));
}

#[tokio::test]
async fn a_short_key_stops_the_start() {
    let run = Installation::new("admin_keys = ['short']").await.run(&["serve"]).await;

    assert!(!run.succeeded && run.stderr.contains("admin_keys"), "{run:?}");
}

#[tokio::test]
async fn no_other_origin_may_call_the_api() {
    let office = Office::with("allowed_origins = ['https://app.example.org']").await;

    let reply = office.api("GET users").header("origin", "https://app.example.org").await;

    assert_eq!(reply.header("access-control-allow-origin"), None);
}

#[tokio::test]
async fn a_link_cannot_fill_in_a_form() {
    let office = furnished("").await;

    let page = office.page("/admin/apps/notes/edit?title=Planted&draft=x&public=on").await;

    assert!(!page.text.contains("Planted"));
}
