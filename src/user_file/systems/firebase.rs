//! What `firebase auth:export` writes, as JSON or as CSV without a header.

use std::fs::File;
use std::path::Path;

use base64::Engine;
use base64::prelude::BASE64_STANDARD_NO_PAD as BASE64;
use csv::StringRecord;

use super::prelude::*;
use crate::user_file::cells::{boolean, plain};
use crate::user_file::containers::read_side_file;

pub const SYSTEM: System =
    System { fits: |it| it.has("localId"), open, ..System::new("firebase", "Firebase") };

/// The CSV's cells. Each provider has four, of which the first is the subject.
pub const COLUMNS: &str = "localId email emailVerified passwordHash salt displayName photoUrl \
    google.com    facebook.com    twitter.com    github.com    \
    createdAt lastSignedInAt phoneNumber disabled customAttributes";
const NO_CONFIG: &str = "Firebase's password hashes need the project's parameters. In its console, \
    open Authentication, Users, the menu above the list, and Password hash parameters. Save that \
    text, and name the file with --hash-config";

pub fn is_row(row: &StringRecord) -> bool {
    row.len() > 23
        && (row[1].is_empty() || row[1].contains('@'))
        && plain(&row[2]).is_some_and(|it| boolean(&it).is_ok())
        && row[23].trim().starts_with(|c: char| c.is_ascii_digit())
}

struct Config {
    signer_key: Vec<u8>,
    separator: Vec<u8>,
    rounds: u32,
    mem_cost: u32,
}

fn open(setup: &Setup<'_>) -> Result<Box<dyn Reader>> {
    let config = setup.options.hash_config.as_deref().map(|path| {
        Config::read(path)
            .with_context(|| format!("cannot read the hash parameters in {}", path.display()))
    });
    let config = config.transpose()?;
    let has_hashes = setup.first.iter().any(|it| !it.get("passwordHash").text().is_empty());
    anyhow::ensure!(config.is_some() || !has_hashes, NO_CONFIG);
    reader(move |record| read(record, config.as_ref()))
}

fn read(record: &mut Record<'_>, config: Option<&Config>) -> Read {
    let claims = record.members.get("customAttributes").text().trim();
    let is_undated =
        record.members.has("github.com") && record.members.get("createdAt").text().is_empty();
    if is_undated || !(claims.is_empty() || claims.starts_with('{')) {
        return Err("its cells have shifted; a value with a comma needs quotes".to_owned().into());
    }
    record.read_as("localId", Column::Id)?;
    let (hash, salt) = (record.take_text("passwordHash"), record.take_text("salt"));
    let hash = match (hash.filter(|hash| !hash.is_empty()), config) {
        (Some(hash), Some(config)) => config.hash(&hash, &salt.unwrap_or_default())?,
        (Some(_), None) => return Err(Stop::Fatal(NO_CONFIG.into())),
        (None, _) => String::new(),
    };
    // Firebase leaves out a hash that it did not make itself, so none says nothing.
    if !hash.is_empty() {
        record.cells.set(Column::PasswordHash, &hash)?;
    }
    if let Some(listed) = record.take("providerUserInfo") {
        record.cells.has_all_identities = true;
        for account in listed.items() {
            let provider = account.get("providerId").text();
            if !matches!(provider, "password" | "phone") {
                record.cells.add_identity(provider, provider, account.get("rawId").text())?;
            }
        }
        if !record.members.has("disabled") {
            record.cells.mark("disabled", Sign::Bars, "false");
        }
    }
    for provider in ["google.com", "facebook.com", "twitter.com", "github.com"] {
        if let Some(subject) = record.take_text(provider).filter(|it| !it.is_empty()) {
            record.cells.add_identity(provider, provider, &subject)?;
        }
    }
    Ok(())
}

impl Config {
    /// As the console shows it, or as JSON.
    fn read(path: &Path) -> Result<Self> {
        let (text, _) = read_side_file(File::open(path)?)?;
        let pairs = text.split([',', '{', '}', '\r', '\n']).filter_map(|pair| pair.split_once(':'));
        let bare = |text: &str| text.trim().trim_matches(['"', '\'']).to_owned();
        let pairs =
            Members(pairs.map(|(name, value)| (bare(name), Node::Text(bare(value)))).collect());
        let value = |name: &str| {
            let found =
                [name, name.trim_start_matches("base64_")].into_iter().find(|it| pairs.has(it));
            found.map(|it| pairs.get(it).text()).with_context(|| format!("`{name}` is missing"))
        };
        let bytes = |name| decode(value(name)?).with_context(|| format!("`{name}` is not base64"));
        let number =
            |name| value(name)?.parse().with_context(|| format!("`{name}` is not a number"));
        let algorithm = value("algorithm").unwrap_or("SCRYPT");
        anyhow::ensure!(
            algorithm.eq_ignore_ascii_case("SCRYPT"),
            "{} is not SCRYPT",
            quote(algorithm)
        );
        Ok(Self {
            signer_key: bytes("base64_signer_key")?,
            separator: bytes("base64_salt_separator")?,
            rounds: number("rounds")?,
            mem_cost: number("mem_cost")?,
        })
    }

    /// Firebase's hash is the signer key under a stream cipher. We keep the stream, and so need
    /// not keep that key.
    fn hash(&self, hash: &str, salt: &str) -> Result<String, String> {
        let (hash, salt) =
            decode(hash).zip(decode(salt)).ok_or("passwordHash or salt is not base64")?;
        if hash == b"REDACTED" {
            return Err("passwordHash is redacted; export as someone who may read hashes".into());
        }
        if hash.len() != self.signer_key.len() || salt.is_empty() {
            return Err(
                "passwordHash or salt is cut short, or not made with this signer key".into()
            );
        }
        let stream: Vec<_> = hash.iter().zip(&self.signer_key).map(|(a, b)| a ^ b).collect();
        let (salt, stream) =
            (BASE64.encode([&salt[..], &self.separator].concat()), BASE64.encode(stream));
        Ok(format!("$firebase-scrypt$ln={},r={},p=1${salt}${stream}", self.mem_cost, self.rounds))
    }
}

/// In either alphabet: the Admin SDK uses the one for URLs.
fn decode(text: &str) -> Option<Vec<u8>> {
    BASE64.decode(text.trim_end_matches('=').replace('-', "+").replace('_', "/")).ok()
}
