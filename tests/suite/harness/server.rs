//! A running server: inside the test's process, or as the real binary.

use std::net::SocketAddr;
use std::ops::Deref;
use std::sync::{Arc, Mutex};

use vestibule::{Clock, Server, Settings};

use super::client::Client;
use super::installation::Installation;
use super::jar::Jar;
use super::process::Process;

pub struct TestServer {
    running: Running,
    /// Shared with clients, so that they find the server again after a restart.
    place: Arc<Mutex<Place>>,
    installation: Arc<Installation>,
}

enum Running {
    InProcess(Server),
    Binary(Box<Process>),
    Stopped,
}

#[derive(Clone)]
pub struct Place {
    pub address: SocketAddr,
    pub public_url: String,
}

impl TestServer {
    /// A server with the product's defaults, rate limits included.
    pub async fn start() -> Self {
        Self::with("").await
    }

    /// A server with more settings, as for [`Installation::new`].
    pub async fn with(settings: &str) -> Self {
        Self::on(Installation::new(settings).await).await
    }

    pub async fn without_rate_limits() -> Self {
        Self::with("rate_limits.enabled = false").await
    }

    pub async fn on(installation: impl Into<Arc<Installation>>) -> Self {
        let installation: Arc<Installation> = installation.into();
        let settings = Settings::from_toml(&installation.settings()).expect("valid settings");
        let clock = installation.clock.clone();
        let server = Server::start(settings, Clock::from_fn(move || clock.now())).await;
        let server = server.expect("the server starts");
        let place = Place { address: server.address(), public_url: server.public_url().into() };
        Self { running: Running::InProcess(server), place: Arc::new(place.into()), installation }
    }

    /// The real binary, whose output can be read through [`TestServer::process`].
    pub async fn binary(installation: impl Into<Arc<Installation>>) -> Self {
        let installation = installation.into();
        let process = Process::spawn(installation.command(&[]));
        let place = Arc::new(process.place().await.into());
        Self { running: Running::Binary(Box::new(process)), place, installation }
    }

    /// Another node on the same database.
    pub async fn second_node(&self) -> Self {
        Self::on(Arc::clone(&self.installation)).await
    }

    /// Stops gently, or kills the binary.
    pub async fn stop(&mut self) {
        match std::mem::replace(&mut self.running, Running::Stopped) {
            Running::InProcess(server) => server.stop().await,
            Running::Binary(process) => process.kill().await,
            Running::Stopped => {}
        }
    }

    /// Stops, then starts in-process on the same data and a new port.
    pub async fn restart(&mut self) {
        self.stop().await;
        let fresh = self.second_node().await;
        *self.place.lock().unwrap() = fresh.place.lock().unwrap().clone();
        self.running = fresh.running;
    }

    pub fn process(&self) -> &Process {
        let Running::Binary(process) = &self.running else { panic!("this is not the binary") };
        process
    }

    /// Waits for the binary to end by itself.
    pub async fn exit_status(&mut self) -> std::process::ExitStatus {
        let Running::Binary(process) = &mut self.running else { panic!("this is not the binary") };
        process.exit_status().await
    }

    pub fn address(&self) -> SocketAddr {
        self.place.lock().unwrap().address
    }

    pub fn public_url(&self) -> String {
        self.place.lock().unwrap().public_url.clone()
    }

    /// A client that is not a browser, and keeps no cookies.
    pub fn anonymous(&self) -> Client {
        Client::new(Arc::clone(&self.place), None)
    }

    /// A client that keeps cookies and posts from the server's own origin.
    pub fn browser(&self) -> Client {
        Client::new(Arc::clone(&self.place), Some(Jar::new(self.clock.clone())))
    }
}

impl Deref for TestServer {
    type Target = Installation;

    fn deref(&self) -> &Installation {
        &self.installation
    }
}
