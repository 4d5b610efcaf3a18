//! Client ID metadata documents, served on loopback.

use super::*;

const UNFIT: &str = "could not be identified";

fn document(id: &str) -> Value {
    json!({
        "client_id": id,
        "client_name": "Editor",
        "redirect_uris": ["http://localhost/callback"],
        "grant_types": ["authorization_code", "refresh_token", "urn:ietf:params:oauth:grant-type:device_code"],
        "token_endpoint_auth_method": "none",
    })
}

async fn start() -> (Stage, Peer, Party) {
    let stage =
        Stage::with(&format!("{OPEN_TO_STRANGERS}\noauth.client_hosts = '127.0.0.1'")).await;
    let peer = Peer::start().await;
    let id = format!("{}/client.json", peer.origin);
    peer.answer(200, &[], document(&id));
    let editor = Party::new(&stage, &id, None, "http://localhost:50123/callback");
    (stage, peer, editor)
}

#[tokio::test]
async fn a_client_is_known_by_its_document() {
    let (stage, peer, editor) = start().await;
    let asked = [("scope", "offline_access"), ("prompt", "consent"), ("resource", API)];
    stage
        .browser
        .get(&editor.url(&asked))
        .await
        .assert_contains("Allow Editor")
        .assert_contains("comes from 127.0.0.1");
    let tokens = editor.refreshed(&stage.allow(&editor, &asked).await).await;
    assert_eq!(stage.verified(&tokens.access(), API).await["client_id"], editor.id);
    stage.browser.get(&editor.at(CALLBACK).url(&[])).await.assert_dead_end("is not registered");
    editor.begin_device(&[]).await.assert_error(400, "unauthorized_client");
    assert_eq!(peer.requests(), 1);
}

#[tokio::test]
async fn a_document_is_kept_as_long_as_it_says_and_a_failure_not_at_all() {
    let (stage, peer, editor) = start().await;
    let ask = async || (stage.browser.get(&editor.url(&[])).await.status, peer.requests());
    peer.answer(200, &[("cache-control", "public, max-age=3600")], document(&editor.id));
    assert_eq!(ask().await, (200, 1));
    peer.answer(500, &[("cache-control", "max-age=3600")], "");
    stage.advance(minutes(59));
    assert_eq!(ask().await, (200, 1));
    stage.advance(minutes(1));
    assert_eq!(ask().await, (400, 2));
    peer.answer(200, &[("cache-control", "no-store")], document(&editor.id));
    assert_eq!([ask().await, ask().await], [(200, 3), (200, 4)]);
}

#[tokio::test]
async fn an_unfit_document_is_refused() {
    let (stage, peer, editor) = start().await;
    let assert_refused = async || stage.browser.get(&editor.url(&[])).await.assert_dead_end(UNFIT);
    for (name, value) in [
        ("client_id", json!(peer.origin)),
        ("client_id", Value::Null),
        ("redirect_uris", json!([])),
        ("token_endpoint_auth_method", json!("client_secret_basic")),
        ("padding", json!("a".repeat(5200))),
    ] {
        let mut changed = document(&editor.id);
        changed[name] = value;
        peer.answer(200, &[], changed);
        assert_refused().await;
    }
    let elsewhere = Peer::start().await;
    elsewhere.answer(200, &[], document(&editor.id));
    for status in [302, 203, 404] {
        peer.answer(status, &[("location", &elsewhere.origin)], document(&editor.id));
        assert_refused().await;
    }
    assert_eq!((elsewhere.requests(), stage.db.count("clients").await), (0, 0));
}

#[tokio::test]
async fn an_id_that_is_no_plain_url_with_a_path_is_not_fetched() {
    let (stage, peer, editor) = start().await;
    let origin = &peer.origin;
    for id in [
        origin.clone(),
        format!("{origin}/"),
        format!("{origin}/a#b"),
        format!("{origin}/a/../b"),
        format!("{origin}/%2e/b"),
        origin.replace("//", "//a:b@") + "/a",
    ] {
        stage.browser.get(&editor.url(&[("client_id", &id)])).await.assert_dead_end(UNFIT);
    }
    assert_eq!(peer.requests(), 0);
}

#[tokio::test]
async fn a_host_that_is_not_public_is_not_called_unless_it_is_listed() {
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    let stage = Stage::binary(&format!(
        "{OPEN_TO_STRANGERS}\noauth.client_hosts = '127.0.0.1:{}'",
        port ^ 1
    ))
    .await;
    for (start, cause) in [
        ("https://127.0.0.1", "not at a public address"),
        ("https://localhost", "not at a public address"),
        ("http://127.0.0.1", "must be an https URL"),
    ] {
        let id = format!("{start}:{port}/client.json");
        stage.browser.get(&stage.tool.url(&[("client_id", &id)])).await.assert_dead_end(UNFIT);
        assert!(stage.process().line_with(&id).await.contains(cause), "{id}");
    }
    listener.set_nonblocking(true).unwrap();
    assert!(listener.accept().is_err());
}

#[tokio::test]
async fn fetches_are_limited() {
    let (stage, peer, editor) = start().await;
    peer.answer(404, &[], "");
    for _ in 0..30 {
        stage.browser.get(&editor.url(&[])).await.assert_status(400);
    }
    stage.browser.get(&editor.url(&[])).await.assert_status(429);
    assert_eq!(peer.requests(), 30);
}
