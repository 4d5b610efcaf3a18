//! Starts and stops the whole server: the listener, its connections and the jobs.

mod keep_alive;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result};
use axum::Router;
use axum::extract::{ConnectInfo, Request};
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper_util::rt::TokioIo;
use hyper_util::server::graceful::GracefulShutdown;
use tokio::net::TcpListener;
use tokio::sync::watch;
use tokio::task::JoinSet;
use tower::ServiceExt;

use self::keep_alive::Timeouts;
use crate::config::Settings;
use crate::domain::Clock;
use crate::flows::App;
use crate::flows::admin::authority;
use crate::flows::admin::upkeep::oversights;
use crate::flows::records::webhooks;
use crate::mail::Mailer;
use crate::{jobs, web};

/// How long requests and mail in progress get to finish.
const SHUTDOWN: Duration = Duration::from_secs(8);

/// A running server. Dropping it stops it at once; [`Server::stop`] does so gently.
pub struct Server {
    app: Arc<App>,
    stop: watch::Sender<bool>,
    tasks: JoinSet<()>,
}

impl Server {
    /// Opens the database and starts to serve. With port 0 in `listen`, any free port is taken.
    pub async fn start(mut settings: Settings, clock: Clock) -> Result<Self> {
        for doubt in &settings.doubts {
            tracing::warn!("{}. {}", doubt.reading, doubt.remedy);
        }
        let listener = TcpListener::bind(settings.listen).await.with_context(|| {
            format!("cannot listen on {}; set `listen` to a free address", settings.listen)
        })?;
        settings.listen = listener.local_addr()?;
        let mailer = Mailer::new(&settings)?;
        let app = Arc::new(App::open(settings, clock).await?);
        for doubt in oversights::all(&app).await? {
            tracing::warn!("{}. {}", doubt.reading, doubt.remedy);
        }
        webhooks::take_up(&app).await?;
        let router = web::router(&app)?;
        let (stop, stopping) = watch::channel(false);
        let mut tasks = jobs::spawn(&app, mailer, &stopping);
        let http = &app.settings.http;
        let timeouts = Timeouts { headers: http.header_timeout.0, idle: http.idle_timeout() };
        tasks.spawn(accept(listener, router, timeouts, stopping));
        Ok(Self { app, stop, tasks })
    }

    /// The address that the server listens on.
    pub fn address(&self) -> SocketAddr {
        self.app.settings.listen
    }

    /// The URL that people open, without a trailing slash.
    pub fn public_url(&self) -> &str {
        self.app.site.public.as_str()
    }

    pub(crate) async fn lacks_admin(&self) -> bool {
        authority::is_vacant(&self.app).await.unwrap_or(false)
    }

    /// Takes no more connections, lets work in progress finish, and closes the database.
    pub async fn stop(mut self) {
        self.stop.send_replace(true);
        let drained = async { while self.tasks.join_next().await.is_some() {} };
        if tokio::time::timeout(SHUTDOWN, drained).await.is_err() {
            tracing::warn!("stopping with work still in progress");
            self.tasks.shutdown().await;
        }
        let _ = tokio::time::timeout(Duration::from_secs(1), self.app.db.close()).await;
    }
}

/// `axum::serve` cannot time out a client that trickles its headers, so this loop does.
async fn accept(
    mut listener: TcpListener,
    router: Router,
    timeouts: Timeouts,
    mut stopping: watch::Receiver<bool>,
) {
    let mut http = http1::Builder::new();
    http.header_read_timeout(timeouts.headers).max_buf_size(64 * 1024);
    // Replies are small, so one copy and one plain write beat a vectored write.
    http.writev(false);
    let connections = GracefulShutdown::new();
    loop {
        let (stream, peer) = tokio::select! {
            accepted = axum::serve::Listener::accept(&mut listener) => accepted,
            _ = stopping.changed() => break,
        };
        let _ = stream.set_nodelay(true);
        let (stream, timer) = timeouts.watch(stream);
        http.timer(timer);
        let router = router.clone();
        let service = hyper::service::service_fn(move |mut request: Request<Incoming>| {
            request.extensions_mut().insert(ConnectInfo(peer));
            router.clone().oneshot(request)
        });
        tokio::spawn(connections.watch(http.serve_connection(TokioIo::new(stream), service)));
    }
    drop(listener);
    connections.shutdown().await;
}
