//! Creating and editing an app. Each field has its name in the settings.

use serde_json::{Value, json};

use super::app;
use super::prelude::*;
use crate::config::AppTerms;
use crate::domain::{GrantType, GroupName};
use crate::flows::admin::apps::{self, Secrecy};
use crate::flows::admin::groups;

const GRANTS: [GrantType; 4] =
    [GrantType::Code, GrantType::Refresh, GrantType::Device, GrantType::Credentials];

fn usual() -> [Entry; 3] {
    [
        Entry::new("title", t!("console-app-title"), Kind::Line).hint(t!("console-title-hint")),
        Entry::new("url", t!("console-url"), Kind::Line).hint(t!("console-url-hint")),
        Entry::new("redirect_uris", t!("console-redirect-uris"), Kind::Lines)
            .hint(t!("console-redirect-hint")),
    ]
}

fn rare() -> [Entry; 11] {
    let among = |all: [&str; 2]| Kind::Choice(all.map(|it| (it.into(), it.into())).into());
    [
        Entry::new("public_paths", t!("console-public-paths"), Kind::Lines)
            .hint(t!("console-paths-hint")),
        Entry::new("post_logout_redirect_uris", t!("console-logout-uris"), Kind::Lines),
        Entry::new("backchannel_logout_uri", t!("console-backchannel"), Kind::Line),
        Entry::new("client_id", t!("console-client-id"), Kind::Line)
            .hint(t!("console-client-id-hint")),
        Entry::new("scopes", t!("console-scopes"), Kind::Lines).hint(t!("console-scopes-hint")),
        Entry::new("clients", t!("console-clients"), Kind::Lines).hint(t!("console-clients-hint")),
        Entry::new("algorithm", t!("console-algorithm"), among(["RS256", "ES256"])),
        Entry::new("access_token_type", t!("console-token-type"), among(["at+jwt", "JWT"])),
        Entry::new("access_token_lifetime", t!("console-access-life"), Kind::Line),
        Entry::new("id_token_lifetime", t!("console-id-life"), Kind::Line),
        Entry::new("refresh_token_lifetime", t!("console-refresh-life"), Kind::Line),
    ]
}

pub async fn show_new(desk: Desk) -> Reply {
    desk.actor()?;
    let name = Entry::new("name", t!("name"), Kind::Line).hint(t!("console-name-hint"));
    let mut all = vec![desk.entry(name, "")];
    all.extend(fields(&desk, &AppTerms::default()).await?);
    let form = desk.editor(all, None, t!("create"), "/admin/apps".into());
    desk.screen(t!("console-new-app"), move || form)
}

pub async fn show(desk: Desk) -> Reply {
    desk.actor()?;
    let it = app::changeable(&desk).await?;
    let form = desk.editor(
        fields(&desk, &it.terms).await?,
        Some(apps::version(&desk.app, &it)),
        t!("save"),
        app::path(&it.name),
    );
    desk.screen(t!("console-edit-title", name = it.title()), move || form)
}

async fn fields(desk: &Desk, terms: &AppTerms) -> Result<Vec<AnyView>, Stop> {
    let stored = json!(terms);
    let entry = |entry: Entry| {
        let lines = stored[entry.name]
            .as_array()
            .cloned()
            .unwrap_or_else(|| vec![stored[entry.name].clone()]);
        desk.entry(entry, &Vec::from_iter(lines.iter().filter_map(Value::as_str)).join("\n"))
    };
    // A group that has been deleted keeps its box. Were it dropped, a save could open the app to all.
    let own = terms.groups.as_deref().unwrap_or_default();
    let mut known = [groups::names(&desk.app).await?, own.to_vec(), desk.ticked("groups")].concat();
    known.sort();
    known.dedup();
    let grants = GRANTS.map(|it| (it.to_string(), it.to_string(), terms.grants.contains(&it)));
    let is_rare = |name: &str| name == "grants" || rare().iter().any(|it| it.name == name);
    let more = view! {
        <details open=desk.problems.fields.iter().any(|(name, _)| is_rare(name))>
            <summary>{t!("console-more-settings")}</summary>
            <div class="stack">
                {desk.boxes("grants", t!("console-grants"), None, grants.into())}
                {desk.switch("require_pkce", t!("console-require-pkce"), terms.require_pkce)}
                {rare().map(entry)}
            </div>
        </details>
    };
    let rules = [
        desk.switch("public", t!("console-public"), terms.is_client() && terms.secret.is_none()),
        desk.group_boxes(&known, Some(t!("console-app-groups-hint")), |it| own.contains(it)),
        desk.switch("require_two_step", t!("console-require-two-step"), terms.require_two_step),
        desk.switch(
            "require_subscription",
            t!("console-require-subscription"),
            terms.require_subscription,
        ),
    ];
    Ok(usual().map(entry).into_iter().chain(rules).chain([more.into_any()]).collect())
}

/// The terms as they were typed, but for the secret, and what is to become of that.
fn read(desk: &Desk) -> Result<(AppTerms, Secrecy), Problems> {
    let typed = usual().into_iter().chain(rare()).map(|Entry { name, kind, .. }| {
        match (desk.field(name), kind) {
            ("", _) => (name, Value::Null),
            (text, Kind::Lines) => (name, text.split_whitespace().collect()),
            (text, _) => (name, text.into()),
        }
    });
    let is_on = |name| !desk.field(name).is_empty();
    let switches = ["require_two_step", "require_subscription", "require_pkce"]
        .map(|name| (name, is_on(name).into()));
    let groups = Some(desk.ticked::<GroupName>("groups")).filter(|it| !it.is_empty());
    let boxes = [("groups", json!(groups)), ("grants", json!(desk.ticked::<String>("grants")))];
    let (mut terms, mut problems) = (AppTerms::default(), Problems::default());
    for (name, value) in typed.chain(switches).chain(boxes) {
        problems.gather(terms.set(name, value).map_err(|why| Problems::at(name, sentence(why))));
    }
    let secrecy = match (is_on("public"), terms.is_client()) {
        (true, _) => Secrecy::Public,
        (false, true) => Secrecy::Confidential,
        (false, false) => Secrecy::Unsaid,
    };
    if problems.any() { Err(problems) } else { Ok((terms, secrecy)) }
}

pub async fn create(desk: Desk) -> Reply {
    let by = desk.actor()?;
    let name = desk.field("name").parse().map_err(|why| Problems::at("name", sentence(why)));
    let (name, (terms, secrecy)) = Problems::both(name, read(&desk))?;
    let secret = apps::create(&desk.app, by, &name, terms, secrecy)
        .await?
        .map_err(|why| place(why, beside("name")))?;
    app::saved(&desk, &name, secret).await
}

pub async fn save(desk: Desk) -> Reply {
    let (by, name, (terms, secrecy)) = (desk.actor()?, desk.named("app_name")?, read(&desk)?);
    let change = |old: AppTerms| Ok(AppTerms { secret: old.secret, ..terms });
    let saved =
        apps::edit(&desk.app, by, (&name, Some(desk.field("version"))), secrecy, change).await?;
    app::saved(&desk, &name, saved.map_err(|why| place(why, Stop::from))?).await
}

fn place(why: Refusal, otherwise: impl Fn(Refusal) -> Stop) -> Stop {
    let Refusal::BadApp(field, cause) = &why else { return otherwise(why) };
    let mut names = usual().into_iter().chain(rare()).map(|it| it.name);
    Problems::at(names.find(|name| name == field).unwrap_or("grants"), sentence(cause)).into()
}
