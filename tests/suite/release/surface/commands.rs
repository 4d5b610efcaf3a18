//! A script's command lines: each still runs, and prints the same fields with `--json`.

use super::*;
use crate::billing;
use crate::billing::stand_in::StandIn;
use crate::factors::key::Key;
use crate::release::likeness::assert_nothing_lost;
use crate::release::scene::{on_sqlite, text};

/// What the next release will be held to. Each release's folder keeps its own copy.
const SCRIPT: &str = "\
user create bob@example.com --name Bob --type REGU --no-password
user list --search example --after 0 --limit 10
user show ada@example.com
user set-type bob@example.com SUBS
user deactivate bob@example.com
user activate bob@example.com
user reset-mfa ada@example.com
user sign-out bob@example.com
user delete bob@example.com --yes
credits grant ada@example.com 5 --note Welcome
credits balance ada@example.com --limit 1
audit --user ada@example.com --event signed_in --since 7d --limit 1
promotion create Summer --code SUMMER --percent-off 20 --trial-days 7 --stripe-coupon c_1 \
--duration-days 30 --valid-until 2090-01-01
promotion grant SUMMER ada@example.com
promotion shopify 7 ada@example.com --duration-days 30 --percent-off 5
promotion list
billing audit --all --limit 1
import users.csv --dry-run --encoding windows-1252 --date-order dmy --assume-verified
import users.csv --date-order mdy --config vestibule.toml
keys rotate
backup backup.db
doctor --mail-to ada@example.com";

pub async fn describe() -> Value {
    run(SCRIPT.lines()).await
}

#[tokio::test]
async fn every_command_line_still_runs_and_prints_its_json_fields() {
    for release in Release::all() {
        let then: Value = serde_json::from_str(&release.surface("commands.json")).unwrap();
        let steps = then.as_array().unwrap();

        let now = run(steps.iter().map(|step| text(&step["run"]))).await;

        for (then, now) in steps.iter().zip(now.as_array().unwrap()) {
            assert_nothing_lost(&format!("`{}`", text(&then["run"])), then, now);
        }
    }
}

/// On SQLite, which `backup` needs.
async fn run(lines: impl Iterator<Item = &str>) -> Value {
    let (installation, stripe) = (on_sqlite().await, StandIn::start());
    installation.configure(&billing::settings(&stripe.url, "2s"));
    let server = TestServer::on(installation).await;
    server.org_user(ADA).await;
    Key::registered(&server, &server.logged_in(ADA).await).await;
    let is_synced = async || server.json_of("billing audit --all").await.get(0).map(drop);
    eventually("a first sync", is_synced).await;
    // The stand-in cannot answer what `doctor` would ask of Stripe.
    server.configure("");
    fs::write(server.folder().join("users.csv"), "email\ncarol@example.com\n").unwrap();

    let mut steps = Vec::new();
    for line in lines {
        steps.push(json!({ "run": line, "prints": shape(&server.json_of(line).await) }));
    }
    steps.into()
}

/// Each value gives way to its type, and a list to its first item.
fn shape(value: &Value) -> Value {
    match value {
        Value::Object(fields) => fields.iter().map(|(name, value)| (name, shape(value))).collect(),
        Value::Array(items) => items.iter().take(1).map(shape).collect(),
        Value::Number(_) => json!("number"),
        Value::Bool(_) => json!("boolean"),
        // Whether a text is there can turn on timing or wording.
        Value::String(_) | Value::Null => json!("text or null"),
    }
}
