//! `vestibule serve`

use std::io::IsTerminal;

use anyhow::Result;
use tracing::Level;
use tracing_subscriber::filter::{LevelFilter, Targets};
use tracing_subscriber::prelude::*;

use super::output::Output;
use crate::config::{Log, LogFormat, LogLevel, Settings};
use crate::domain::Clock;
use crate::server::Server;

pub async fn run(settings: Settings, out: Output) -> Result<()> {
    start_logging(&settings.log);
    let stop_requested = stop_signal()?;
    let mail_folder = settings.smtp.url.is_none().then(|| settings.data_dir.join("mail"));
    let server = Server::start(settings, Clock::system()).await?;
    let (address, url) = (server.address(), server.public_url());
    out.done(
        &format!("Vestibule is listening on {address}. Open {url}"),
        record! { "listen": address, "publicUrl": url },
    );
    if let Some(folder) = mail_folder.filter(|_| !out.json) {
        println!("No SMTP server is set: mail is printed here and saved in {}", folder.display());
    }
    if !out.json && server.lacks_admin().await {
        println!(
            "There is no admin yet. Sign up, run `vestibule group add admins YOUR_ADDRESS`, and open {url}/admin"
        );
    }
    stop_requested.await;
    tracing::info!("shutting down");
    server.stop().await;
    Ok(())
}

fn start_logging(log: &Log) {
    let level = match log.level {
        LogLevel::Error => Level::ERROR,
        LogLevel::Warn => Level::WARN,
        LogLevel::Info => Level::INFO,
        LogLevel::Debug => Level::DEBUG,
    };
    // Only our own lines: a library's could quote a URL, a cookie or a mail.
    let filter = Targets::new().with_default(LevelFilter::OFF).with_target("vestibule", level);
    let lines = tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_target(false);
    let lines = match log.format {
        LogFormat::Text => lines.with_ansi(std::io::stderr().is_terminal()).boxed(),
        LogFormat::Json => lines.json().flatten_event(true).with_span_list(false).boxed(),
    };
    tracing_subscriber::registry().with(lines).with(filter).init();
}

#[cfg(unix)]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}
