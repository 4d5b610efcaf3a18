//! Crowds, and clients that are slow or hang up.

use futures_util::future::join_all;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::harness::*;

const LOGIN: &str = "POST /api/auth/login HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\
                     Content-Type: application/json\r\n";

async fn send(server: &TestServer, bytes: &str) -> TcpStream {
    let mut stream = TcpStream::connect(server.address()).await.unwrap();
    stream.write_all(bytes.as_bytes()).await.unwrap();
    stream
}

/// All that the server says before it closes the connection.
async fn answer(mut stream: TcpStream) -> String {
    let mut text = String::new();
    let read = tokio::time::timeout(minutes(1), stream.read_to_string(&mut text)).await;
    read.expect("the server closes the connection").unwrap();
    text
}

fn login_request() -> String {
    let body = json!({ "email": ADA, "password": PASSWORD }).to_string();
    format!("{LOGIN}Content-Length: {}\r\n\r\n{body}", body.len())
}

#[tokio::test]
async fn session_checks_answer_amid_two_hundred_sign_ins_of_which_half_hang_up() {
    let server = TestServer::without_rate_limits().await;
    let (ada, request) = (server.verified_user(ADA).await, login_request());
    let mut crowd = join_all((0..200).map(|_| send(&server, &request))).await;

    ada.me().await.assert_status(200);
    crowd.truncate(100);
    ada.me().await.assert_status(200);

    for answer in join_all(crowd.into_iter().map(answer)).await {
        assert!(answer.starts_with("HTTP/1.1 200") || answer.contains("retry-after"), "{answer}");
    }
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn a_full_hashing_queue_answers_503_and_then_recovers() {
    let server = TestServer::with("password.queue = 1\nrate_limits.enabled = false").await;
    server.verified_user(ADA).await;
    let crowd = 20 + 4 * std::thread::available_parallelism().unwrap().get();

    let logins = (0..crowd).map(|_| server.anonymous().login(ADA, PASSWORD).into_future());
    let (served, refused): (Vec<_>, Vec<_>) =
        join_all(logins).await.into_iter().partition(|reply| reply.status == 200);

    assert!(!served.is_empty() && !refused.is_empty());
    for reply in refused {
        assert_eq!(reply.string("/code"), "SERVICE_UNAVAILABLE");
        assert!(reply.assert_status(503).header("retry-after").is_some());
    }
    server.logged_in(ADA).await;
}

#[tokio::test]
async fn a_client_that_never_finishes_its_headers_is_dropped() {
    let server = TestServer::with("http.header_timeout = '200ms'").await;

    assert_eq!(answer(send(&server, LOGIN).await).await, "");
}

#[tokio::test]
async fn a_client_that_never_finishes_its_body_is_told_so() {
    let server = TestServer::with("http.body_timeout = '200ms'").await;

    let answer = answer(send(&server, login_request().trim_end_matches('}')).await).await;

    assert!(answer.starts_with("HTTP/1.1 408") && answer.contains("REQUEST_TIMEOUT"), "{answer}");
}

#[tokio::test]
async fn a_body_of_undeclared_length_is_held_to_the_same_limit() {
    let server = TestServer::start().await;
    let chunks = format!("400\r\n{}\r\n", " ".repeat(1024)).repeat(65);

    let request = format!("{LOGIN}Transfer-Encoding: chunked\r\n\r\n{chunks}0\r\n\r\n");

    let answer = answer(send(&server, &request).await).await;
    assert!(answer.starts_with("HTTP/1.1 413"), "{answer}");
}

#[tokio::test]
async fn slow_oversized_and_deeply_nested_requests_are_refused_while_others_are_served() {
    let server = TestServer::without_rate_limits().await;
    let ada = server.verified_user(ADA).await;
    let with_body = |body: String| format!("{LOGIN}Content-Length: {}\r\n\r\n{body}", body.len());
    let kinds = [
        (LOGIN.to_owned(), ""),
        (login_request().trim_end_matches('}').to_owned(), "HTTP/1.1 408"),
        (format!("{LOGIN}Content-Length: 10000000000\r\n\r\n"), "HTTP/1.1 413"),
        (format!("{LOGIN}{}\r\n", "X-Padding: x\r\n".repeat(200)), "HTTP/1.1 431"),
        (with_body("[".repeat(30_000) + &"]".repeat(30_000)), "HTTP/1.1 400"),
        (with_body("{\"a\":".repeat(10_000) + "1" + &"}".repeat(10_000)), "HTTP/1.1 400"),
    ];
    let crowd = kinds.iter().cycle().take(60);
    let streams = join_all(crowd.clone().map(|(request, _)| send(&server, request))).await;

    ada.me().await.assert_status(200);
    server.logged_in(ADA).await;

    for (answer, (_, start)) in join_all(streams.into_iter().map(answer)).await.iter().zip(crowd) {
        assert_eq!(answer.get(..12).unwrap_or_default(), *start, "{answer}");
    }
}

#[cfg(unix)]
#[tokio::test]
async fn on_sigterm_a_request_in_progress_is_finished_and_the_exit_is_clean() {
    let mut server = TestServer::binary(Installation::new("").await).await;
    server.verified_user(ADA).await;
    let request = login_request();
    let (head, body) = request.split_once("\r\n\r\n").unwrap();
    let mut stream = send(&server, &format!("{head}\r\nExpect: 100-continue\r\n\r\n")).await;
    let mut go_on = [0; "HTTP/1.1 100 Continue\r\n\r\n".len()];
    stream.read_exact(&mut go_on).await.unwrap();

    server.process().terminate().await;

    let is_closed = async || TcpStream::connect(server.address()).await.err();
    eventually("the listener to close", is_closed).await;
    stream.write_all(body.as_bytes()).await.unwrap();
    let answer = answer(stream).await;
    assert!(answer.starts_with("HTTP/1.1 200"), "{answer}");
    assert!(server.exit_status().await.success());
    assert!(!server.process().output().contains("still in progress"));
}
