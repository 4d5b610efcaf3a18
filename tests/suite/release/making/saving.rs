//! Stops the server, and writes down what it stored and showed.

use std::fs;

use tokio::process::Command;

use crate::harness::*;
use crate::release::fixture::{DATA_FILES, Data};
use crate::release::scene::Scene;
use crate::release::views::{export, views};

pub async fn save(scene: &mut Scene, mut held: Value, Data(folder): &Data) {
    fs::create_dir(folder).expect("a new folder, since a pinned release is never rewritten");
    let write = |file, text: String| fs::write(folder.join(file), text).unwrap();
    write("views.json", format!("{:#}\n", views(scene, &held).await));
    scene.stage.server.stop().await;
    held["madeAt"] = json!(scene.unix_time() + 1);
    write("held.json", format!("{held:#}\n"));
    write("export.jsonl", export(scene).await);

    if scene.db.is_postgres() {
        return write("dump.sql", dump(&scene.db).await);
    }
    scene.db.execute("PRAGMA wal_checkpoint(TRUNCATE)").await;
    for file in DATA_FILES {
        fs::copy(scene.data_dir().join(file), folder.join(file)).unwrap();
    }
}

/// Plain statements, without what ties a dump to psql or to one version of PostgreSQL.
async fn dump(db: &Database) -> String {
    let options = ["--no-owner", "--no-privileges", "--rows-per-insert=1000", &db.url];
    let run = Finished::of(Command::new("pg_dump").args(options)).await;
    assert!(run.succeeded, "{run:?}");
    let incidental = ["--", "\\", "SET ", "SELECT pg_catalog.set_config"];
    let is_kept = |line: &&str| !line.is_empty() && !incidental.iter().any(|s| line.starts_with(s));
    run.stdout.lines().filter(is_kept).flat_map(|line| [line, "\n"]).collect()
}
