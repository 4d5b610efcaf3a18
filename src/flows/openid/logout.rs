//! An app asks for its user to be signed out. Any site can link here, so only an ID token of this
//! very session, from one of the operator's apps, spares the user a question.

use super::authorization::clipped;
use super::claims::Hint;
use super::parameters::Parameters;
use crate::domain::RedirectUri;
use crate::flows::prelude::*;
use crate::flows::records::sessions::Principal;
use crate::flows::records::{apps, clients};
use crate::store::sessions::grants;

pub struct Departure {
    pub must_ask: bool,
    /// Where to send the browser afterwards.
    pub back: Option<String>,
}

pub async fn judge(
    app: &App,
    sent: &Parameters,
    principal: Option<&Principal>,
) -> Result<Departure> {
    const DOUBTFUL: Departure = Departure { must_ask: true, back: None };
    let (mut id, mut hint) = (sent.first("client_id"), None);
    if let Some(token) = sent.first("id_token_hint") {
        hint = Hint::read(app, token).await?.filter(|hint| id.is_none_or(|id| id == hint.aud));
        let Some(Hint { aud, .. }) = &hint else { return Ok(DOUBTFUL) };
        id = Some(aud);
    }
    let mut back = None;
    if let Some(uri) = sent.first("post_logout_redirect_uri") {
        let Some(id) = id else {
            tracing::warn!("a logout has a post-logout URI, but no `id_token_hint` or `client_id`");
            return Ok(DOUBTFUL);
        };
        let Some(uri) = registered(app, id, uri).await? else {
            return Ok(DOUBTFUL);
        };
        back = Some(uri.with_query(sent.first("state").map(|it| ("state", it.into())).as_slice()));
    }
    let must_ask = match hint.as_ref().zip(principal) {
        Some((hint, principal)) => !is_of_session(app, hint, principal).await?,
        None => true,
    };
    Ok(Departure { must_ask, back })
}

async fn registered(app: &App, id: &str, sent: &str) -> Result<Option<RedirectUri>> {
    let client = clients::by_id(app, &*apps::current(app).await?, id).await?;
    let own = client.as_ref().map_or(&[][..], |client| &client.terms().post_logout_redirect_uris);
    let uri = sent.parse::<RedirectUri>().ok().filter(|uri| uri.is_among(own));
    if uri.is_none() {
        let registered: Vec<_> = own.iter().map(RedirectUri::as_str).collect();
        let (client, sent) = (clipped(id), clipped(sent));
        tracing::warn!(?client, ?sent, ?registered, "the post-logout URI is not registered");
    }
    Ok(uri)
}

async fn is_of_session(
    app: &App,
    hint: &Hint,
    Principal { user, session }: &Principal,
) -> Result<bool> {
    let own = grants::of_user(&mut *app.db.read().await?, user.id, app.now()).await?;
    let is_inherited =
        own.iter().any(|it| it.login_sid == hint.sid && it.parent_sid == session.sid);
    let is_operators = apps::current(app).await?.client(&hint.aud).is_some();
    Ok(is_operators && hint.sub == user.uuid && (hint.sid == session.sid || is_inherited))
}
