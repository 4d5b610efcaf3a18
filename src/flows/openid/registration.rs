//! Clients that the operator did not make: what they may say of themselves, and how long they are
//! kept.

use std::time::Duration;

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::refusal::{Kind, Refusal};
use crate::config::{AppTerms, ClientSecret, List};
use crate::domain::{
    Algorithm, GrantType, Name, RedirectUri, Secret, Timestamp, days, random_bytes,
};
use crate::flows::plumbing::clients::Client;
use crate::flows::prelude::*;
use crate::flows::records::{apps, clients};
use crate::store::access::clients::{self as stored, Stored};

/// Unless someone signs in to it by then.
const KEPT_UNUSED: Duration = days(2);
const KEPT_AFTER_USE: Duration = days(90);

/// What is heeded of RFC 7591's metadata. Nothing in it is fetched or called.
pub(super) struct Metadata {
    pub client_id: Option<String>,
    pub token_endpoint_auth_method: Option<String>,
    client_name: Option<String>,
    redirect_uris: Option<Vec<String>>,
    grant_types: Option<Vec<String>>,
    id_token_signed_response_alg: Option<Algorithm>,
}

impl Metadata {
    pub fn parse(json: &[u8]) -> Result<Self, Refusal> {
        fn member<T: DeserializeOwned>(
            all: &Map<String, Value>,
            name: &str,
            why: &'static str,
        ) -> Result<Option<T>, Refusal> {
            let value = all.get(name).cloned().unwrap_or_default();
            serde_json::from_value(value).map_err(|_| Kind::InvalidClientMetadata.because(why))
        }
        let all = serde_json::from_slice(json);
        let all = all.map_err(|_| {
            Kind::InvalidClientMetadata.because("The metadata is not a JSON object")
        })?;
        Ok(Self {
            client_id: member(&all, "client_id", "The client_id is not text")?,
            token_endpoint_auth_method: member(
                &all,
                "token_endpoint_auth_method",
                "The token_endpoint_auth_method is not text",
            )?,
            client_name: member(&all, "client_name", "The client_name is not text")?,
            redirect_uris: member(
                &all,
                "redirect_uris",
                "The redirect_uris are not a list of texts",
            )?,
            grant_types: member(&all, "grant_types", "The grant_types are not a list of texts")?,
            id_token_signed_response_alg: member(
                &all,
                "id_token_signed_response_alg",
                "The id_token_signed_response_alg is RS256 or ES256",
            )?,
        })
    }

    pub fn terms(&self) -> Result<AppTerms, Refusal> {
        let invalid = |why| Kind::InvalidClientMetadata.because(why);
        let parse = |text: &String| {
            text.parse::<RedirectUri>().ok().filter(|uri| {
                uri.is_assured() || (uri.is_on_own_device() && !uri.leads_to_a_browser())
            })
        };
        let uris: Option<Vec<_>> = self.redirect_uris.iter().flatten().map(parse).collect();
        let uris = uris
            .filter(|uris| (1..=20).contains(&uris.len()))
            .ok_or(Kind::InvalidRedirectUri.because(
            "List 1 to 20 redirect_uris, each with https, a loopback host or the app's own scheme",
        ))?;
        let name = Name::optional(self.client_name.as_deref().unwrap_or_default(), Name::MAX);
        let name =
            name.map_err(|_| invalid("The client_name is too long, or has control characters"))?;
        let is_asked = |grant: &GrantType| {
            self.grant_types.as_ref().is_none_or(|all| all.iter().any(|it| it == grant.as_str()))
        };
        if !is_asked(&GrantType::Code) {
            return Err(invalid("The grant_types must include authorization_code"));
        }
        Ok(AppTerms {
            title: Some(name.map_or_else(|| uris[0].receiver(), |name| name.as_str().into())),
            redirect_uris: List(uris),
            grants: List(
                [GrantType::Code, GrantType::Refresh].into_iter().filter(is_asked).collect(),
            ),
            algorithm: self.id_token_signed_response_alg.unwrap_or_default(),
            ..AppTerms::default()
        })
    }
}

pub struct Registered {
    pub client: Client,
    pub secret: Option<Secret>,
    pub auth_method: String,
}

pub async fn register(app: &App, caller: &Caller, json: &[u8]) -> Outcome<Registered, Refusal> {
    limits::REGISTRATIONS.admit(app, caller).await?;
    let metadata = or_refuse!(Metadata::parse(json));
    let mut terms = or_refuse!(metadata.terms());
    let auth_method = metadata.token_endpoint_auth_method.unwrap_or("client_secret_basic".into());
    let secret = match &*auth_method {
        "none" => None,
        "client_secret_basic" | "client_secret_post" => Some(clients::new_secret()),
        _ => {
            return Ok(Err(Kind::InvalidClientMetadata
                .because("That token_endpoint_auth_method is not offered")));
        }
    };
    terms.secret = secret.as_ref().map(ClientSecret::of);
    let id = hex::encode(random_bytes::<16>());
    save(app, &id, &terms, Timestamp(i64::MAX)).await?;
    Ok(Ok(Registered { client: Client::Stranger { id, terms: terms.into() }, secret, auth_method }))
}

pub(super) async fn save(
    app: &App,
    id: &str,
    terms: &AppTerms,
    fresh_until: Timestamp,
) -> Result<()> {
    let (terms, expires_at) = (apps::seal(app, terms)?, app.now() + KEPT_UNUSED);
    let client = Stored { terms, fresh_until, expires_at };
    Ok(app.db.write(async |tx| stored::save(tx, id, &client).await).await?)
}

pub(super) async fn note_use(app: &App, tx: &mut Tx, client: &Client) -> Result<()> {
    if client.is_stranger() {
        // By whole days, so that its many users seldom write its one row.
        stored::keep_until(tx, client.key(), (app.now() + KEPT_AFTER_USE).start_of_day()).await?;
    }
    Ok(())
}
