//! A program that uses every public item of the library. Add to it, but change no line.

use std::net::SocketAddr;
use std::process::ExitCode;
use std::time::{SystemTime, UNIX_EPOCH};

use serde::de::DeserializeOwned;
use vestibule::{Clock, Server, Settings, run_cli};

use super::*;

fn shareable<T: Clone + Send + Sync + 'static>(value: T) -> T {
    value
}

fn readable<T: Default + DeserializeOwned>(value: T) -> T {
    value
}

#[tokio::test]
async fn a_program_that_embeds_the_server_compiles_and_runs() {
    let _: fn() -> ExitCode = run_cli;
    let _: fn(fn() -> SystemTime) -> Clock = Clock::from_fn;
    let _: Clock = shareable(Clock::from_fn(|| UNIX_EPOCH));
    let installation = Installation::new("").await;
    let settings: anyhow::Result<Settings> = Settings::from_toml(&installation.settings());

    let starting = Server::start(readable(shareable(settings.unwrap())), Clock::system());
    let started: anyhow::Result<Server> = starting.await;
    let server = started.unwrap();

    let (address, url): (SocketAddr, &str) = (server.address(), server.public_url());
    assert_eq!(url, format!("http://localhost:{}", address.port()));
    let () = tokio::spawn(server.stop()).await.unwrap();
}
