//! An invitation is a proof that is mailed before there is an account.

use serde::Deserialize;

use crate::domain::{Digest, Email, GroupName, Purpose, Timestamp};
use crate::flows::prelude::*;
use crate::store::access::groups;
use crate::store::accounts::proofs::{self, Proof};

/// The context under which every proof's note is sealed.
pub(super) const NOTE_CONTEXT: &str = "proof note";

pub struct Invitation {
    pub email: Email,
    pub groups: Vec<GroupName>,
    pub sent_at: Timestamp,
    pub expires_at: Timestamp,
}

impl Invitation {
    fn of(app: &App, proof: Proof) -> Result<Self> {
        #[derive(Deserialize)]
        struct Note {
            groups: Vec<GroupName>,
        }
        let Note { groups } = app.vault.open(NOTE_CONTEXT, &proof.sealed_note)?;
        let Proof { email, created_at: sent_at, expires_at, .. } = proof;
        Ok(Self { email, groups, sent_at, expires_at })
    }

    /// Without the groups that have been deleted since, which it will not give.
    fn among(mut self, ages: &[(GroupName, Timestamp)]) -> Self {
        self.groups.retain(|own| ages.iter().any(|(it, made)| it == own && *made <= self.sent_at));
        self
    }
}

/// The address's open invitation, or the one that is being spent as `using`.
pub(in crate::flows) async fn of(
    app: &App,
    conn: &mut Conn,
    email: &Email,
    using: Option<&Digest>,
) -> Result<Option<Invitation>> {
    let sent = proofs::sent_to(conn, Purpose::Invitation, email, app.now()).await?;
    let counts = |proof: &Proof| proof.used_at.is_none() || Some(&proof.link_hash) == using;
    sent.into_iter().find(counts).map(|proof| Invitation::of(app, proof)).transpose()
}

pub async fn open_to(app: &App, email: &Email) -> Result<Option<Invitation>> {
    let mut conn = app.db.read().await?;
    let ages = groups::ages(&mut conn).await?;
    Ok(of(app, &mut conn, email, None).await?.map(|it| it.among(&ages)))
}

pub async fn all_open(app: &App) -> Result<Vec<Invitation>> {
    let mut conn = app.db.read().await?;
    let ages = groups::ages(&mut conn).await?;
    let open = proofs::all_open(&mut conn, Purpose::Invitation, app.now()).await?;
    open.into_iter().map(|proof| Ok(Invitation::of(app, proof)?.among(&ages))).collect()
}
