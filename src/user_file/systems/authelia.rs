//! Authelia's `users_database.yml`.

use super::prelude::*;

pub const SYSTEM: System = System {
    lacks: Some("Authelia keeps second steps in its database, so these users have one step here."),
    container: Some(Kind::Yaml),
    open: |_| reader(read),
    ..System::new("authelia", "Authelia")
};

fn read(record: &mut Record<'_>) -> Read {
    // Authelia needs one, so a user without it has lost lines.
    if !record.members.has("password") {
        return Err("it has no `password`; write `password: ''` for a user without one"
            .to_owned()
            .into());
    }
    record.cells.set_node(Column::Id, record.members.get("username"))?;
    for (name, unsaid) in [("disabled", "false"), ("groups", "")] {
        if !record.members.has(name) {
            record.members.0.push((name.into(), Node::Text(unsaid.into())));
        }
    }
    Ok(())
}
