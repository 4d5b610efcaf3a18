//! What the URL and the `PG*` variables ask for and do not get.

use super::settings_for;
use crate::harness::*;

fn warnings(doctor: &Finished) -> Vec<&str> {
    doctor.stdout.lines().filter(|line| line.starts_with("warning  settings")).collect()
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn keys_that_cannot_be_honoured_are_named_at_the_start_and_by_the_doctor() {
    let installation = Installation::new("").await;
    let query = "channel_binding=require&sslmdoe=require&target_session_attrs=read-write\
                 &sslpassword=hunter2&password=x&hunter2\
                 &gssencmode=disable&application_name=accounts";
    installation.configure(&settings_for(&format!("{}?{query}", installation.db.url)));
    let server = TestServer::binary(installation).await;

    let doctor = server.run(&["doctor"]).await;

    let named =
        ["`channel_binding`", "`sslmdoe`", "`target_session_attrs`", "`sslpassword`", "no value"];
    for name in named {
        server.process().line_with(&format!("{name} cannot be honoured")).await;
        assert!(warnings(&doctor).iter().any(|line| line.contains(name)), "{doctor:?}");
    }
    assert!(doctor.succeeded && warnings(&doctor).len() == named.len(), "{doctor:?}");
    assert!(!(server.process().output() + &doctor.stdout).contains("hunter2"));
}

#[tokio::test]
#[ignore = "needs PostgreSQL: scripts/test postgres"]
async fn variables_that_cannot_be_honoured_are_named() {
    let server = TestServer::start().await;
    for (name, value, count) in [
        ("PGCHANNELBINDING", "require", 1),
        ("PGCHANNELBINDING", "prefer", 0),
        ("PGSSLCRL", "revoked.crl", 1),
        ("PGSSLMODE", "verify_full", 1),
    ] {
        let doctor = Finished::of(server.command(&["doctor"]).env(name, value)).await;

        let naming = warnings(&doctor).into_iter().filter(|line| line.contains(name));
        assert!(doctor.succeeded && naming.count() == count, "{name}={value}: {doctor:?}");
    }
}

#[tokio::test]
async fn a_wrong_sslmode_lists_the_right_ones() {
    let settings = settings_for("postgres://127.0.0.1/accounts?sslmode=strict");

    let refusal = vestibule::Settings::from_toml(&settings).err().unwrap().to_string();

    assert!(refusal.contains("`sslmode` is one of") && refusal.contains("verify-full"));
}
