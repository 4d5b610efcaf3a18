//! The log gives a provider's own reason for a refusal, and no secret with it.

use super::*;

#[tokio::test]
async fn a_refused_secret_is_an_outage_and_is_logged_in_the_providers_words() {
    let stage = Stage::binary("google.client_secret = 'hunter2'").await;
    let answer = stage.org_consent("google", &vouched(ADA)).await;
    let description = format!("Secret hunter2 has expired\r\nCode: {}", answer.code);
    let body = json!({ "error": "unauthorized_client", "error_description": description });
    stage.stand_in.records().client_refusal = Some((400, body.to_string()));

    let reply = stage.anonymous().org("google/callback", json!({ "code": answer.code })).await;

    reply.assert_code(503, "PROVIDER_UNAVAILABLE");
    let line = "unauthorized_client: Secret [hidden] has expired  Code: [hidden]";
    stage.process().line_with(line).await;
    assert!(!stage.process().output().contains("hunter2"));
}

#[tokio::test]
async fn an_error_on_the_way_back_is_logged_as_one_short_plain_line() {
    let stage = Stage::binary("").await;
    let browser = stage.browser();
    let description = format!("Not\n\u{1b}[2Jassigned\u{202e}{}", "!".repeat(2000));
    let answer = stage.begin(&browser, "acme", &vouched(ADA)).await;
    for error in ["invalid_scope", "access_denied"] {
        let fields = [("error", error), ("error_description", &description)];
        stage.come_back(&browser, &answer, &fields).await;
        let line = stage.process().line_with(&format!("{error}: Not  [2Jassigned !")).await;
        assert!(line.contains("acme") && line.len() < 600, "{line}");
    }

    stage.apple_posts(&[("error", "invalid_request"), ("state", "{}")]).await.assert_status(400);
    stage.process().line_with("no code: invalid_request").await;
}
