//! Sessions: issuing them, judging their credentials, refreshing and ending them.

mod activity;
mod check;
mod choice;
mod claims;
mod confirmed;
mod credentials;
mod end;
mod issue;
mod lifetime;
mod refresh;
mod standing;

pub(super) use activity::Activity;
pub use activity::{devices, flush_activity};
pub(super) use check::identify;
pub use check::{Principal, Rejected, authenticate, authenticate_with_csrf};
pub use choice::{choose_access, choose_refresh};
pub use confirmed::{Confirmed, Lapsed};
pub use credentials::Offered;
pub(super) use credentials::Tokens;
pub use end::{NotEnded, end, end_chosen, has_just_ended_all, sign_out};
pub(super) use end::{end_as_holder, end_everything, revoke};
pub use issue::{Denied, Grant};
pub(super) use issue::{issue, reissue};
pub use lifetime::record_limits;
pub use refresh::refresh;
pub(super) use refresh::refresher;
