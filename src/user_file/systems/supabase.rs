//! Supabase's table `auth.users`, with `totp_secret` and `identities` if a query has added them.

use super::prelude::*;

pub const SYSTEM: System = System {
    fits: |it| {
        has_two(it, "instance_id aud encrypted_password raw_app_meta_data raw_user_meta_data")
    },
    open: |setup| {
        Ok(Box::new(Supabase {
            is_joined: setup.first.iter().any(|it| has_any(it, "totp_secret mfa_enabled")),
        }))
    },
    ..System::new("supabase", "Supabase")
};

struct Supabase {
    is_joined: bool,
}

impl Reader for Supabase {
    fn read(&mut self, record: &mut Record<'_>) -> Read {
        // It may be a phone that was confirmed.
        record.take("confirmed_at");
        // Users write this themselves, so nothing in it bars or verifies them.
        let own = record.take("raw_user_meta_data").map(|it| it.unwrapped());
        let names = own
            .iter()
            .flat_map(|own| ["full_name", "name", "display_name"].map(|key| own.get(key)));
        if let Some(name) = names.map(Node::text).find(|name| !name.trim().is_empty()) {
            record.cells.set(Column::Name, name)?;
        }
        // Deleting a user leaves a digest where the address was.
        let is_deleted = !record.members.get("deleted_at").text().is_empty();
        if is_deleted && !record.members.get("email").text().contains('@') {
            record.take("email");
        }
        record.read_totp_key("totp_secret");
        let is_provider = |name: &&str| !matches!(*name, "email" | "phone");
        let Some(listed) = record.take("identities").map(|it| it.unwrapped()) else {
            let used = record.members.get("raw_app_meta_data").unwrapped();
            for name in used.get("providers").items().iter().map(Node::text).filter(is_provider) {
                record.lose(
                    format!("sign-in with {}", quote(name)),
                    "its id is in `auth.identities`",
                );
            }
            return Ok(());
        };
        record.cells.has_all_identities = true;
        for account in listed.items() {
            if let Some(name) = Some(account.get("provider").text()).filter(is_provider) {
                record.cells.add_identity(name, name, account.get("provider_id").text())?;
            }
        }
        Ok(())
    }

    fn notes(&self) -> Vec<String> {
        let note = "`auth.users` does not show who has a second step. The query in docs/import.md adds it.";
        Vec::from_iter((!self.is_joined).then(|| note.into()))
    }
}
