//! Every setting is still taken, from the file and from a variable.

use super::*;
use crate::providers::stand_in::APPLE_KEY;

/// Reads the settings and sets the providers up, but calls nobody.
const DRY_RUN: [&str; 3] = ["import", "users.csv", "--dry-run"];

async fn bare() -> Installation {
    let installation = Installation::new("").await;
    fs::write(installation.folder().join("users.csv"), "email\nada@example.com\n").unwrap();
    fs::write(installation.folder().join("apple.p8"), &APPLE_KEY.0).unwrap();
    let basics = ["listen", "data_dir", "smtp.url", "database_url", "secret_key"];
    basics.into_iter().fold(installation, Installation::without)
}

/// Each paragraph of the file is a whole set of settings.
fn paragraphs(release: &Release) -> Vec<String> {
    let key = APPLE_KEY.0.replace('\n', "\\n");
    let file = release.surface("settings.toml").replace("{apple_key}", &key);
    file.split("\n\n").map(|paragraph| entries(paragraph).join("\n")).collect()
}

#[tokio::test]
async fn every_setting_is_taken_from_the_file() {
    let installation = bare().await;
    for settings in Release::all().iter().flat_map(paragraphs) {
        installation.configure(&settings);
        let run = installation.run(&DRY_RUN).await;
        assert!(run.succeeded, "{}", run.stderr);
    }

    // Were unknown settings ignored, the above would prove nothing.
    installation.configure("sessions.unheard_of = '1s'");
    assert!(installation.run(&DRY_RUN).await.stderr.contains("unheard_of"));
}

#[tokio::test]
async fn every_setting_is_taken_from_a_variable() {
    let installation = bare().await;
    for settings in Release::all().iter().flat_map(paragraphs) {
        let mut command = installation.command(&DRY_RUN);
        for (key, value) in settings.lines().map(|line| line.split_once(" = ").unwrap()) {
            let name = format!("VESTIBULE_{}", key.replace('.', "__").to_uppercase());
            command.env(name, value.trim_matches(['[', ']']).replace('\'', ""));
        }

        let run = Finished::of(&mut command).await;

        assert!(run.succeeded, "{}", run.stderr);
    }
}
