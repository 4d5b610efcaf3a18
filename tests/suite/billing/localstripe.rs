//! The basic path against localstripe, an emulator that we did not write.

use std::process::Stdio;

use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::process::{Child, Command};

use super::*;

const PYTHON: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/target/venv/bin/python");
const MISSING: &str = "localstripe did not start from target/venv; run scripts/install-test-tools";

/// The process, which ends when it is dropped, and its URL.
async fn serve() -> (Child, String) {
    let mut command = Command::new(PYTHON);
    command.args(["-c", include_str!("serve_localstripe.py")]);
    let mut child = command.stdout(Stdio::piped()).kill_on_drop(true).spawn().expect(MISSING);
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let port = lines.next_line().await.unwrap().expect(MISSING);
    (child, format!("http://127.0.0.1:{port}"))
}

#[tokio::test]
async fn a_subscription_is_migrated_at_sign_in_and_canceled_by_webhook() {
    let (_process, url) = serve().await;
    let server = TestServer::with(&settings(&url, PATIENT)).await;
    let client = server.anonymous().with_header("authorization", &format!("Bearer {SECRET_KEY}"));
    let create = async |kind: &str, fields: &[(&str, &str)]| {
        client.submit(&format!("{url}/v1/{kind}"), fields).await.assert_status(200).string("/id")
    };
    let product = create("products", &[("name", "Pro Plan"), ("type", "service")]).await;
    let terms =
        [("product", &*product), ("amount", "999"), ("currency", "usd"), ("interval", "month")];
    let plan = create("plans", &terms).await;
    let card = [
        ("card[number]", "4242424242424242"),
        ("card[exp_month]", "12"),
        ("card[exp_year]", "2090"),
        ("card[cvc]", "123"),
    ];
    let card = create("tokens", &card).await;
    let customer = create("customers", &[("email", ADA), ("source", &card)]).await;
    create("customers", &[("email", ADA)]).await;
    let id = create("subscriptions", &[("customer", &customer), ("items[0][plan]", &plan)]).await;
    let ada = server.unsynced_user(ADA).await;

    let found = server.user_at_login(ADA).await["subscription"].take();

    assert_eq!(server.findings().await, ["MIGR active"]);
    let shown = ["stripePriceId", "name", "amount", "interval"].map(|field| &found["plan"][field]);
    assert_eq!(json!(shown), json!([plan, "Pro Plan", 999, "month"]));
    assert!(found["nextBillingDate"].as_str() > found["currentPeriodStart"].as_str(), "{found}");

    let endpoint = format!("http://{}/webhooks/stripe", server.address());
    let webhook = [("url", &*endpoint), ("secret", WEBHOOK_SECRET)];
    client.submit(&format!("{url}/_config/webhooks/vestibule"), &webhook).await.assert_status(200);
    client
        .request(Method::DELETE, &format!("{url}/v1/subscriptions/{id}"))
        .await
        .assert_status(200);

    let is_gone = async || subscription_of(&ada).await.is_null().then_some(());
    eventually("the cancellation to show", is_gone).await;
}
