//! What an import tells the operator: counts, and remarks on single rows.

use std::collections::BTreeMap;

use super::entry::Entry;
use super::plan::{Fate, Plan};
use crate::flows::records::legacy::Renumbered;
use crate::user_file::Place;

#[derive(Default)]
pub struct Summary {
    pub created: u64,
    /// Of those created.
    pub without_password: u64,
    /// Of those created.
    pub unverified: u64,
    /// Of those created, by the column that bars them.
    pub deactivated: BTreeMap<String, u64>,
    pub linked: u64,
    pub waiting: u64,
    pub present: u64,
    pub deleted: u64,
    pub refused: u64,
}

pub enum Remark {
    Refused(Place, String),
    /// The row is taken, but not quite as it stood.
    Changed(Place, String),
    Renumbered(Renumbered),
}

impl Summary {
    pub(super) fn add(&mut self, place: Place, entry: &Entry, plan: Plan) -> Vec<Remark> {
        let (mut remarks, mut changes) = (Vec::new(), Vec::new());
        match plan.fate {
            Fate::Create(creation) => {
                self.created += 1;
                self.without_password += u64::from(entry.account.password_hash.is_none());
                self.unverified += u64::from(entry.account.verified_at.is_none());
                if entry.account.deactivated_at.is_some() {
                    let column = entry.findings.bar.as_ref().map(|(_, column)| column.as_str());
                    *self
                        .deactivated
                        .entry(column.unwrap_or("`deactivated_at`").into())
                        .or_default() += 1;
                }
                changes = creation.changes(entry);
            }
            Fate::Refuse(why) => remarks = self.refuse(place, why),
            Fate::Link => self.linked += 1,
            Fate::Wait => self.waiting += 1,
            Fate::Present => {
                self.present += 1;
                changes.extend(entry.findings.second_step.iter().map(|column| {
                    format!(
                        "{} came in earlier, without the second step in {column}",
                        entry.account.email
                    )
                }));
            }
            Fate::Deleted => self.deleted += 1,
        }
        changes.extend(plan.left_active.map(|account| {
            format!(
                "{} is inactive in the file, but already has an account, which is left as it is; \
                 `vestibule user deactivate {account}` shuts it out",
                entry.account.email
            )
        }));
        changes.extend(entry.findings.warning.clone());
        remarks.extend(changes.into_iter().map(|how| Remark::Changed(place, how)));
        remarks
    }

    pub(super) fn refuse(&mut self, place: Place, why: String) -> Vec<Remark> {
        self.refused += 1;
        vec![Remark::Refused(place, why)]
    }
}
