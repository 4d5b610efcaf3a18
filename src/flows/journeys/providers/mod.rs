//! Signing in through a provider. An identity is the provider and its subject, never the address.

pub mod apple_notices;
pub mod native;
mod sign_in;
pub mod trip;

use crate::domain::{AuthType, Secret, minutes};
use crate::flows::prelude::*;
use crate::providers::{Exchange, Failure, PersonName, Profile, Provider};
pub use sign_in::{Mode, Refusal, sign_in};

/// Apple posts the person's name once, beside the code and to another route than the code's.
const POSTED_NAME: Handoff<PersonName> = Handoff::new("posted name", minutes(10));

pub async fn keep_posted_name(app: &App, code: &Secret, name: &PersonName) -> Result<()> {
    if !name.is_empty() {
        app.db.write(async |tx| POSTED_NAME.put(app, tx, code.expose(), None, name).await).await?;
    }
    Ok(())
}

async fn exchange(
    app: &App,
    provider: &Provider,
    request: &Exchange<'_>,
) -> Outcome<(Profile, Option<Secret>), Failure> {
    let mut exchanged = logged(provider, provider.exchange(request, app.now()).await);
    if let (Ok((profile, _)), AuthType::Apple) = (&mut exchanged, provider.kind) {
        let mut tx = app.db.begin().await?;
        if let Some(name) = POSTED_NAME.take(app, &mut tx, request.code.expose()).await? {
            profile.name = name;
        }
        tx.commit().await?;
    }
    Ok(exchanged)
}

/// The person gets few words about a failure, so the operator gets its cause.
fn logged<T>(provider: &Provider, result: Result<T, Failure>) -> Result<T, Failure> {
    result.inspect_err(|failure| tracing::warn!(provider = provider.name, "{failure}"))
}
