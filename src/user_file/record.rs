//! One item of a file, on its way to being a row of cells.

use super::cells::{self, Loss};
use super::columns::{Meaning, Names};
use super::containers::Fields;
use super::nested::Search;
use super::node::{Members, Node, damage};
use super::signs::Sign;
use super::words::is_spelled;
use super::{Cells, Column, Content, quote};
use crate::domain::TotpKey;

/// The key that marks a line of `vestibule export`.
pub const EXPORT_MARK: &str = "vestibule";
/// An export's own keys for a bar and a second step.
const EXPORT_SIGNS: [&str; 3] = ["deactivated_at", "authenticator", "recovery_codes"];

/// A system's reader takes members out of each record, and puts what they say in its cells.
pub trait Reader {
    fn read(&mut self, record: &mut Record<'_>) -> Read;

    /// What the operator should know, once the file has been read.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

pub type Read = Result<(), Stop>;

pub enum Stop {
    Refused(String),
    /// The item is something else that the file holds.
    NoUser,
    /// No further row can be read either.
    Fatal(String),
}

impl From<String> for Stop {
    fn from(why: String) -> Self {
        Self::Refused(why)
    }
}

impl<F: FnMut(&mut Record<'_>) -> Read> Reader for F {
    fn read(&mut self, record: &mut Record<'_>) -> Read {
        self(record)
    }
}

pub struct Record<'a> {
    pub members: Members,
    pub cells: Box<Cells>,
    names: &'a mut Names,
}

impl<'a> Record<'a> {
    pub fn read(
        fields: Fields,
        reader: Option<&mut Box<dyn Reader>>,
        names: &'a mut Names,
    ) -> Result<Content, Stop> {
        let Fields { members, json, warning, shortfall, cut_warning } = fields;
        if let Some(json) = json.filter(|_| members.names().any(|name| name == EXPORT_MARK)) {
            check_export(&members, names)?;
            return Ok(Content::Export {
                json,
                is_ledger: members.names().any(|name| name == "ledger_of"),
            });
        }
        let mut record = Self { members, cells: Box::default(), names };
        record.cells.warning = warning;
        if let Some(reader) = reader {
            // A program wrote this, so what is odd in it is damage, and may have been a bar.
            shortfall.or_else(|| record.damage()).map_or(Ok(()), Err)?;
            record.cells.warning = record.cells.warning.or(cut_warning);
            reader.read(&mut record)?;
        }
        record.read_own_columns()?;
        Ok(Content::Cells(record.cells))
    }

    /// None if it is not there, or the operator has it ignored.
    pub fn take(&mut self, name: &str) -> Option<Node> {
        let at = self.members.names().position(|own| is_spelled(own, name))?;
        let is_wanted = self.names.meaning(&self.members.0[at].0) != Meaning::Unwanted;
        is_wanted.then(|| self.members.0.remove(at).1)
    }

    /// [`Record::take`] for a single value, which is empty if it is absent.
    pub fn take_text(&mut self, name: &str) -> Option<String> {
        self.take(name).map(|node| cells::unpadded(node.text()).into())
    }

    /// Reads a member as one of our own columns.
    pub fn read_as(&mut self, name: &str, column: Column) -> Result<(), String> {
        self.take(name).map_or(Ok(()), |node| self.cells.set_node(column, &node))
    }

    /// Reads a member, if it is there, as the base32 key of a usual authenticator.
    pub fn read_totp_key(&mut self, name: &str) {
        let Some(text) = self.take_text(name) else { return };
        let key = || TotpKey::new(TotpKey::decode_base32(&text)?, "6", "30", "sha1");
        self.cells.set_totp_key((!text.is_empty()).then(key).transpose());
    }

    /// Notes that the user has a second step, which `name` stands for.
    pub fn note_second_step(&mut self, name: &str) {
        if self.names.meaning(name) != Meaning::Unwanted {
            self.cells.mark(name, Sign::SecondStep, "true");
        }
    }

    pub fn lose(&mut self, what: impl Into<String>, why: &'static str) {
        self.cells.losses.push(Loss { what: what.into(), why });
    }

    fn damage(&mut self) -> Option<String> {
        self.members.0.iter().find_map(|(name, node)| {
            damage(name, node).filter(|_| self.names.meaning(name) != Meaning::Unwanted)
        })
    }

    fn read_own_columns(&mut self) -> Result<(), String> {
        let Self { members, cells, names } = self;
        for (meaning, (name, value)) in names.sort_out(members.names())?.into_iter().zip(&members.0)
        {
            let is_read = match meaning {
                Meaning::Column(Column::Groups) if cells.groups.is_none() => {
                    cells.set_groups(value)
                }
                Meaning::Column(column) if column != Column::Groups && !cells.says(column) => {
                    cells.set_node(column, value).map(|()| true)?
                }
                Meaning::Column(_) => false,
                _ => {
                    Search::new(names, cells).node(name, value);
                    meaning.is_read()
                }
            };
            if !is_read {
                names.note_ignored(name);
            }
        }
        Ok(())
    }
}

/// Someone who adds `"disabled": true` to an exported line must not be passed over.
fn check_export(members: &Members, names: &mut Names) -> Result<(), String> {
    let mut foreign = members.names().filter(|key| !EXPORT_SIGNS.contains(key));
    let decides = |key: &&str| match names.meaning(key) {
        Meaning::Sign(Sign::Verified { .. }) => false,
        Meaning::Sign(sign) => sign.is_decisive(),
        _ => false,
    };
    foreign.find(decides).map_or(Ok(()), |key| {
        Err(format!("{} has no meaning in an export; `deactivated_at` bars a user", quote(key)))
    })
}
