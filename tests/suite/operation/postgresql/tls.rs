//! `sslmode` and `sslrootcert`, with `psql` as the judge of what is right.

use std::path::Path;

use tempfile::TempDir;
use tokio::process::Command;

use super::{about_to_move, settings_for};
use crate::harness::*;

const MODES: [&str; 6] = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];

/// A PostgreSQL, and a folder of certificates: `ca` signed `server`, which is for 127.0.0.1, and
/// `other` signed nothing.
struct Secured {
    postgres: Postgres,
    files: TempDir,
}

impl Secured {
    /// `admitted` is a connection type of `pg_hba.conf`.
    async fn serving(certificate: &str, admitted: &str) -> Self {
        let files = TempDir::new().unwrap();
        make_certificate(files.path(), "ca", "").await;
        make_certificate(files.path(), "other", "").await;
        let signed = "-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE \
                      -addext subjectAltName=IP:127.0.0.1";
        make_certificate(files.path(), "server", signed).await;
        let mut postgres = Postgres::create().await;
        let certificate = files.path().join(certificate);
        postgres.order(&format!("tls {admitted} {}", certificate.display())).await;
        Self { postgres, files }
    }

    /// `@` stands for the folder.
    fn expand(&self, text: &str) -> String {
        text.replace('@', &format!("{}/", self.files.path().display()))
    }

    fn url(&self, query: &str) -> String {
        format!("{}?{}", self.postgres.url, self.expand(query))
    }

    /// Runs a command that connects, and then finds the database empty.
    async fn connect(&self, on: &Installation, url: &str, variables: &[(&str, &str)]) -> Outcome {
        on.configure(&settings_for(url));
        let mut command = on.command(&["user", "list"]);
        command.env("HOME", self.files.path());
        command.envs(variables.iter().map(|(name, value)| (name, self.expand(value))));
        let said = Finished::of(&mut command).await.stderr;
        if said.contains("there is no database in") { Ok(()) } else { Err(said) }
    }

    async fn admits_psql(&self, url: &str) -> bool {
        let mut psql = Command::new("psql");
        psql.args([url, "--no-psqlrc", "--command", "SELECT 1"]).env("HOME", self.files.path());
        Finished::of(&mut psql).await.succeeded
    }
}

type Outcome = Result<(), String>;

#[track_caller]
fn assert_refused(outcome: Outcome, words: &str) {
    assert!(outcome.as_ref().is_err_and(|said| said.contains(words)), "no {words:?}: {outcome:?}");
}

async fn make_certificate(folder: &Path, name: &str, more: &str) {
    let arguments = format!(
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN={name} \
         -keyout {name}.key -out {name}.crt {more}"
    );
    let mut openssl = Command::new("openssl");
    let made = Finished::of(openssl.args(arguments.split_whitespace()).current_dir(folder)).await;
    assert!(made.succeeded, "{made:?}");
}

