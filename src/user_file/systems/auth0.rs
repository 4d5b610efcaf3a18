//! Auth0's bulk export, as JSON or CSV, and its separate export of password hashes.

use super::auth0_hashes::{self, Hashes};
use super::prelude::*;

pub const SYSTEM: System = System {
    has_late_passwords: true,
    fits: |it| {
        let is_guarded = it.get("email").text().starts_with('\'');
        let is_usual = |(provider, _)| USUAL_PROVIDERS.split(' ').any(|it| it == provider);
        is_guarded || id_of(it).is_some_and(is_usual) || is_of_hashes(it)
    },
    open,
    ..System::new("auth0", "Auth0")
};

const USUAL_PROVIDERS: &str =
    "auth0 google-oauth2 github apple facebook windowslive waad samlp oidc oauth2";
const NO_HASHES: &str = "Auth0 keeps passwords out of this file. Ask its support for an export of \
    the password hashes, and run this again with --password-hashes FILE: that adds any that are missing.";
const ONLY_HASHES: &str = "This file of hashes does not show who is blocked or has a second step. \
    Import the bulk export of users too, with --update.";

struct Auth0 {
    hashes: Option<Hashes>,
    is_of_hashes: bool,
}

fn open(setup: &Setup<'_>) -> Result<Box<dyn Reader>> {
    let hashes = setup.options.password_hashes.as_deref().map(Hashes::read).transpose()?;
    let is_of_hashes = setup.first.iter().any(|it| is_of_hashes(it));
    anyhow::ensure!(
        !(is_of_hashes && hashes.is_some()),
        "this is the file of hashes; import the file of users, with this one as --password-hashes"
    );
    Ok(Box::new(Auth0 { hashes, is_of_hashes }))
}

fn is_of_hashes(it: &Members) -> bool {
    auth0_hashes::id_of(it).is_some() && has_any(it, "tenant identifiers password_set_date")
}

/// The provider and the subject in a user's own id.
fn id_of(it: &Members) -> Option<(&str, &str)> {
    let id = if it.has("user_id") { it.get("user_id") } else { it.get("id") };
    id.text().trim_start_matches('\'').split_once('|')
}

impl Reader for Auth0 {
    fn read(&mut self, record: &mut Record<'_>) -> Read {
        if self.is_of_hashes {
            return read_hash_line(record);
        }
        unguard(&mut record.members);
        let mut accounts =
            Vec::from_iter(id_of(&record.members).map(|(a, b)| (a.to_owned(), b.to_owned())));
        if let Some(listed) = record.take("identities").map(|it| it.unwrapped()) {
            record.cells.has_all_identities = !listed.items().is_empty();
            let account =
                |it: &Node| (it.get("provider").text().into(), it.get("user_id").text().into());
            accounts.extend(listed.items().iter().map(account));
        }
        if self.hashes.is_some() && accounts.is_empty() {
            return Err("it has no `user_id`, by which its password is found".to_owned().into());
        }
        for (provider, subject) in &accounts {
            // These are a password, a mailed code and a texted one.
            if !matches!(&**provider, "auth0" | "email" | "sms") {
                record.cells.add_identity(provider, provider, subject)?;
            }
        }
        let own = accounts.iter().find(|(provider, _)| provider == "auth0");
        if let Some(((_, id), hashes)) = own.zip(self.hashes.as_mut()) {
            match hashes.take(id).map_err(|why| Stop::Fatal(why.to_string()))? {
                Some(hash) => record.cells.set(Column::PasswordHash, &hash)?,
                None => record.lose("a password", "the file of hashes has none for the user"),
            }
        }
        Ok(())
    }

    fn notes(&self) -> Vec<String> {
        match self.hashes.as_ref().map(Hashes::unused) {
            None if self.is_of_hashes => vec![ONLY_HASHES.into()],
            None => vec![NO_HASHES.into()],
            Some(0) => Vec::new(),
            Some(count) => vec![format!("Password hashes of no user in this file: {count}.")],
        }
    }
}

/// The CSV has a `'` before each string.
fn unguard(members: &mut Members) {
    if ["email", "user_id", "id"].iter().any(|name| members.get(name).text().starts_with('\'')) {
        for (_, node) in &mut members.0 {
            if let Some(rest) = node.text().strip_prefix('\'') {
                *node = Node::Text(rest.into());
            }
        }
    }
}

fn read_hash_line(record: &mut Record<'_>) -> Read {
    let id = auth0_hashes::id_of(&record.members).ok_or("it has no `_id`".to_owned())?;
    record.cells.set(Column::Id, &format!("auth0|{id}"))?;
    record.members.0.retain(|(name, _)| name != "_id" && name != "alt_id");
    let listed = record.take("identifiers");
    let mut listed = listed.iter().flat_map(Node::items);
    let Some(address) = listed.find(|it| it.get("type").text() == "email") else { return Ok(()) };
    for (name, key, column) in
        [("email", "value", Column::Email), ("email_verified", "verified", Column::Verified)]
    {
        let own = record.members.get("email").text();
        let is_same = own.is_empty() || own.eq_ignore_ascii_case(address.get("value").text());
        if is_same && record.members.get(name).text().is_empty() {
            record.cells.set_node(column, address.get(key))?;
        }
    }
    Ok(())
}
