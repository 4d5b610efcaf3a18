//! The user's sessions, whichever way each came in.

use super::{Refused, mutating_principal, reader, refused};
use crate::flows::records::sessions::{self, NotEnded, SignedInDevice, Which};
use crate::web::api::prelude::*;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Session {
    id: String,
    /// `pages`, `token`, `cookie`, `code`, `org` or `openid`.
    channel: String,
    device_name: Option<String>,
    ip_address: Option<String>,
    created_at: String,
    last_active_at: String,
    current: bool,
}

#[derive(Serialize, Deserialize, ToSchema)]
pub struct Sessions {
    #[schema(inline)]
    sessions: Vec<Session>,
}

#[server(prefix = "/api/auth", endpoint = "sessions", input = Json, output = Json)]
pub async fn list_sessions() -> Result<Sessions, Refused> {
    let call = Call::current()?;
    let own = reader(&call).await?;
    let describe = |SignedInDevice { session, device }| Session {
        id: session.sid.to_string(),
        channel: session.channel.to_string(),
        device_name: device.device_name,
        ip_address: device.address,
        created_at: session.started_at.to_iso_seconds(),
        last_active_at: session.last_active_at.to_iso_seconds(),
        current: session.sid == own.session.sid,
    };
    Ok(Sessions {
        sessions: sessions::devices(&call.app, own.user.id)
            .await?
            .into_iter()
            .map(describe)
            .collect(),
    })
}

#[server(prefix = "/api/auth", endpoint = "end-sessions", input = Json, output = Json)]
pub async fn end_sessions() -> Result<Message, Refused> {
    let call = Call::current()?;
    sessions::end(&call.app, &call.caller, mutating_principal(&call).await?.user.id, Which::All)
        .await?;
    Ok("Every session has ended".into())
}

#[server(prefix = "/api/auth", endpoint = "end-session", input = Json, output = Json)]
pub async fn end_session() -> Result<Message, Refused> {
    let call = Call::current()?;
    let own = mutating_principal(&call).await?;
    let unknown =
        || refused(StatusCode::NOT_FOUND, "There is no such session", "SESSION_NOT_FOUND");
    let sid = call.segments.first().and_then(|id| id.parse().ok()).ok_or_else(unknown)?;
    match sessions::end_chosen(&call.app, &call.caller, &own, sid).await? {
        Ok(()) | Err(NotEnded::AlreadyEnded) => Ok("The session has ended".into()),
        Err(NotEnded::NoSuchSession | NotEnded::NotTheirs) => Err(unknown()),
    }
}
