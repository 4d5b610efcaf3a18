//! An OpenID Connect client is registered for one way of sending its secret, and no one says which.

use super::stand_in::{Registration, SECRET};
use super::*;

const BOTH: [&str; 2] = ["client_secret_basic", "client_secret_post"];
const ODD_SECRET: &str = "a+b/c= d%41:~é&";

async fn registered(for_method: Registration, listed: Value, secret: &str) -> Stage {
    let settings = format!("oidc.acme.trust_email = true\noidc.acme.client_secret = '{secret}'");
    let stage = Stage::with(&settings).await;
    let mut records = stage.stand_in.records();
    records.acme = (for_method, Some(secret.into()));
    records.metadata = Some(json!({ "token_endpoint_auth_methods_supported": listed }));
    drop(records);
    stage
}

/// Signs in, and gives the status and the number of calls to the token endpoint.
async fn attempt(stage: &Stage) -> (u16, usize) {
    let reply = stage.sign_in(&stage.browser(), "acme", &vouched(ADA)).await;
    (reply.status, std::mem::take(&mut stage.stand_in.records().exchanges).len())
}

#[tokio::test]
async fn each_registration_works_and_only_the_first_sign_in_has_to_search() {
    for (registration, listed, secret, calls) in [
        (Registration::Body, json!(BOTH), ODD_SECRET, 1),
        (Registration::Basic, json!(null), ODD_SECRET, 1),
        (Registration::Basic, json!(BOTH), SECRET, 2),
        (Registration::Basic, json!(BOTH), ODD_SECRET, 2),
        (Registration::UnencodedBasic, json!(BOTH), ODD_SECRET, 3),
        (Registration::Body, json!([]), SECRET, 2),
    ] {
        let stage = registered(registration, listed, secret).await;
        assert_eq!([attempt(&stage).await, attempt(&stage).await], [(303, calls), (303, 1)]);
    }
}

#[tokio::test]
async fn the_wrong_way_is_recognised_however_the_provider_words_it() {
    for (status, body) in [
        (401, ""),
        (403, ""),
        (400, "Bad credentials"),
        (401, r#"{"error":"access_denied"}"#),
        (400, r#"{"error":"unauthorized_client"}"#),
        (400, r#"{"error":"invalid_request"}"#),
    ] {
        let stage = registered(Registration::Basic, json!(BOTH), SECRET).await;
        stage.stand_in.records().client_refusal = Some((status, body.into()));
        assert_eq!(attempt(&stage).await, (303, 2), "{status} {body}");
    }
}

#[tokio::test]
async fn a_changed_registration_is_followed_and_a_wrong_secret_is_an_outage() {
    let stage = registered(Registration::Body, json!(BOTH), SECRET).await;
    attempt(&stage).await;
    stage.stand_in.records().acme.0 = Registration::Basic;
    assert_eq!(attempt(&stage).await, (303, 2));
    stage.stand_in.records().acme.1 = Some("another".into());
    assert_eq!(attempt(&stage).await, (503, 2));
}

#[tokio::test]
async fn a_code_that_may_have_been_spent_is_not_sent_again() {
    let stage = registered(Registration::Body, json!(BOTH), SECRET).await;
    for (status, error, outcome) in
        [(502, "", 503), (400, "invalid_grant", 400), (400, "invalid_request", 400)]
    {
        stage.stand_in.records().client_refusal =
            Some((status, json!({ "error": error }).to_string()));
        stage.stand_in.records().acme.1 = Some("another".into());
        assert_eq!(attempt(&stage).await, (outcome, 1), "{status} {error}");
    }
}

#[tokio::test]
async fn a_provider_that_ends_a_code_at_the_wrong_try_costs_one_sign_in() {
    let stage = registered(Registration::Basic, json!(BOTH), SECRET).await;
    stage.stand_in.records().ends_codes_early = true;
    assert_eq!([attempt(&stage).await, attempt(&stage).await], [(400, 2), (303, 1)]);
}
