//! Clerk's CSV.

use super::prelude::*;

pub const SYSTEM: System = System {
    lacks: Some("Clerk's export does not show who is banned, nor their providers."),
    fits: |it| it.has("primary_email_address"),
    open: |_| reader(read),
    ..System::new("clerk", "Clerk")
};

/// The kinds whose digests mean here what they mean there.
const HASHERS: &str = "bcrypt argon2i argon2id pbkdf2_sha256_django bcrypt_sha256_django phpass";

fn read(record: &mut Record<'_>) -> Read {
    let primary = record.take_text("primary_email_address").unwrap_or_default();
    record.cells.set(Column::Email, &primary)?;
    if let Some(listed) = record.take_text("verified_email_addresses") {
        let listed = listed.split('|').map(str::trim).filter(|it| !it.is_empty());
        let (own, others): (Vec<_>, Vec<_>) =
            listed.partition(|it| it.to_lowercase() == primary.to_lowercase());
        record.cells.set(Column::Verified, if own.is_empty() { "false" } else { "true" })?;
        if !others.is_empty() {
            record.lose("further addresses", "a user has one here");
        }
    }
    record.read_as("password_digest", Column::PasswordHash)?;
    let hasher = record.take_text("password_hasher").unwrap_or_default();
    let is_known = hasher.is_empty() || HASHERS.split(' ').any(|known| known == hasher);
    if !is_known && record.cells.text(Column::PasswordHash).is_some() {
        return Err(
            format!("password_hasher {} is not one that can be imported", quote(&hasher)).into()
        );
    }
    record.read_totp_key("totp_secret");
    Ok(())
}
