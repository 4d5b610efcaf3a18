//! Apps. Their fields are those of the settings, in camel case.

use serde_json::{Map, Value, json};
use utoipa::PartialSchema;
use utoipa::openapi::{RefOr, Schema};

use super::wire::{Page, Paging, Refused, Sent, camel_case};
use crate::config::AppTerms;
use crate::domain::{AppName, Secret};
use crate::flows::admin::apps::{self, Secrecy};
use crate::flows::admin::{self, Refusal as Why, trial};
use crate::flows::plumbing::apps::Protected;
use crate::flows::records::apps::current;
use crate::web::api::prelude::*;

/// It serves as the shape of a request too, so that what was read can be sent back.
#[derive(Serialize, Deserialize)]
pub struct App(Map<String, Value>);

impl PartialSchema for App {
    fn schema() -> RefOr<Schema> {
        let of = |kind: &str| json!({ "type": [kind, "null"], "items": { "type": "string" } });
        let terms = fields(&AppTerms::default()).map(|(name, default)| {
            let kind = match default {
                Value::Bool(_) => "boolean",
                Value::Array(_) => "array",
                _ if ["groups", "scopes", "clients"].contains(&&*name) => "array",
                _ => "string",
            };
            (camel_case(&name), of(kind))
        });
        let texts = ["name", "version", "source", "issuer", "clientSecret"]
            .map(|it| (it.into(), of("string")));
        let properties: Map<_, _> =
            terms.chain(texts).chain([("public".into(), of("boolean"))]).collect();
        serde_json::from_value(json!({ "type": "object", "properties": properties }))
            .unwrap_or_default()
    }
}

impl ToSchema for App {}

fn fields(terms: &AppTerms) -> impl Iterator<Item = (String, Value)> + use<> {
    json!(terms).as_object().cloned().unwrap_or_default().into_iter()
}

fn describe(call: &Call, it: &Protected, secret: Option<Secret>) -> App {
    let about = [
        ("name", json!(it.name)),
        ("version", json!(apps::version(&call.app, it))),
        ("source", json!(if it.id.is_some() { "database" } else { "settings" })),
        ("issuer", json!(call.app.site.public.as_str())),
        ("clientId", json!(it.client_id())),
        ("public", json!(it.terms.is_client().then(|| it.terms.secret.is_none()))),
    ];
    let about = about.into_iter().chain(secret.map(|it| ("clientSecret", json!(it))));
    let terms = fields(&it.terms).map(|(name, value)| (camel_case(&name), value));
    App(terms.chain(about.map(|(name, value)| (name.into(), value))).collect())
}

async fn saved(call: &Call, name: &AppName, secret: Option<Secret>) -> Result<App, Refused> {
    Ok(describe(call, &*apps::find(&call.app, name).await??, secret))
}

impl Sent<App> {
    fn over(&self, mut terms: AppTerms) -> Result<AppTerms, Why> {
        for (name, _) in fields(&terms) {
            if let Some(value) = self.0.get(&camel_case(&name)) {
                terms.set(&name, value.clone()).map_err(|why| Why::BadApp(name, why))?;
            }
        }
        match self.0.get("clientSecret") {
            Some(_) => Err(Why::BadApp(
                "client_secret".into(),
                "the server makes it; use rotate-secret".into(),
            )),
            None => Ok(terms),
        }
    }

    fn secrecy(&self) -> Result<Secrecy, Refused> {
        let public = self.json("public")?;
        Ok(public
            .map_or(Secrecy::Unsaid, |is| if is { Secrecy::Public } else { Secrecy::Confidential }))
    }
}

#[server(prefix = "/admin/api", endpoint = "list_apps", input = Json, output = Json)]
pub async fn list_apps(#[server(flatten)] sent: Sent<Paging>) -> Result<Page<App>, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (all, (after, limit)) = (current(&call.app).await?.all.clone(), sent.paging()?);
    let page = admin::Page::within(all, after, limit, |it| it.name.to_string());
    Ok(page.map(|it| describe(&call, &it, None)).into())
}

#[server(prefix = "/admin/api", endpoint = "create_app", input = Json, output = Json)]
pub async fn create_app(#[server(flatten)] sent: Sent<App>) -> Result<App, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (name, terms) = (sent.required("name")?, sent.over(AppTerms::default())?);
    saved(
        &call,
        &name,
        apps::create(&call.app, call.actor()?, &name, terms, sent.secrecy()?).await??,
    )
    .await
}

#[server(prefix = "/admin/api", endpoint = "show_app", input = Json, output = Json)]
pub async fn show_app() -> Result<App, Refused> {
    let call = Call::current()?;
    saved(&call, &call.named()?, None).await
}

#[server(prefix = "/admin/api", endpoint = "edit_app", input = Json, output = Json)]
pub async fn edit_app(#[server(flatten)] sent: Sent<App>) -> Result<App, Refused> {
    let (call, sent) = (Call::current()?, sent.checked()?);
    let (name, seen) = (call.named::<AppName>()?, sent.parsed::<String>("version")?);
    if sent.parsed::<AppName>("name")?.is_some_and(|other| other != name) {
        return Err(Why::BadApp("name".into(), "it cannot be changed; `title` can".into()).into());
    }
    let edited =
        apps::edit(&call.app, call.actor()?, (&name, seen.as_deref()), sent.secrecy()?, |old| {
            sent.over(old)
        });
    saved(&call, &name, edited.await??).await
}

#[server(prefix = "/admin/api", endpoint = "delete_app", input = Json, output = Json)]
pub async fn delete_app() -> Result<(), Refused> {
    let call = Call::current()?;
    Ok(apps::delete(&call.app, call.actor()?, &call.named()?).await??)
}

#[server(prefix = "/admin/api", endpoint = "rotate_secret", input = Json, output = Json)]
pub async fn rotate_secret() -> Result<App, Refused> {
    let call = Call::current()?;
    let name = call.named()?;
    saved(
        &call,
        &name,
        apps::edit(&call.app, call.actor()?, (&name, None), Secrecy::Renewed, Ok).await??,
    )
    .await
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Trial {
    /// `yes`, `second_step`, `no_group`, `no_subscription`, `unverified`, `waiting` or `deactivated`.
    verdict: String,
    #[schema(value_type = Option<Object>)]
    claims: Option<Map<String, Value>>,
}

#[server(prefix = "/admin/api", endpoint = "try_user", input = Json, output = Json)]
pub async fn try_user() -> Result<Trial, Refused> {
    let call = Call::current()?;
    let tried =
        trial::run(&call.app, &apps::find(&call.app, &call.named()?).await??, call.user().await?)
            .await?;
    Ok(Trial { verdict: tried.word().into(), claims: tried.claims().cloned() })
}
