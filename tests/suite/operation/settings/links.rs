//! Variables that Kubernetes and Docker set for a service with our name.

use super::assert_refused;
use crate::harness::*;

const OF_A_SERVICE: [(&str, &str); 14] = [
    ("SERVICE_HOST", "10.96.0.7"),
    ("SERVICE_PORT", "80"),
    ("SERVICE_PORT_HTTP_WEB", "80"),
    ("PORT", "tcp://10.96.0.7:80"),
    ("PORT_80_TCP", "tcp://10.96.0.7:80"),
    ("PORT_80_TCP_PROTO", "tcp"),
    ("PORT_80_TCP_PORT", "80"),
    ("PORT_80_TCP_ADDR", "10.96.0.7"),
    ("PORT_53_UDP_ADDR", "fd00::7"),
    ("PORT_9_SCTP", "sctp://[fd00::7]:9"),
    ("PORT_8000_TCP_PORT_END", "8010"),
    ("NAME", "/app/vestibule"),
    ("ENV_LANG", "C"),
    ("ENV_VESTIBULE_SMTP__URL", "smtp://mail"),
];

#[tokio::test]
async fn a_services_variables_are_ignored_and_settings_beside_them_count() {
    let server = TestServer::start().await;
    for service in ["", "DB_", "SMTP_", "SERVICE_", "PORT_", "STAGING_2_", "A__B_", "_X_"] {
        let variables =
            OF_A_SERVICE.map(|(name, value)| (format!("VESTIBULE_{service}{name}"), value));
        let mut command = server.command(&["user", "list"]);

        let run = Finished::of(command.envs(variables)).await;

        assert!(run.succeeded, "{service}: {run:?}");
        let run = Finished::of(command.env("VESTIBULE_SERVICE_KEYS", "80")).await;
        assert_refused(&run, &["service_keys", "32 characters"]);
    }
}

#[tokio::test]
async fn a_misspelt_setting_that_resembles_them_still_stops_the_start() {
    let installation = Installation::new("").await;
    for (name, value) in [
        ("VESTIBULE_PORT", "3000"),
        ("VESTIBULE_HOST", "0.0.0.0"),
        ("VESTIBULE_SMTP_PORT", "587"),
        ("VESTIBULE_SMTP__PORT", "tcp://mail:587"),
        ("VESTIBULE_SERVICE_HOST", "accounts.example"),
        ("VESTIBULE_SERVICE_KEY", "k"),
        ("VESTIBULE_BRAND_NAME", "Acme"),
        ("VESTIBULE_ENV_FILE", ".env"),
    ] {
        let start = Finished::of(installation.command(&[]).env(name, value)).await;

        assert_refused(&start, &[name, "no such setting"]);
    }
}
