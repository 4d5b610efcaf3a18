//! Keycloak's realm, or one of its files of users.

use std::collections::HashMap;

use serde::Deserialize;

use super::prelude::*;
use crate::domain::TotpKey;

pub const SYSTEM: System = System {
    fits: |it| {
        let marks = "createdTimestamp disableableCredentialTypes realmRoles serviceAccountClientId";
        let has_secret = |it: &Node| !it.get("secretData").text().is_empty();
        is_realm(it)
            || (has_any(it, marks) && it.has("username") && it.has("enabled"))
            || it.get("credentials").items().iter().any(has_secret)
    },
    open,
    ..System::new("keycloak", "Keycloak")
};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Realm {
    identity_providers: Vec<Provider>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Provider {
    alias: String,
    provider_id: String,
    #[serde(default)]
    config: serde_json::Value,
}

fn is_realm(it: &Members) -> bool {
    it.has("realm") && !has_any(it, "email username")
}

fn open(setup: &Setup<'_>) -> Result<Box<dyn Reader>> {
    anyhow::ensure!(
        !setup.first.iter().any(|it| is_realm(it)),
        "this is a realm without its users, or several realms. Import each REALM-users-N.json, or \
         export one realm with `kc.sh export --realm NAME --file FILE`"
    );
    // The providers stand after the users. A fault in the file is met again there, and named.
    let read = |_: &str, text| Ok(serde_json::from_reader::<_, Realm>(text).unwrap_or_default());
    let realm = setup.again.map(|again| again.read(read)).transpose()?.unwrap_or_default();
    let kinds: HashMap<_, _> = realm.identity_providers.into_iter().map(kind_of).collect();
    reader(move |record| read_user(record, &kinds))
}

/// A GitHub Enterprise server gives its users the numbers that others have on github.com.
fn kind_of(Provider { alias, provider_id, config }: Provider) -> (String, String) {
    let is_elsewhere =
        config["baseUrl"].as_str().is_some_and(|url| !matches!(url, "" | "https://github.com"));
    (alias, if is_elsewhere { String::new() } else { provider_id })
}

fn read_user(record: &mut Record<'_>, kinds: &HashMap<String, String>) -> Read {
    record.read_as("createdTimestamp", Column::CreatedAt)?;
    if !record.members.has("enabled") {
        record.cells.mark("enabled", Sign::Allows, "false");
    }
    if !record.members.get("federationLink").text().is_empty() {
        record.lose("a password", "it is in LDAP, or another store of Keycloak's");
    }
    if record.members.get("requiredActions").items().iter().any(|it| it.text() == "UPDATE_PASSWORD")
    {
        record.lose("the duty to change a temporary password", "it becomes a lasting one");
    }
    if record.members.get("groups").text().is_empty()
        && let Some(paths) = record.take("groups")
    {
        let name = |path: &Node| path.text().trim_start_matches('/').into();
        record.cells.groups = Some(paths.items().iter().map(name).collect());
    }
    let credentials = record.take("credentials");
    // Its admin API lists users with neither.
    record.cells.has_all_identities = credentials.is_some();
    for account in record.take("federatedIdentities").iter().flat_map(Node::items) {
        let alias = account.get("identityProvider").text();
        let kind = kinds.get(alias).map_or(alias, String::as_str);
        record.cells.add_identity(alias, kind, account.get("userId").text())?;
    }
    credentials.map_or(Ok(()), |all| read_credentials(record, all.items()))
}

fn read_credentials(record: &mut Record<'_>, all: &[Node]) -> Read {
    record.cells.set(Column::PasswordHash, "")?;
    record.cells.totp_key = Some(None);
    for credential in all {
        let secret = credential.get("secretData").unwrapped();
        let data = credential.get("credentialData").unwrapped();
        match credential.get("type").text() {
            "password" => record.cells.set(Column::PasswordHash, &hash(&secret, &data)?)?,
            "otp" if matches!(record.cells.totp_key, Some(Some(_))) => {
                let user = quote(record.members.get("email").text());
                record.cells.warning =
                    Some(format!("{user} has several authenticators, and only the first comes"));
            }
            "otp" => record.cells.set_totp_key(totp_key(&secret, &data).map(Some)),
            "password-history" => {}
            "recovery-authn-codes" => {
                record.lose("recovery codes", "the account page makes new ones")
            }
            "webauthn-passwordless" => record.lose("a passkey", "it is bound to Keycloak's host"),
            other => record.note_second_step(&format!("credentials.{other}")),
        }
    }
    Ok(())
}

fn hash(secret: &Node, data: &Node) -> Result<String, String> {
    let (salt, output) = (secret.get("salt").text(), secret.get("value").text());
    let rounds = data.get("hashIterations").text();
    let more =
        |name| data.get("additionalParameters").get(name).items().first().map_or("", Node::text);
    match data.get("algorithm").text() {
        _ if output.is_empty() => Err("the password has no `secretData` that can be read".into()),
        name if name.starts_with("pbkdf2") => Ok(format!("${name}$i={rounds}${salt}${output}")),
        "argon2" => {
            let version = if more("version") == "1.0" { 16 } else { 19 };
            let (kind, memory, lanes) = (more("type"), more("memory"), more("parallelism"));
            Ok(format!("$argon2{kind}$v={version}$m={memory},t={rounds},p={lanes}${salt}${output}"))
        }
        other => Err(format!("the password's algorithm {} cannot be imported", quote(other))),
    }
}

fn totp_key(secret: &Node, data: &Node) -> Result<TotpKey, String> {
    let (value, text) = (secret.get("value").text(), |name| data.get(name).text());
    let key = match (text("subType"), text("secretEncoding")) {
        ("totp", "BASE32") => TotpKey::decode_base32(value)?,
        ("totp", "") if value.is_ascii() => value.into(),
        ("totp", _) => return Err("has a key in an unknown encoding".into()),
        (other, _) => return Err(format!("has the subType {}, where totp works", quote(other))),
    };
    TotpKey::new(key, text("digits"), text("period"), text("algorithm"))
}
