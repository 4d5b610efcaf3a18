//! The Cloudflare Access check, against a key server on loopback.

use axum::Router;

use super::*;

const AUDIENCE: &str = "our-application";
const HEADER: &str = "cf-access-jwt-assertion";

struct Guarded {
    server: TestServer,
    team: Issuer,
}

impl Guarded {
    async fn start() -> Self {
        let team = Issuer::start("/cdn-cgi/access/certs", |_| Router::new()).await;
        let settings = format!(
            "cloudflare_access.team_domain = {:?}\ncloudflare_access.audience = {AUDIENCE:?}",
            team.url
        );
        Self { server: TestServer::with(&settings).await, team }
    }

    fn claims(&self) -> Value {
        let now = self.server.unix_time();
        json!({ "iss": self.team.url, "aud": [AUDIENCE], "nbf": now, "exp": now + 3600 })
    }

    async fn ask(&self, assertion: &str) -> Reply {
        let body = json!({ "email": format!("{}@example.com", uuid::Uuid::new_v4()) });
        self.server.anonymous().org("forgot-password", body).header(HEADER, assertion).await
    }

    async fn ask_with(&self, key: RsaKey) -> Reply {
        self.ask(&key.sign(&self.claims())).await
    }
}

fn denied() -> Value {
    problem("A valid Cloudflare Access assertion is required", "ACCESS_DENIED")
}

#[tokio::test]
async fn every_org_route_needs_an_assertion_and_no_other_route_does() {
    let Guarded { server, .. } = Guarded::start().await;
    let client = server.anonymous();

    for route in ROUTES {
        client.org(route, json!({})).await.assert(403, denied());
    }
    client.get("/api/v1/account").await.assert(403, denied());
    client.get("/api/v1/elsewhere").await.assert(403, denied());
    client.org_register(ADA, PASSWORD).await.assert(403, denied());

    server.verified_user(ADA).await.me().await.assert_status(200);
    client.get("/login").await.assert_status(200);
    client.get("/.well-known/jwks.json").await.assert_status(200);
}

#[tokio::test]
async fn a_valid_assertion_passes_but_signs_no_one_in() {
    let guarded = Guarded::start().await;
    let assertion = RsaKey::FIRST.sign(&guarded.claims());
    let client = guarded.server.anonymous().with_header(HEADER, &assertion);
    guarded.server.verified_user(ADA).await;

    Owner::new(&client, &client.org_login(ADA, PASSWORD).await).account().await.assert_status(200);
    client.get("/api/v1/account").await.assert_status(401);
    client.get("/api/v1/account").bearer(&assertion).await.assert_status(401);
    assert_eq!(guarded.team.fetches(), 1);
}

#[tokio::test]
async fn an_assertion_for_another_application_team_or_time_is_refused() {
    let guarded = Guarded::start().await;
    let now = guarded.server.unix_time();

    for (claim, value) in [
        ("aud", Some(json!(["another-application"]))),
        ("aud", Some(json!([]))),
        ("aud", Some(json!(7))),
        ("aud", None),
        ("iss", Some(json!("another-team"))),
        ("iss", None),
        ("exp", Some(json!(now - 60))),
        ("exp", None),
        ("nbf", Some(json!(now + 1800))),
    ] {
        let mut claims = guarded.claims();
        claims.as_object_mut().unwrap().remove(claim);
        claims.as_object_mut().unwrap().extend(value.map(|value| (claim.into(), value)));
        assert_eq!(guarded.ask(&RsaKey::FIRST.sign(&claims)).await.json(), denied(), "{claims}");
    }
}

#[tokio::test]
async fn an_assertion_that_the_team_did_not_sign_is_refused() {
    let guarded = Guarded::start().await;
    let genuine = RsaKey::FIRST.sign(&guarded.claims());
    let mut forged = jwt::forgeries(&genuine, RsaKey::FIRST.jwk().to_string().as_bytes());
    forged.push(RsaKey::SECOND.named("first").sign(&guarded.claims()));
    forged.extend([RsaKey::SECOND.sign(&guarded.claims()), "nonsense".into()]);

    for assertion in forged {
        guarded.ask(&assertion).await.assert(403, denied());
    }
    guarded.ask(&genuine).await.assert_status(200);
}

#[tokio::test]
async fn the_teams_new_key_is_picked_up_and_its_old_one_dropped() {
    let guarded = Guarded::start().await;
    guarded.ask_with(RsaKey::FIRST).await.assert_status(200);

    guarded.team.publish([RsaKey::SECOND.jwk()]);

    guarded.ask_with(RsaKey::SECOND).await.assert_status(200);
    guarded.ask_with(RsaKey::FIRST).await.assert(403, denied());
}

#[tokio::test]
async fn a_key_server_that_is_down_is_a_503_unless_its_keys_are_known() {
    let guarded = Guarded::start().await;
    guarded.team.fail();
    let unavailable = guarded.ask_with(RsaKey::FIRST).await.assert_status(503);
    assert_eq!(unavailable.string("/code"), "SERVICE_UNAVAILABLE");

    guarded.team.publish([RsaKey::FIRST.jwk()]);
    guarded.server.advance(minutes(1));
    guarded.ask_with(RsaKey::FIRST).await.assert_status(200);

    guarded.team.fail();
    guarded.server.advance(hours(2));
    guarded.ask_with(RsaKey::FIRST).await.assert_status(200);
}

#[tokio::test]
async fn with_the_org_api_off_its_routes_are_not_found_rather_than_denied() {
    let Guarded { mut server, team } = Guarded::start().await;
    server.configure(&format!(
        "apis = ['token']\ncloudflare_access = {{ team_domain = {:?}, audience = 'a' }}",
        team.url
    ));
    server.restart().await;

    server.anonymous().org_login(ADA, PASSWORD).await.assert_status(404);
}
