//! Connections that rest between requests, against clients that are slow with their headers.

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::harness::*;

const HEAD: &str = "GET /healthz HTTP/1.1\r\nHost: localhost\r\n";

async fn connect(server: &TestServer) -> TcpStream {
    TcpStream::connect(server.address()).await.unwrap()
}

async fn ask(stream: &mut TcpStream) {
    stream.write_all(format!("{HEAD}\r\n").as_bytes()).await.unwrap();
    let mut reply = Vec::new();
    while !reply.ends_with(b"\r\n\r\nok\n") {
        assert_ne!(stream.read_buf(&mut reply).await.unwrap(), 0, "the connection was closed");
    }
}

async fn assert_gets_closed(stream: &mut (impl AsyncReadExt + Unpin)) {
    let read = tokio::time::timeout(minutes(1), stream.read(&mut [0])).await;
    assert_eq!(read.expect("the server closes the connection").unwrap_or(0), 0);
}

#[tokio::test]
async fn a_used_connection_outlasts_later_ones_that_never_send_a_request() {
    let server = TestServer::with("http.header_timeout = '500ms'").await;
    let mut used = connect(&server).await;
    ask(&mut used).await;

    for _ in 0..2 {
        assert_gets_closed(&mut connect(&server).await).await;
    }

    ask(&mut used).await;
}

#[tokio::test]
async fn headers_that_trickle_in_on_a_later_request_are_cut_off() {
    let server = TestServer::with("http.header_timeout = '500ms'\nhttp.idle_timeout = '1h'").await;
    let mut stream = connect(&server).await;
    ask(&mut stream).await;

    let (mut reader, mut writer) = stream.split();
    writer.write_all(format!("{HEAD}X-Slow: ").as_bytes()).await.unwrap();
    let trickle = async {
        while writer.write_all(b"x").await.is_ok() {
            tokio::time::sleep(seconds(1) / 20).await;
        }
    };

    tokio::select! {
        () = assert_gets_closed(&mut reader) => {}
        () = trickle => {}
    }
}

#[tokio::test]
async fn an_idle_connection_is_closed_at_its_own_limit() {
    let server = TestServer::with("http.header_timeout = '1h'\nhttp.idle_timeout = '100ms'").await;
    let mut stream = connect(&server).await;

    ask(&mut stream).await;

    assert_gets_closed(&mut stream).await;
}

#[cfg(unix)]
#[tokio::test]
async fn idle_connections_do_not_hold_up_a_stop() {
    let settings = "http.header_timeout = '1h'";
    let mut server = TestServer::binary(Installation::new(settings).await).await;
    let (mut unused, mut used) = (connect(&server).await, connect(&server).await);
    ask(&mut used).await;

    server.process().terminate().await;

    assert_gets_closed(&mut unused).await;
    assert_gets_closed(&mut used).await;
    assert!(server.exit_status().await.success());
    assert!(!server.process().output().contains("still in progress"));
}
