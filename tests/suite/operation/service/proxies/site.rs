//! Real proxies, run with the blocks that the docs give.

use std::net::SocketAddr;
use std::path::Path;
use std::process::Stdio;

use tokio::net::TcpSocket;
use tokio::process::{Child, Command};

use crate::harness::*;

const MANUAL: &str = include_str!("../../../../../docs/protecting.md");
/// An allowed origin.
pub const FRIEND: &str = "https://friend.example";

#[derive(Clone, Copy, PartialEq)]
pub enum Proxy {
    Nginx,
    OldCaddy,
    Caddy,
    Traefik,
}

impl Proxy {
    fn documented(self) -> &'static str {
        let fence = match self {
            Self::Nginx => "```nginx\n",
            Self::OldCaddy | Self::Caddy => "```caddyfile\n",
            Self::Traefik => "```yaml\n",
        };
        MANUAL.split_once(fence).unwrap().1.split_once("```").unwrap().0
    }

    /// Adds only what keeps it in `folder`, and off any other port or host.
    pub fn spawn(self, folder: &Path, address: SocketAddr, block: &str) -> Child {
        let installed = |path| Path::new(env!("CARGO_MANIFEST_DIR")).join("target").join(path);
        let (program, file, text, arguments) = match self {
            Self::Nginx => {
                let folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
                let folders = folders.map(|kind| format!("{kind}_temp_path {kind};")).concat();
                let whole = format!(
                    "daemon off; master_process off; pid nginx.pid; error_log stderr;
                     events {{}} http {{ access_log off; {folders}\n{block} }}"
                );
                ("nginx".into(), "nginx.conf", whole, "-e stderr -p . -c nginx.conf".into())
            }
            Self::OldCaddy | Self::Caddy => {
                let tools = if self == Self::Caddy { "venv" } else { "old-caddy" };
                // Global options come first, in one block without a name.
                let rest =
                    block.split_once("\n{\n").map_or(format!("}}\n{block}"), |own| own.1.into());
                let whole = format!("{{\nadmin off\nauto_https off\n{rest}");
                (installed(tools).join("bin/caddy"), "Caddyfile", whole, "run".into())
            }
            Self::Traefik => {
                let line = MANUAL.split_once("`traefik ").unwrap().1.split_once('`').unwrap().0;
                let line = line.replace("127.0.0.1:8080", &address.to_string());
                let line = line + " --global.checknewversion=false";
                (installed("venv/bin/traefik"), "app.yml", block.into(), line)
            }
        };
        std::fs::write(folder.join(file), text).unwrap();
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).current_dir(folder).env_clear().env("HOME", folder);
        command.env("PATH", std::env::var("PATH").unwrap() + ":/usr/sbin");
        if self != Self::Nginx {
            command.stdout(Stdio::null()).stderr(Stdio::null());
        }
        command.kill_on_drop(true).spawn().expect("the proxy; run scripts/install-test-tools")
    }
}

/// Bound but not listening, this keeps a port from other tests and lets a proxy have it.
pub fn reserve_port() -> TcpSocket {
    let reserved = TcpSocket::new_v4().unwrap();
    reserved.set_reuseaddr(true).unwrap();
    reserved.bind(([127, 0, 0, 1], 0).into()).unwrap();
    reserved
}

/// An app behind a proxy that asks Vestibule.
pub struct Site {
    pub address: SocketAddr,
    pub url: String,
    pub server: TestServer,
    _proxy: Child,
}

impl Site {
    pub async fn start(proxy: Proxy) -> Self {
        let reserved = reserve_port();
        let address = reserved.local_addr().unwrap();
        let url = format!("http://localhost:{}", address.port());
        let server =
            TestServer::with(&format!("allowed_origins = {FRIEND:?}\napps.wiki.url = {url:?}"))
                .await;
        let ports = [("3000", server.address().to_string()), ("8000", super::app::serve().await)];
        // Each is marked first, since one port may begin with another.
        let mut block = proxy
            .documented()
            .replace("wiki.localhost", "localhost")
            .replace(":8080", ":@site")
            .replace("127.0.0.1:3000", "@3000")
            .replace("127.0.0.1:8000", "@8000");
        for (port, ours) in ports {
            block = block.replace(&format!("@{port}"), &ours);
        }
        let block = (block.replace("@site", &address.port().to_string()))
            .replace("location / {", "location / { client_max_body_size 5m;");
        let child = proxy.spawn(server.folder(), address, &block);

        let asks =
            async || server.anonymous().get(&url).attempt().await.filter(|it| it.status == 401);
        eventually("the proxy to ask Vestibule", asks).await;
        Self { address, url, server, _proxy: child }
    }

    pub fn at(&self, path: &str) -> String {
        format!("{}{path}", self.url)
    }
}
