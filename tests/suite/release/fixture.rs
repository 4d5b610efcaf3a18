//! A release's folder, and a server on a copy of its data.

use std::fs;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

use super::scene::Scene;
use crate::harness::*;

pub const RELEASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/suite/release");
/// A SQLite installation's data folder.
pub const DATA_FILES: [&str; 2] = ["vestibule.db", "secret.key"];

pub struct Release(pub PathBuf);

/// What a release stored in one kind of database.
pub struct Data(pub PathBuf);

/// Today's server on a release's data, at the time of its making.
pub struct Opened {
    pub scene: Scene,
    /// What the release's users held: cookies, tokens, codes, links and keys.
    pub held: Value,
}

impl Release {
    pub fn all() -> Vec<Self> {
        let entries = fs::read_dir(RELEASES).unwrap().map(Result::unwrap);
        let pinned =
            entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("schema-"));
        let all: Vec<_> = pinned.map(|entry| Self(entry.path())).collect();
        assert!(all.iter().any(|release| release.0.ends_with("schema-5")), "a release is missing");
        all
    }

    pub fn named(name: &str) -> Self {
        Self(Path::new(RELEASES).join(name))
    }

    pub fn sqlite(&self) -> Data {
        Data(self.0.join("sqlite"))
    }

    /// The data for the kind of database that `installation` has.
    pub fn data_for(&self, installation: &Installation) -> Data {
        if installation.db.is_postgres() { Data(self.0.join("postgres")) } else { self.sqlite() }
    }

    pub fn surface(&self, file: &str) -> String {
        read(&self.0.join("surface").join(file))
    }

    pub async fn open(&self) -> Opened {
        let installation = Installation::new("").await;
        self.data_for(&installation).open(installation).await
    }
}

impl Data {
    pub fn read(&self, file: &str) -> String {
        read(&self.0.join(file))
    }

    pub fn json(&self, file: &str) -> Value {
        serde_json::from_str(&self.read(file)).expect(file)
    }

    /// Puts the data in place, as the release left it.
    pub async fn restore(&self, installation: &Installation) {
        if self.0.ends_with("postgres") {
            return installation.db.run_script(self.read("dump.sql")).await;
        }
        fs::create_dir(installation.data_dir()).unwrap();
        for file in DATA_FILES {
            fs::copy(self.0.join(file), installation.data_dir().join(file)).expect(file);
        }
    }

    pub async fn open(&self, installation: Installation) -> Opened {
        println!("opening {}", self.0.display());
        self.restore(&installation).await;
        self.wind_back(&installation);
        Opened { scene: Scene::on(installation, "").await, held: self.json("held.json") }
    }

    /// Sets the clock to the time of the making.
    pub fn wind_back(&self, installation: &Installation) {
        let made_at = self.json("held.json")["madeAt"].as_u64().unwrap();
        installation.clock.set(UNIX_EPOCH + Duration::from_secs(made_at));
    }
}

impl Deref for Opened {
    type Target = Scene;

    fn deref(&self) -> &Scene {
        &self.scene
    }
}

/// Runs `check` on a fresh copy of each release's data, in the database that the suite runs on.
pub async fn each_release(check: impl AsyncFn(Opened)) {
    for release in Release::all() {
        check(release.open().await).await;
    }
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
