//! The real `vestibule` binary, with an installation's settings.

use std::process::{ExitStatus, Stdio};
use std::sync::{Arc, Mutex};

use serde_json::Value;
use tokio::io::{AsyncBufReadExt, AsyncRead, BufReader};
use tokio::process::{Child, Command};

use super::clock::{PATIENCE, eventually};
use super::installation::Installation;
use super::server::Place;
use super::smtp::CERTIFICATE;

/// What a command printed.
#[derive(Debug)]
pub struct Finished {
    pub succeeded: bool,
    pub stdout: String,
    pub stderr: String,
}

impl Installation {
    /// Runs `vestibule <arguments>` to its end.
    pub async fn run(&self, arguments: &[&str]) -> Finished {
        Finished::of(&mut self.command(arguments)).await
    }

    /// What a command, which must succeed, prints with `--json`.
    pub async fn json_of(&self, command: &str) -> Value {
        let arguments: Vec<_> = command.split(' ').chain(["--json"]).collect();
        let run = self.run(&arguments).await;
        assert!(run.succeeded, "{command}: {run:?}");
        serde_json::from_str(&run.stdout).unwrap_or_else(|_| panic!("{command}: {run:?}"))
    }

    /// `vestibule <arguments>`, for a test that adds variables or input. It trusts the SMTP
    /// listener's certificate.
    pub fn command(&self, arguments: &[&str]) -> Command {
        std::fs::write(self.folder().join("vestibule.toml"), self.settings()).unwrap();
        std::fs::write(self.folder().join("trusted.crt"), CERTIFICATE).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_vestibule"));
        for (name, _) in std::env::vars_os() {
            if name.to_string_lossy().starts_with("VESTIBULE_") {
                command.env_remove(name);
            }
        }
        command.args(arguments).current_dir(self.folder()).env("SSL_CERT_FILE", "trusted.crt");
        command.stdin(Stdio::null()).kill_on_drop(true);
        command
    }
}

impl Finished {
    pub async fn of(command: &mut Command) -> Self {
        let output = tokio::time::timeout(PATIENCE, command.output()).await;
        let output = output.expect("the command ends").expect("the binary runs");
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let succeeded = output.status.success();
        Self { succeeded, stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

/// The binary, serving. Dropping this kills it.
pub struct Process {
    child: Child,
    output: Arc<Mutex<String>>,
}

impl Process {
    pub(super) fn spawn(mut command: Command) -> Self {
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let output = Arc::default();
        tokio::spawn(record(child.stdout.take().unwrap(), Arc::clone(&output)));
        tokio::spawn(record(child.stderr.take().unwrap(), Arc::clone(&output)));
        Self { child, output }
    }

    pub(super) async fn place(&self) -> Place {
        let line = self.line_with("is listening on ").await;
        let (address, url) = line.split_once(" on ").unwrap().1.split_once(". Open ").unwrap();
        Place { address: address.parse().unwrap(), public_url: url.into() }
    }

    pub(super) async fn kill(mut self) {
        self.child.kill().await.unwrap();
    }

    /// Sends SIGTERM.
    pub async fn terminate(&self) {
        let order = format!("kill -TERM {}", self.child.id().unwrap());
        assert!(Command::new("sh").args(["-c", &order]).status().await.unwrap().success());
    }

    pub(super) async fn exit_status(&mut self) -> ExitStatus {
        tokio::time::timeout(PATIENCE, self.child.wait()).await.expect("the binary ends").unwrap()
    }

    /// All that it has printed or logged so far.
    pub fn output(&self) -> String {
        self.output.lock().unwrap().clone()
    }

    /// Waits for a line of output that contains `text`.
    pub async fn line_with(&self, text: &str) -> String {
        let find = async || self.output().lines().find(|line| line.contains(text)).map(Into::into);
        eventually(&format!("the binary to print {text:?}"), find).await
    }
}

async fn record(stream: impl AsyncRead + Unpin, output: Arc<Mutex<String>>) {
    let mut lines = BufReader::new(stream).lines();
    while let Ok(Some(line)) = lines.next_line().await {
        println!("vestibule: {line}");
        *output.lock().unwrap() += &format!("{line}\n");
    }
}
