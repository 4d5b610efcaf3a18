//! Names the keys and variables that have no effect here. None stops the start, since hosted
//! providers put such keys in the URLs that they hand out. No value is quoted: it may be a secret.

use url::Url;

use super::{MODE_KEYS, MODES, ROOT_KEYS, SslMode, variable};
use crate::config::Doubt;

const HEEDED: &[&str] = &[
    "application_name",
    "dbname",
    "host",
    "hostaddr",
    "options",
    "password",
    "port",
    "ssl-cert",
    "ssl-key",
    "sslcert",
    "sslkey",
    "statement-cache-capacity",
    "user",
];

/// libpq's other keys, with their variables and the values that ask for what happens anyway.
const OF_LIBPQ: &[(&str, &str, &[&str])] = &[
    ("channel_binding", "PGCHANNELBINDING", &["disable", "prefer"]),
    ("client_encoding", "PGCLIENTENCODING", &["utf8", "utf-8"]),
    ("connect_timeout", "PGCONNECT_TIMEOUT", &[]),
    ("gssencmode", "PGGSSENCMODE", &["disable", "prefer"]),
    ("load_balance_hosts", "PGLOADBALANCEHOSTS", &["disable"]),
    ("require_auth", "PGREQUIREAUTH", &[]),
    ("requirepeer", "PGREQUIREPEER", &[]),
    ("requiressl", "PGREQUIRESSL", &["0", "1"]),
    ("service", "PGSERVICE", &[]),
    ("ssl_max_protocol_version", "PGSSLMAXPROTOCOLVERSION", &["tlsv1.3"]),
    ("ssl_min_protocol_version", "PGSSLMINPROTOCOLVERSION", &["tlsv1", "tlsv1.1", "tlsv1.2"]),
    ("sslcertmode", "PGSSLCERTMODE", &["allow"]),
    ("sslcompression", "PGSSLCOMPRESSION", &["0"]),
    ("sslcrl", "PGSSLCRL", &[]),
    ("sslcrldir", "PGSSLCRLDIR", &[]),
    ("sslnegotiation", "PGSSLNEGOTIATION", &["postgres"]),
    ("sslsni", "PGSSLSNI", &["1"]),
    ("target_session_attrs", "PGTARGETSESSIONATTRS", &["any"]),
];

pub fn doubts(url: &Url) -> Vec<Doubt> {
    let in_url =
        url.query_pairs().filter(|(key, value)| !is_met(key, value)).map(|(key, value)| {
            // An unescaped `&` in a password makes a key of the rest.
            let name =
                if value.is_empty() { "a key with no value".into() } else { format!("`{key}`") };
            doubt(format!("setting `database_url`: {name}"), &key)
        });
    let in_variables = OF_LIBPQ.iter().filter_map(|(key, name, _)| {
        let is_overridden = url.query_pairs().any(|(other, _)| other == *key);
        variable(name).filter(|value| !is_overridden && !is_met(key, value))?;
        Some(doubt(format!("the variable {name}"), key))
    });
    let wrong_mode = variable("PGSSLMODE").filter(|text| SslMode::parse(text).is_none());
    let wrong_mode = wrong_mode.map(|_| Doubt {
        reading: format!("the variable PGSSLMODE is ignored: it is not one of {MODES}"),
        remedy: "Correct it, or remove it.",
    });
    in_url.chain(in_variables).chain(wrong_mode).collect()
}

fn is_met(key: &str, value: &str) -> bool {
    let anyway = OF_LIBPQ.iter().find(|(known, ..)| *known == key).map(|(.., values)| *values);
    [HEEDED, MODE_KEYS, ROOT_KEYS].iter().any(|keys| keys.contains(&key))
        || key.starts_with("options[")
        || (key, value) == ("ssl", "true")
        || anyway.is_some_and(|values| values.contains(&&*value.to_lowercase()))
}

fn doubt(subject: String, key: &str) -> Doubt {
    let remedy = match key {
        "channel_binding" => "Remove it, and prove the server with `sslmode=verify-full` instead.",
        "target_session_attrs" => "Remove it, and name a host that is always the primary.",
        "schema" | "currentSchema" | "search_path" => "Write `options[search_path]=NAME` instead.",
        _ => "Check its spelling, or remove it.",
    };
    Doubt { reading: format!("{subject} cannot be honoured, and is ignored"), remedy }
}
