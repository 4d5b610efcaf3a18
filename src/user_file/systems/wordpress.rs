//! WordPress's table `wp_users`.

use super::prelude::*;

pub const SYSTEM: System = System {
    lacks: Some("Roles, and any bans or second steps that a plugin keeps, are not in wp_users."),
    fits: |it| it.has("user_email") && !it.has("email") && has_any(it, "user_pass user_login"),
    open: |_| reader(read),
    ..System::new("wordpress", "WordPress")
};

fn read(record: &mut Record<'_>) -> Read {
    record.read_as("user_email", Column::Email)?;
    record.read_as("user_login", Column::Username)?;
    record.read_as("user_pass", Column::PasswordHash)?;
    Ok(record.read_as("user_registered", Column::CreatedAt)?)
}