async fn assert_agrees_with_psql(secured: &Secured, modes: &[&str]) {
    let installation = Installation::new("").await;
    for mode in modes {
        for roots in ["", "@ca.crt", "@other.crt", "@missing.crt"] {
            let url = secured.url(&format!("sslmode={mode}&sslrootcert={roots}"));

            let outcome = secured.connect(&installation, &url, &[]).await;

            assert_eq!(outcome.is_ok(), secured.admits_psql(&url).await, "{url}: {outcome:?}");
        }
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn every_mode_connects_just_when_psql_does() {
    for admitted in ["hostssl", "hostnossl", "host"] {
        assert_agrees_with_psql(&Secured::serving("server", admitted).await, &MODES).await;
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_certificate_that_is_its_own_authority_passes_only_if_it_is_the_one_given() {
    let secured = Secured::serving("ca", "hostssl").await;

    assert_agrees_with_psql(&secured, &MODES[..4]).await;

    let url = secured.url("sslmode=verify-ca&sslrootcert=@ca.crt");
    assert_refused(secured.connect(&Installation::new("").await, &url, &[]).await, "a CA's own");
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn a_wrong_ca_stops_the_start_and_the_move_and_the_right_one_serves() {
    let secured = Secured::serving("server", "hostssl").await;
    let mut server = about_to_move(&secured.url("sslmode=require&sslrootcert=@other.crt")).await;

    for command in ["serve", "move-to-postgres"] {
        let run = server.run(&[command]).await;
        assert!(!run.succeeded && run.stderr.contains("set `sslrootcert`"), "{run:?}");
    }

    server.configure(&settings_for(&secured.url("sslmode=verify-full&sslrootcert=@ca.crt")));
    server.json_of("move-to-postgres").await;
    server.restart().await;
    server.verified_user(ADA).await.me().await.assert_status(200);
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn variables_count_where_the_url_is_silent() {
    let secured = Secured::serving("server", "host").await;
    let installation = Installation::new("").await;
    let pem = |name| std::fs::read_to_string(secured.expand(name)).unwrap();
    for (query, roots, connects) in [
        ("", "@ca.crt", true),
        ("", "@other.crt", false),
        ("", &pem("@ca.crt"), true),
        ("", &pem("@other.crt"), false),
        ("", "system", false),
        ("sslrootcert=@ca.crt", "@other.crt", true),
        ("sslmode=disable", "@other.crt", true),
    ] {
        let variables = [("PGSSLMODE", "require"), ("PGSSLROOTCERT", roots)];

        let outcome = secured.connect(&installation, &secured.url(query), &variables).await;

        assert_eq!(outcome.is_ok(), connects, "{query} {roots}: {outcome:?}");
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn the_systems_roots_count_unless_a_ca_is_given() {
    let secured = Secured::serving("server", "host").await;
    let installation = Installation::new("").await;
    let connect = async |url: &str, roots| {
        secured.connect(&installation, url, &[("SSL_CERT_FILE", roots)]).await
    };

    for query in ["sslmode=verify-full", "sslrootcert=system", "sslmode=require&sslrootcert=system"]
    {
        let url = secured.url(query);
        assert_eq!(connect(&url, "@ca.crt").await, Ok(()));
        assert_refused(connect(&url, "@other.crt").await, "set `sslrootcert`");
        assert_refused(connect(&url, "@ca.key").await, "set `sslrootcert`");
        let misnamed = url.replace("127.0.0.1", "localhost");
        assert_refused(connect(&misnamed, "@ca.crt").await, "alternative names");
    }
    for (file, words) in [("other.crt", "set `sslrootcert`"), ("ca.key", "holds no certificate")] {
        let url = secured.url(&format!("sslmode=verify-full&sslrootcert=@{file}"));
        assert_refused(connect(&url, "@ca.crt").await, words);
    }
    std::fs::create_dir(secured.expand("@.postgresql")).unwrap();
    std::fs::copy(secured.expand("@ca.crt"), secured.expand("@.postgresql/root.crt")).unwrap();
    assert_eq!(connect(&secured.url("sslmode=verify-full"), "@other.crt").await, Ok(()));
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn the_older_ways_to_require_tls_refuse_a_server_without_it() {
    let installation = Installation::new("").await;
    for query in ["ssl=true", "requiressl=1"] {
        installation.configure(&settings_for(&format!("{}?{query}", installation.db.url)));

        let run = installation.run(&["user", "list"]).await;

        assert!(run.stderr.contains("does not support TLS"), "{run:?}");
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn providers_urls_start_and_the_doctor_says_where_a_check_falls_short() {
    let secured = Secured::serving("server", "hostssl").await;
    for (query, warning) in [
        ("", None),
        ("sslmode=require", None),
        ("sslmode=verify-full&sslrootcert=@ca.crt", None),
        ("sslmode=require&channel_binding=require", Some("`channel_binding`")),
        ("sslmode=require&supa=base-pooler.x", Some("`supa`")),
        ("pgbouncer=true", Some("`pgbouncer`")),
        ("sslmode=require&sslrootcert=@missing.crt", Some("does not exist")),
        ("sslmode=require&sslrootcert=@ca.crt", Some("for any name passes")),
        ("sslrootcert=@ca.crt", Some("without TLS")),
    ] {
        let server = TestServer::with(&settings_for(&secured.url(query))).await;

        let doctor = server.run(&["doctor"]).await;

        let line = doctor.stdout.lines().find(|line| line.contains("setting `database_url`"));
        assert!(doctor.succeeded && line.is_some() == warning.is_some(), "{query}: {doctor:?}");
        assert!(line.unwrap_or_default().contains(warning.unwrap_or_default()), "{doctor:?}");
    }
}
