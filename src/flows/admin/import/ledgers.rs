//! An export's lines of credits, which follow its users.
//!
//! A ledger can outgrow any line, and belongs to none of its organization's members. Each line says
//! where in the ledger it begins, so that reading it again adds only what is missing.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::domain::PublicId;
use crate::flows::prelude::*;
use crate::store;
use crate::store::organizations::{self, credits::Credit};
use crate::store::transfer::organizations::{self as tables, Seat};

const FORMAT: u32 = 2;
/// So many of the longest entries fit a line.
const LINE_ENTRIES: i64 = 2500;

#[derive(Serialize, Deserialize)]
pub struct Line {
    vestibule: u32,
    ledger_of: PublicId,
    /// How many entries come before these.
    after: u32,
    credits: Vec<Credit>,
}

pub enum Unposted {
    Refused(String),
    /// None of its members has come in, or it has been deleted since.
    NoOrganization(PublicId),
}

pub async fn export(
    app: &App,
    of: PublicId,
    mut write: impl FnMut(&Line) -> Result<()>,
) -> Result<()> {
    for after in (0..).step_by(LINE_ENTRIES as usize) {
        let credits =
            tables::credits(&mut *app.db.read().await?, of, after.into(), LINE_ENTRIES).await?;
        if credits.is_empty() {
            break;
        }
        write(&Line { vestibule: FORMAT, ledger_of: of, after, credits })?;
    }
    Ok(())
}

impl Line {
    pub fn read(json: &[u8]) -> Result<Self, String> {
        let line: Self = serde_json::from_slice(json)
            .map_err(|error| format!("not a line that this release exports: {error}"))?;
        let texts = line.credits.iter().flat_map(|it| [&it.note, &it.idempotency_key]);
        let has_control = texts.flatten().any(|text| text.contains(char::is_control));
        if line.vestibule != FORMAT {
            Err(format!("export format {} needs a newer release of Vestibule", line.vestibule))
        } else if has_control {
            Err("a note or a key has control characters".into())
        } else {
            Ok(line)
        }
    }

    pub fn entries(&self) -> u64 {
        self.credits.len() as u64
    }

    /// Tells how many of its entries were new.
    pub async fn post(&self, app: &App) -> Outcome<u64, Unposted> {
        let (mut tx, id, after) = (app.db.begin().await?, self.ledger_of, i64::from(self.after));
        let refuse = |why| Unposted::Refused(format!("the ledger of organization {id} {why}"));
        let here =
            or_refuse!(organizations::lock(&mut tx, id).await?.ok_or(Unposted::NoOrganization(id)));
        let known = tables::credits(&mut tx, id, after, self.credits.len() as i64).await?;
        if known.is_empty() && tables::count_credits(&mut tx, id).await? < after {
            return Ok(Err(refuse("lacks entries that come before these")));
        }
        let new = or_refuse!(self.credits.strip_prefix(&*known).ok_or_else(|| refuse(
            "has other entries here; `vestibule credits grant` can make up the balance"
        )));
        let add = |sum: i64, it: &Credit| sum.checked_add(it.amount).filter(|sum| *sum >= 0);
        let balance = or_refuse!(
            new.iter().try_fold(here.balance, add).ok_or_else(|| refuse("would be out of range"))
        );
        match tables::append_credits(&mut tx, id, new, balance).await {
            Err(store::Error::Database(error)) if error.is_unique_violation() => {
                return Ok(Err(refuse("would have an idempotency key twice")));
            }
            appended => appended?,
        }
        tx.commit().await?;
        Ok(Ok(new.len() as u64))
    }
}

/// The balances that the users' lines state. They show up a file that is cut short, and a ledger that
/// the import has left as it was.
#[derive(Default)]
pub struct Stated(BTreeMap<PublicId, i64>);

pub struct Mismatch {
    pub organization: PublicId,
    pub here: i64,
    pub stated: i64,
}

impl Stated {
    pub fn note(&mut self, seats: impl Iterator<Item = Seat>) {
        self.0.extend(seats.map(|seat| (seat.id, seat.balance)));
    }

    pub async fn mismatches(&self, app: &App) -> Result<Vec<Mismatch>> {
        let ids = Vec::from_iter(self.0.keys().copied());
        let found = tables::balances(&mut *app.db.read().await?, &ids).await?.into_iter();
        let all = found.map(|(organization, here)| Mismatch {
            organization,
            here,
            stated: self.0[&organization],
        });
        Ok(all.filter(|it| it.here != it.stated).collect())
    }
}
