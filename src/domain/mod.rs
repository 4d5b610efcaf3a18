//! Values that are parsed once, at the edge, and cannot be wrong afterwards. No I/O.

mod code;
mod email;
mod event;
mod handles;
mod hosts;
mod ids;
mod kinds;
mod metadata;
mod name;
mod password;
mod paths;
mod percent;
mod redirect_uri;
mod scopes;
mod secret;
mod spreadsheet;
mod time;
mod user_code;

pub use code::Code;
pub use email::Email;
pub use event::{Event, EventKind, Obstacle};
pub use handles::{AppName, ClientId, GroupName, Groups};
pub use hosts::{is_loopback, is_public};
pub use ids::{PublicId, UserId};
pub use kinds::*;
pub use metadata::Metadata;
pub use name::{BadName, LoginName, Name};
pub use password::{NewPassword, Password, PasswordHash, Weakness};
pub use paths::{PathPattern, PlainPath};
pub use percent::Percent;
pub use redirect_uri::RedirectUri;
pub use scopes::{Scope, ScopeName, Scopes};
pub use secret::{Digest, Sealed, Secret, random_bytes};
pub use spreadsheet::as_text_cell;
pub use time::{Clock, Timestamp, days, hours, minutes};
pub use user_code::UserCode;
