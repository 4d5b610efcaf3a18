//! Values that are parsed once, at the edge, and cannot be wrong afterwards. No I/O.

mod code;
mod email;
mod event;
mod handles;
mod ids;
mod kinds;
mod name;
mod password;
mod paths;
mod percent;
mod secret;
mod time;

pub use code::Code;
pub use email::Email;
pub use event::{Event, EventKind, Obstacle};
pub use handles::{AppName, GroupName, Groups};
pub use ids::{PublicId, UserId};
pub use kinds::*;
pub use name::{BadName, LoginName, Name};
pub use password::{NewPassword, Password, PasswordHash, Weakness};
pub use paths::{PathPattern, PlainPath};
pub use percent::Percent;
pub use secret::{Digest, Sealed, Secret, random_bytes};
pub use time::{Clock, Timestamp, days, hours, minutes};
