//! The Caddyfile of the Compose file, in front of Vestibule itself.

use super::site::{Proxy, reserve_port};
use crate::harness::*;

const CADDYFILE: &str = include_str!("../../../../../deploy/Caddyfile");

#[tokio::test]
async fn caddy_serves_the_pages_and_names_the_real_client() {
    let reserved = reserve_port();
    let address = reserved.local_addr().unwrap();
    let url = format!("http://localhost:{}", address.port());
    let server = TestServer::with("trusted_proxies = ['127.0.0.1']").await;
    let block = (CADDYFILE.replace("{$DOMAIN} {", &format!("{url} {{\nbind 127.0.0.1")))
        .replace("{$UPSTREAM:vestibule:3000}", &server.address().to_string());
    let _caddy = Proxy::Caddy.spawn(server.folder(), address, &block);
    let client = server.anonymous().with_header("x-forwarded-for", "203.0.113.9");
    let asks = async || client.get(&format!("{url}/login")).attempt().await;
    eventually("Caddy to answer", asks).await.assert_status(200);
    server.verified_user(ADA).await;

    let body = json!({ "email": ADA, "password": PASSWORD });
    client.post(&format!("{url}/api/auth/login"), body).await.assert_status(200);

    assert!(!server.db.dump().await.contains("203.0.113.9"));
}
