//! Apache's and nginx's password files.

use super::prelude::*;

pub const SYSTEM: System = System {
    container: Some(Kind::Pairs),
    open: |_| reader(read),
    ..System::new("htpasswd", "htpasswd")
};

fn read(record: &mut Record<'_>) -> Read {
    if record.members.get("username").text().contains('@') {
        record.read_as("username", Column::Email)?;
    }
    Ok(())
}
