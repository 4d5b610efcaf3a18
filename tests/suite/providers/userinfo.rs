//! What an OpenID Connect provider leaves out of the ID token is asked of userinfo.

use super::*;

async fn start() -> Stage {
    let stage = Stage::with("oidc.acme.trust_email = true").await;
    let endpoint = format!("{}/userinfo", stage.issuer.url);
    stage.stand_in.records().metadata = Some(json!({ "userinfo_endpoint": endpoint }));
    stage
}

fn tell(stage: &Stage, status: u16, body: impl ToString) {
    stage.stand_in.records().userinfo = Some((status, body.to_string()));
}

fn bare() -> Value {
    json!({ "sub": "1001" })
}

async fn attempt(stage: &Stage, in_token: &Value) -> Reply {
    stage.sign_in(&stage.browser(), "acme", in_token).await
}

#[tokio::test]
async fn the_address_and_the_names_come_from_userinfo_plain_or_signed() {
    for body in [
        vouched(ADA).to_string(),
        with(vouched(ADA), json!({ "sub": 1001 })).to_string(),
        RsaKey::FIRST.sign(&with(vouched(ADA), json!({ "aud": "acme-web" }))),
    ] {
        let stage = start().await;
        tell(&stage, 200, body);
        stage.signed_in("acme", &bare()).await;
        let query = "SELECT email, display_name, last_name FROM users WHERE verified_at > 0";
        assert_eq!(stage.db.rows(query).await, [[ADA, "Ada King", "King"]]);
    }
}

#[tokio::test]
async fn a_setting_names_the_endpoint_where_discovery_does_not() {
    let settings = "oidc.acme.trust_email = true\noidc.acme.userinfo_url = '{url}/userinfo'";
    let stage = Stage::with(settings).await;
    tell(&stage, 200, vouched(ADA));
    stage.signed_in("acme", &bare()).await;
}

#[tokio::test]
async fn an_address_that_either_calls_unverified_opens_no_account() {
    let stage = start().await;
    stage.verified_user(ADA).await;
    let (address, denial) = (json!({ "email": ADA }), json!({ "email_verified": false }));
    let denied = with(address.clone(), denial.clone());
    for (in_token, told) in
        [(json!({}), denied.clone()), (address.clone(), denied), (denial, address)]
    {
        tell(&stage, 200, with(bare(), told));
        attempt(&stage, &with(bare(), in_token)).await.assert_redirect(PROVE);
    }
}

#[tokio::test]
async fn the_id_tokens_address_stands() {
    let stage = start().await;
    tell(&stage, 200, vouched(BOB));
    stage.signed_in("acme", &with(bare(), json!({ "email": ADA }))).await;
    assert_eq!(stage.db.rows("SELECT email, display_name FROM users").await, [[ADA, "Ada King"]]);
}

#[tokio::test]
async fn userinfo_about_someone_else_or_wrongly_signed_is_refused() {
    let stage = start().await;
    let changed = |change| with(vouched(ADA), change);
    for body in [
        changed(json!({ "sub": "2002" })).to_string(),
        changed(json!({ "sub": null })).to_string(),
        RsaKey::FIRST.sign(&changed(json!({ "sub": "2002" }))),
        RsaKey::FIRST.sign(&changed(json!({ "aud": "another-app" }))),
        RsaKey::FIRST.sign(&changed(json!({ "iss": "https://issuer.example" }))),
        RsaKey::FIRST.sign(&changed(json!({ "exp": 1 }))),
        RsaKey::SECOND.named("first").sign(&vouched(ADA)),
    ] {
        tell(&stage, 200, body);
        attempt(&stage, &bare()).await.assert_contains("did not confirm");
    }
    stage.assert_no_one_was_made().await;
}

#[tokio::test]
async fn a_failing_userinfo_stops_only_a_first_sign_in_that_needs_the_address() {
    let stage = start().await;
    for (status, body) in [(500, ""), (401, ""), (200, "<h1>Maintenance</h1>")] {
        tell(&stage, status, body);
        attempt(&stage, &bare()).await.assert_status(503);
    }
    stage.assert_no_one_was_made().await;

    let nameless = with(bare(), json!({ "email": ADA, "email_verified": true }));
    let browser = stage.signed_in("acme", &nameless).await;
    stage.signed_in("acme", &bare()).await;
    let linked = stage.link(&browser, "acme", &json!({ "sub": "2002" })).await;
    linked.assert_redirect("/account?notice=linked");
}

#[tokio::test]
async fn an_address_whose_flag_userinfo_failed_to_tell_opens_no_account() {
    let stage = start().await;
    stage.verified_user(ADA).await;
    for (status, body) in [(500, json!({})), (200, with(vouched(ADA), json!({ "sub": "2002" })))] {
        tell(&stage, status, body);

        let reply = attempt(&stage, &with(bare(), json!({ "email": ADA }))).await;

        reply.assert_redirect("/login?email=ada%40example.com&notice=prove-to-link");
    }
}
