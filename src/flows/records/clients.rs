//! Finds a client: among the operator's apps, or else among the strangers.

use super::apps;
use crate::domain::{ClientId, Secret, random_bytes};
use crate::flows::plumbing::apps::Apps;
use crate::flows::plumbing::clients::{Audience, Client};
use crate::flows::prelude::*;
use crate::store::access::clients;

/// Letters and digits alone, since clients differ in how they encode the rest.
pub fn new_secret() -> Secret {
    Secret::new(hex::encode(random_bytes::<32>()))
}

pub async fn by_id(app: &App, known: &Apps, id: &str) -> Result<Option<Client>> {
    match known.client(id) {
        Some(own) => Ok(Some(Client::Operators(own))),
        None => stranger(app, id).await,
    }
}

pub async fn by_key(app: &App, known: &Apps, key: &str) -> Result<Option<Client>> {
    match known.all.iter().find(|own| own.key == key && own.terms.is_client()) {
        Some(own) => Ok(Some(Client::Operators(own.clone()))),
        None => stranger(app, key).await,
    }
}

/// None if `resource` is no app's URL, or that app does not take this client.
pub fn audience(known: &Apps, client: Client, resource: Option<&str>) -> Option<Audience> {
    let Some(url) = resource else { return Some(Audience { client, resource: None }) };
    let resource = known.resource(url)?;
    let is_taken = match (&client, &resource.terms.clients) {
        (Client::Operators(own), Some(listed)) => {
            own.name == resource.name || listed.contains(&own.name)
        }
        _ => true,
    };
    is_taken.then_some(Audience { client, resource: Some(resource) })
}

async fn stranger(app: &App, id: &str) -> Result<Option<Client>> {
    if !app.settings.oauth.registration || id.parse::<ClientId>().is_err() {
        return Ok(None);
    }
    let Some(stored) = clients::find(&mut *app.db.read().await?, id, app.now()).await? else {
        return Ok(None);
    };
    Ok(Some(Client::Stranger { id: id.into(), terms: apps::open(app, id, &stored.terms)?.into() }))
}
