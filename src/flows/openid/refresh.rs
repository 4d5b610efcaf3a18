//! A grant's refresh: the rotation that every session has, after the gate.

use super::grant::{self, ENDED, Judged};
use super::identification::Identified;
use super::parameters::Parameters;
use super::refusal::{Kind, Refusal};
use super::tokens::Issued;
use crate::domain::GrantType;
use crate::flows::prelude::*;
use crate::flows::records::sessions::{self, Offered, Use};

pub async fn refresh(
    app: &App,
    caller: &Caller,
    asker: &Identified,
    sent: &Parameters,
) -> Outcome<Issued, Refusal> {
    or_refuse!(asker.may(GrantType::Refresh));
    let token = or_refuse!(sent.secret("refresh_token", "The refresh_token is missing"));
    let read = Offered::Refresh(token.clone()).read(app, caller.policy).await?;
    let (sid, _) =
        or_refuse!(read.map_err(|_| Kind::InvalidGrant.because("The refresh_token is not known")));
    let resource = or_refuse!(sent.get("resource"));
    let (tx, Judged { found, mut issuer, .. }) =
        or_refuse!(grant::lock(app, asker, sid, resource).await?);
    if let Some(asked) = or_refuse!(sent.scopes()) {
        let asked = issuer.audience.allowed(&asked);
        if !issuer.scopes.covers(&asked) {
            return Ok(Err(
                Kind::InvalidScope.because("The user did not grant one of those scopes")
            ));
        }
        issuer.scopes = asked;
    }
    let renewed = sessions::renew(app, tx, caller, found, (Use::Refresh, &token), &issuer).await?;
    issuer.finish(app, or_refuse!(renewed.map_err(|_| ENDED)), None).await.map(Ok)
}
