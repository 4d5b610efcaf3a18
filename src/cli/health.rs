//! `vestibule health`

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::output::Output;

/// Longer than the server waits for its database.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Args)]
pub struct Command {
    /// Also require that the server's database answers
    #[arg(long)]
    ready: bool,
}

pub async fn run(listen: SocketAddr, out: Output, Command { ready }: Command) -> Result<()> {
    ensure!(
        listen.port() != 0,
        "setting `listen`: with port 0 the server cannot be found; fix one"
    );
    let url =
        format!("http://localhost:{}/{}", listen.port(), if ready { "readyz" } else { "healthz" });
    let client = reqwest::Client::builder()
        .resolve_to_addrs("localhost", &addresses(listen))
        .no_proxy()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(PATIENCE)
        .build()?;
    let reply = client.get(url).send().await.map_err(reqwest::Error::without_url);
    let status = reply
        .with_context(|| format!("no server answers on {listen}; start it, or check `listen`"))?
        .status();
    ensure!(status.is_success(), "the server on {listen} answered {status}; see its log");
    out.done(&format!("The server on {listen} is up."), record! { "listen": listen });
    Ok(())
}

/// Where a server that listens on `listen` is found from its own machine.
fn addresses(listen: SocketAddr) -> Vec<SocketAddr> {
    let (v4, v6) = ((Ipv4Addr::LOCALHOST, listen.port()), (Ipv6Addr::LOCALHOST, listen.port()));
    match listen.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => vec![v4.into()],
        // A container may have no `::1`, and `[::]` usually takes IPv4 too.
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => vec![v6.into(), v4.into()],
        _ => vec![listen],
    }
}
