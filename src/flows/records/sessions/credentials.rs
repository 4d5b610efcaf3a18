//! Makes a session's credentials, and reads which session a credential names.
//!
//! An opaque token is the session's id, random bytes, and a tag over both. The tag shows that we
//! issued it, for that channel and use; the hash in the session's row shows that it is current.
//! So a replaced token of any age is recognised as ours without being stored.

use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;

use super::claims::{self, Use};
use super::{Rejected, lifetime};
use crate::domain::{PublicId, Secret, Timestamp, random_bytes};
use crate::flows::Format;
use crate::flows::prelude::*;
use crate::store::sessions::{Hashes, Session};

const SID_LEN: usize = 16;
const RANDOM_LEN: usize = 32;
const TAG_LEN: usize = 18;

/// A session, and the credentials for it.
pub struct Grant {
    pub user: User,
    pub session: Session,
    pub tokens: Tokens,
}

/// A session's credentials, as its client gets them.
#[derive(Clone, Serialize, Deserialize)]
pub struct Tokens {
    pub access: Secret,
    /// When these were handed out, which a repeated refresh does again.
    pub issued_at: Timestamp,
    pub access_expires_at: Timestamp,
    pub refresh: Option<Secret>,
    pub csrf: Option<Secret>,
}

impl Tokens {
    pub(in crate::flows) fn hashes(&self) -> Hashes {
        Hashes {
            access_hash: self.access.digest(),
            access_expires_at: self.access_expires_at,
            refresh_hash: self.refresh.as_ref().map(Secret::digest),
            csrf_hash: self.csrf.as_ref().map(Secret::digest),
        }
    }
}

/// What a session's credentials are made by: its channel's policy, or an app's terms.
pub trait Mint: Sync {
    /// When a session that is renewed now ends, unless it is renewed again.
    fn expiry(&self, app: &App, session: &Session) -> Timestamp;

    fn mint(
        &self,
        app: &App,
        tx: &mut Tx,
        user: &User,
        session: &mut Session,
    ) -> impl Future<Output = Result<Tokens>> + Send;
}

impl Mint for Policy {
    fn expiry(&self, app: &App, session: &Session) -> Timestamp {
        lifetime::expiry(app, self, session.started_at, app.now())
    }

    /// A browser cookie has no room for the session's id, so there the id is taken from the
    /// cookie's hash instead.
    async fn mint(
        &self,
        app: &App,
        tx: &mut Tx,
        user: &User,
        session: &mut Session,
    ) -> Result<Tokens> {
        let issued_at = app.now();
        // Other services may check a JWT by its signature alone, so it must not outlast its session.
        let deadline = lifetime::deadline(app, self.channel, session.started_at);
        let access_expires_at =
            self.access_life.map_or(Timestamp(i64::MAX), |life| deadline.min(issued_at + life));
        let span = (issued_at, access_expires_at);
        let access = make(app, tx, self, (self.access, Use::Access), (user, session), span).await?;
        if self.access == Format::BrowserCookie {
            session.sid = cookie_sid(&access);
        }
        let span = (issued_at, session.expires_at);
        let refresh = match self.refresh {
            Some(terms) => Some(
                make(app, tx, self, (terms.format, Use::Refresh), (user, session), span).await?,
            ),
            None => None,
        };
        let csrf = self.csrf.then(|| Secret::new(hex::encode(random_bytes::<24>())));
        Ok(Tokens { access, issued_at, access_expires_at, refresh, csrf })
    }
}

pub fn opaque_refresh_token(app: &App, policy: &Policy, sid: PublicId) -> Secret {
    opaque(app, policy, Use::Refresh, sid, &random_bytes())
}

async fn make(
    app: &App,
    tx: &mut Tx,
    policy: &Policy,
    (format, usage): (Format, Use),
    holder: (&User, &Session),
    span: (Timestamp, Timestamp),
) -> Result<Secret> {
    Ok(match format {
        Format::BrowserCookie => Secret::encode(&random_bytes::<16>()),
        Format::Opaque => opaque(app, policy, usage, holder.1.sid, &random_bytes()),
        Format::Jwt => claims::sign(app, tx, policy, usage, holder, span).await?,
    })
}

/// The session that a credential was issued for. It may have been replaced since.
pub async fn read(
    app: &App,
    policy: &Policy,
    usage: Use,
    token: &Secret,
) -> Outcome<PublicId, Rejected> {
    let format = match usage {
        Use::Access => Some(policy.access),
        Use::Refresh => policy.refresh.map(|refresh| refresh.format),
    };
    Ok(match format {
        None => Err(Rejected::Unknown),
        Some(Format::BrowserCookie) => Ok(cookie_sid(token)),
        Some(Format::Opaque) if !looks_opaque(token.expose()) => Err(Rejected::Malformed),
        Some(Format::Opaque) => opaque_sid(app, policy, usage, token).ok_or(Rejected::Unknown),
        Some(Format::Jwt) => claims::verified_sid(app, policy, usage, token).await?,
    })
}

/// A token, and what the route takes it for.
pub enum Offered {
    Access(Secret),
    Refresh(Secret),
    Either(Secret),
}

impl Offered {
    pub(super) fn token(&self) -> &Secret {
        let (Self::Access(token) | Self::Refresh(token) | Self::Either(token)) = self;
        token
    }

    pub(in crate::flows) async fn read(
        &self,
        app: &App,
        policy: &Policy,
    ) -> Outcome<(PublicId, Use), Rejected> {
        let read_as =
            async |usage| Ok(read(app, policy, usage, self.token()).await?.map(|sid| (sid, usage)));
        match self {
            Self::Access(_) => read_as(Use::Access).await,
            Self::Refresh(_) => read_as(Use::Refresh).await,
            Self::Either(_) => match read_as(Use::Refresh).await? {
                Err(_) => read_as(Use::Access).await,
                read => Ok(read),
            },
        }
    }
}

fn cookie_sid(cookie: &Secret) -> PublicId {
    let hash = cookie.sha256();
    let bytes = std::array::from_fn(|i| hash.as_ref()[i]);
    PublicId::from_bytes(uuid::Builder::from_random_bytes(bytes).into_uuid().into_bytes())
}

fn opaque(
    app: &App,
    policy: &Policy,
    usage: Use,
    sid: PublicId,
    random: &[u8; RANDOM_LEN],
) -> Secret {
    let context = match usage {
        Use::Access => "access token",
        Use::Refresh => "refresh token",
    };
    let tag = app.vault.tag(context, &[policy.channel.as_str().as_bytes(), sid.as_bytes(), random]);
    Secret::encode(&[&random[..], sid.as_bytes(), &tag.as_ref()[..TAG_LEN]].concat())
}

fn opaque_sid(app: &App, policy: &Policy, usage: Use, token: &Secret) -> Option<PublicId> {
    let bytes = token.decode::<{ RANDOM_LEN + SID_LEN + TAG_LEN }>()?;
    let (random, rest) = bytes.split_first_chunk()?;
    let sid = PublicId::from_bytes(*rest.first_chunk()?);
    let expected = opaque(app, policy, usage, sid, random);
    bool::from(expected.expose().as_bytes().ct_eq(token.expose().as_bytes())).then_some(sid)
}

fn looks_opaque(token: &str) -> bool {
    (32..=512).contains(&token.len())
        && token.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
}
