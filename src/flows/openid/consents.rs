//! What a user has granted to apps. A consent lasts for as long as a grant that it made.

use super::grant::Offer;
use crate::domain::{Scopes, UserId};
use crate::flows::plumbing::clients::Client;
use crate::flows::prelude::*;
use crate::flows::records::sessions::grants::{self, Fate};
use crate::flows::records::sessions::{self, Principal, Rejected};
use crate::flows::records::{apps, clients};

pub struct Consent {
    pub client: Client,
    pub scopes: Scopes,
    /// The titles of the other apps that it may open as the user.
    pub resources: Vec<String>,
}

pub async fn list(app: &App, user: UserId) -> Result<Vec<Consent>> {
    let (_, mut all) = sessions::with_grants(app, user).await?;
    all.sort_by(|one, other| one.client_key.cmp(&other.client_key));
    let (known, mut consents) = (apps::current(app).await?, Vec::new());
    for own in all.chunk_by(|one, other| one.client_key == other.client_key) {
        let Some(client) = clients::by_key(app, &known, &own[0].client_key).await? else {
            continue;
        };
        let scopes = Scopes::of(own.iter().flat_map(|grant| grant.scopes.iter()));
        let opened = own.iter().filter_map(|grant| known.resource(grant.resource.as_deref()?));
        let mut resources: Vec<_> = opened.map(|it| it.title().to_owned()).collect();
        resources.sort();
        resources.dedup();
        consents.push(Consent { client, scopes, resources });
    }
    consents.sort_by_key(|consent| consent.client.title().to_lowercase());
    Ok(consents)
}

/// Ends all the user's grants to the client with this key.
pub async fn withdraw(
    app: &App,
    caller: &Caller,
    principal: &Principal,
    key: &str,
) -> Outcome<(), Rejected> {
    let client = clients::by_key(app, &*apps::current(app).await?, key).await?;
    let (mut tx, user) = or_refuse!(principal.lock(app).await?);
    let ended =
        grants::settle(app, &mut tx, user.id, |grant| Fate::ends_if(grant.client_key == key));
    if let (1.., Some(client)) = (ended.await?, client) {
        Event::AccessWithdrawn { client: client.id() }.emit(app, &mut tx, caller, &user).await?;
    }
    Ok(Ok(tx.commit().await?))
}

pub(super) async fn cover(
    app: &App,
    user: &User,
    Offer { audience, scopes }: &Offer,
) -> Result<bool> {
    let (_, all) = sessions::with_grants(app, user.id).await?;
    Ok(all.iter().any(|grant| {
        grant.client_key == audience.client.key()
            && grant.resource.as_deref() == audience.resource_url()
            && grant.scopes.covers(scopes)
    }))
}
