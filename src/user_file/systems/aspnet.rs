//! ASP.NET Identity's table `AspNetUsers`. Our own columns and signs read most of it.

use super::prelude::*;
use crate::user_file::cells::{boolean, plain};

pub const SYSTEM: System = System {
    lacks: Some("Providers and roles are in other tables than AspNetUsers."),
    fits: |it| has_two(it, "SecurityStamp ConcurrencyStamp NormalizedUserName TwoFactorEnabled"),
    open: |_| reader(read),
    ..System::new("aspnet", "ASP.NET Identity")
};

fn read(record: &mut Record<'_>) -> Read {
    let is_on = plain(record.members.get("TwoFactorEnabled").text()).map(|it| boolean(&it));
    // A key is kept from when set-up begins, and after the second step is turned off.
    if is_on != Some(Ok(false)) {
        record.read_totp_key("AuthenticatorKey");
    } else if record.take("AuthenticatorKey").is_some() {
        record.cells.totp_key = Some(None);
    }
    Ok(())
}
