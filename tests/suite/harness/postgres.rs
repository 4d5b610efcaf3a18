//! A PostgreSQL server of a test's own, which it may stop and start.

use std::process::Stdio;

use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader, Lines};
use tokio::process::{Child, ChildStdout, Command};

use super::clock::PATIENCE;

/// Dropping this closes the script's input, and the script then removes the server.
pub struct Postgres {
    pub url: String,
    script: Child,
    answers: Lines<BufReader<ChildStdout>>,
}

impl Postgres {
    pub async fn create() -> Self {
        let mut command =
            Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/with-postgres"));
        command.arg("obey").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::inherit());
        let mut script = command.spawn().expect("the script runs");
        let answers = BufReader::new(script.stdout.take().unwrap()).lines();
        let mut postgres = Self { url: String::new(), script, answers };
        postgres.url = postgres.answer().await;
        postgres
    }

    /// Gives one of the orders of the script's `obey`, and waits until it is done.
    pub async fn order(&mut self, order: &str) {
        assert_eq!(self.ask(order).await, "done");
    }

    /// Puts a PgBouncer in front, in the `pool_mode` given, and tells its URL.
    pub async fn pooled(&mut self, mode: &str) -> String {
        self.ask(&format!("pool {mode}")).await
    }

    async fn ask(&mut self, order: &str) -> String {
        let input = self.script.stdin.as_mut().unwrap();
        input.write_all(format!("{order}\n").as_bytes()).await.unwrap();
        self.answer().await
    }

    async fn answer(&mut self) -> String {
        let line = tokio::time::timeout(PATIENCE, self.answers.next_line()).await;
        line.expect("PostgreSQL obeys in time").unwrap().expect("scripts/with-postgres succeeds")
    }
}
