//! What the operator asks of an import.

use crate::domain::GroupName;
use crate::user_file::DateOrder;

pub struct Options {
    pub dry_run: bool,
    /// Whether users who came in earlier get the file's changes.
    pub update: bool,
    /// Whether webhooks are told of each user.
    pub webhooks: bool,
    pub date_order: Option<DateOrder>,
    /// Whether an address is verified where the file does not say.
    pub assume_verified: bool,
    /// Whether a user comes in although their second step cannot.
    pub without_second_step: bool,
    /// Groups of the file, each with its name here, or None to leave it out.
    pub groups: Vec<(String, Option<GroupName>)>,
    /// Providers of the file, each with its name here.
    pub providers: Vec<(String, String)>,
}
