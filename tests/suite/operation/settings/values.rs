//! How values are read: their types, choices, doubtful durations, and the size of files.

use super::assert_refused;
use crate::harness::*;

#[tokio::test]
async fn a_value_of_the_wrong_type_is_refused_with_the_right_one() {
    let installation = Installation::new("").await;
    for (name, value, remedy) in [
        ("trial_days", "true", "a whole number"),
        ("trial_days", "1.5", "a whole number"),
        ("trial_days", "'yes'", "a whole number"),
        ("trial_days", "70000", "from 0 to 65535"),
        ("password.min_length", "-1", "a whole number"),
        ("password.queue", "true", "a whole number"),
        ("password.queue", "0", "more than 0"),
        ("conceal_accounts", "2", "true or false"),
        ("rate_limits.enabled", "0.5", "true or false"),
        ("rate_limits", "false", "set rate_limits.enabled"),
        ("log", "['info']", "set log.level, log.format"),
        ("oidc", "true", "[oidc.example]"),
        ("data_dir", "false", "text in quotes"),
        ("brand.name", "1.10", "text in quotes"),
        ("stripe.secret_key", "false", "remove it"),
        ("stripe.secret_key", "{ key = 'hunter2' }", "text in quotes"),
        ("sessions.recent", "true", "like 10s"),
        ("log.level", "true", "one of error, warn, info, debug"),
    ] {
        installation.configure(&format!("{name} = {value}"));

        let run = installation.run(&["user", "list"]).await;

        assert_refused(&run, &[&format!("setting `{name}`"), remedy]);
        assert!(!run.stderr.contains("hunter2"), "{run:?}");
    }
    installation.configure("");
    let mut command = installation.command(&["user", "list"]);
    let run = Finished::of(command.env("VESTIBULE_TRIAL_DAYS", "true")).await;
    assert_refused(&run, &["VESTIBULE_TRIAL_DAYS", "a whole number"]);
}

#[tokio::test]
async fn a_value_with_one_plain_reading_is_taken_in_any_type() {
    let server = TestServer::with(
        "trial_days = 7.0\npassword.min_length = '20'\nconceal_accounts = 'Off'
         rate_limits.enabled = 0\nsessions.refresh_grace = 0\nbrand.name = 1984",
    )
    .await;

    server.anonymous().get("/register").await.assert_contains("1984");
    server.anonymous().register(ADA, "lantern-orchard").await.assert_contains("20");
}

#[tokio::test]
async fn a_choice_is_taken_in_any_case() {
    let settings = "log.level = 'INFO'\nlog.format = 'Json'\ndefault_user_type = 'regu'
        apis = 'Token, ORG'";
    let server = TestServer::binary(Installation::new(settings).await).await;

    let reply = server.anonymous().register(ADA, PASSWORD).await;

    reply.assert_status(201).assert_contains("REGU");
    server.process().line_with(r#""level":"INFO""#).await;
}

#[tokio::test]
async fn a_wrong_choice_lists_the_right_ones() {
    let installation = Installation::new("").await;
    for (setting, choices) in [
        ("log.level = 'loud'", "`loud` is not one of error, warn, info, debug"),
        ("log.format = 'xml'", "`xml` is not one of text, json"),
        ("default_user_type = 'paid'", "`paid` is not one of SUBS, REGU"),
        ("apis = ['soap']", "choose among token, cookie, code and org"),
        ("apis = ['Pages']", "the pages are always on"),
    ] {
        installation.configure(setting);
        assert_refused(&installation.run(&[]).await, &[choices]);
    }
}

#[tokio::test]
async fn the_start_and_the_doctor_say_how_a_doubtful_value_was_read() {
    let settings = "sessions.page_idle = '30M'\naudit_retention = '6m'\nsessions.recent = '1 30m'
        http.body_timeout = '1.500s'\nbrand.name = '3M'\nsessions.page_max_age = '30m'
        sessions.api_max_age = '6months'\nstripe.wait = '1m 30s'\nbrand.accent = 0x0b7a5a";
    let server = TestServer::binary(Installation::new(settings).await).await;
    let readings = [
        "`sessions.page_idle`: `30M` is read as 30 months (913 days), not as minutes",
        "`audit_retention`: `6m` is read as 6 minutes, not as months",
        "`sessions.recent`: `1 30m` is read as 2h 10m",
        "`http.body_timeout`: `1.500s` is read as 1s 500ms",
        "`brand.accent`: the number is read as the colour #752218",
    ];

    let doctor = server.run(&["doctor"]).await;

    for reading in readings {
        server.process().line_with(reading).await;
        assert!(
            doctor.stdout.contains(&format!("warning  settings: setting {reading}")),
            "{doctor:?}"
        );
    }
    assert_eq!(doctor.stdout.matches("is read as").count(), readings.len(), "{doctor:?}");
}

#[tokio::test]
async fn a_huge_file_is_refused_with_the_limit() {
    let installation = Installation::new("").await.without("database_url").without("secret_key");
    std::fs::create_dir(installation.data_dir()).unwrap();
    for (file, setting, arguments, limit) in [
        ("huge.toml", "", &["--config", "huge.toml"][..], "1 MiB"),
        ("huge.png", "brand.logo = 'huge.png'", &[], "10 MiB"),
        ("huge.p8", "apple = { client_id = 'app', private_key_file = 'huge.p8' }", &[], "64 KiB"),
        ("data/secret.key", "", &[], "64 KiB"),
    ] {
        let file = std::fs::File::create(installation.folder().join(file)).unwrap();
        file.set_len(200 << 20).unwrap();
        installation.configure(setting);

        let run = installation.run(arguments).await;

        assert_refused(&run, &[&format!("larger than the limit of {limit}")]);
    }
}
