//! Tells a connection that rests between requests from one that is slow to send its headers.
//!
//! hyper has one time-out for both, from the end of a reply to the end of the next headers. It
//! gets a timer here that runs long while the last word on the connection is ours.

use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::task::{Context, Poll, ready};
use std::time::{Duration, Instant};

use hyper::rt::{Sleep, Timer};
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;

#[derive(Clone, Copy)]
pub struct Timeouts {
    /// From connecting, or from the first byte of a later request.
    pub headers: Duration,
    /// From a reply to the first byte of the next request.
    pub idle: Duration,
}

impl Timeouts {
    pub fn watch(self, stream: TcpStream) -> (Watched, HeaderTimer) {
        let is_idle = Arc::default();
        (Watched { stream, is_idle: Arc::clone(&is_idle) }, HeaderTimer { timeouts: self, is_idle })
    }

    fn sleep(self, is_idle: bool) -> tokio::time::Sleep {
        tokio::time::sleep(if is_idle { self.idle } else { self.headers })
    }
}

/// A stream that notes who spoke last.
pub struct Watched {
    stream: TcpStream,
    is_idle: Arc<AtomicBool>,
}

impl AsyncRead for Watched {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buf: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let read = ready!(Pin::new(&mut self.stream).poll_read(cx, buf));
        self.is_idle.store(false, Relaxed);
        Poll::Ready(read)
    }
}

impl AsyncWrite for Watched {
    fn poll_write(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buf: &[u8],
    ) -> Poll<io::Result<usize>> {
        let written = ready!(Pin::new(&mut self.stream).poll_write(cx, buf));
        self.is_idle.store(true, Relaxed);
        Poll::Ready(written)
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}

/// An HTTP/1 server times nothing but the wait for headers, so the span that hyper asks for can
/// be set aside.
#[derive(Clone)]
pub struct HeaderTimer {
    timeouts: Timeouts,
    is_idle: Arc<AtomicBool>,
}

impl HeaderTimer {
    fn start(&self) -> Pin<Box<dyn Sleep>> {
        let was_idle = self.is_idle.load(Relaxed);
        let sleep = Box::pin(self.timeouts.sleep(was_idle));
        Box::pin(Wait { timer: self.clone(), was_idle, sleep })
    }
}

impl Timer for HeaderTimer {
    fn sleep(&self, _: Duration) -> Pin<Box<dyn Sleep>> {
        self.start()
    }

    fn sleep_until(&self, _: Instant) -> Pin<Box<dyn Sleep>> {
        self.start()
    }
}

/// hyper polls this after each read that leaves the headers unfinished.
struct Wait {
    timer: HeaderTimer,
    was_idle: bool,
    sleep: Pin<Box<tokio::time::Sleep>>,
}

impl Sleep for Wait {}

impl Future for Wait {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
        let is_idle = self.timer.is_idle.load(Relaxed);
        if is_idle != self.was_idle {
            let sleep = self.timer.timeouts.sleep(is_idle);
            self.sleep.set(sleep);
            self.was_idle = is_idle;
        }
        self.sleep.as_mut().poll(cx)
    }
}
