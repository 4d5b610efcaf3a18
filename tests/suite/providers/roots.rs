//! Services under a private authority, which the system's store names.

use tokio::net::{TcpListener, TcpStream};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{ServerConfig, crypto};

use super::*;

const CERTIFICATE: &str = include_str!("../harness/localhost.crt");
const DAMAGED: &str = "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n\
                       -----BEGIN CERTIFICATE-----\n!!!!\n-----END CERTIFICATE-----\n";

async fn listen() -> (TcpListener, String) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("https://localhost:{}", listener.local_addr().unwrap().port());
    (listener, url)
}

/// Serves over TLS what `url` serves without.
#[expect(deprecated, reason = "ring is the provider that the product brings")]
fn front(listener: TcpListener, url: &str) {
    let chain = vec![CertificateDer::from_pem_slice(CERTIFICATE.as_bytes()).unwrap()];
    let key = PrivateKeyDer::from_pem_slice(include_bytes!("../harness/localhost.key")).unwrap();
    let config = ServerConfig::builder_with_provider(crypto::ring::default_provider().into());
    let config = config.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    let acceptor =
        TlsAcceptor::from(std::sync::Arc::new(config.with_single_cert(chain, key).unwrap()));
    let behind = url.trim_start_matches("http://").to_owned();
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            let (greeting, behind) = (acceptor.accept(stream), TcpStream::connect(behind.clone()));
            tokio::spawn(async {
                tokio::io::copy_bidirectional(&mut greeting.await?, &mut behind.await?).await
            });
        }
    });
}

/// Google's token endpoint is behind TLS. The store is changed after the start, which reads none.
async fn start(store: Option<&str>, settings: &str) -> Stage {
    let (listener, url) = listen().await;
    let stage = Stage::binary(&format!("google.token_url = '{url}/token'\n{settings}")).await;
    front(listener, &stage.issuer.url);
    let path = stage.folder().join("trusted.crt");
    match store {
        Some(store) => std::fs::write(path, store).unwrap(),
        None => std::fs::remove_file(path).unwrap(),
    }
    stage
}

#[tokio::test]
async fn providers_and_stripe_are_trusted_through_a_store_that_is_partly_damaged() {
    let (stripe, (listener, url)) = (crate::billing::stand_in::StandIn::start(), listen().await);
    front(listener, &stripe.url);
    let settings = crate::billing::settings(&url, "60s");
    let stage = start(Some(&format!("{DAMAGED}{CERTIFICATE}")), &settings).await;

    stage.signed_in("google", &vouched(ADA)).await;

    assert_eq!(stage.db.column("SELECT detail FROM billing_audit").await, ["no Stripe customer"]);
}

#[tokio::test]
async fn a_missing_or_useless_store_fails_only_the_calls_that_needed_it() {
    for store in [None, Some(DAMAGED)] {
        let stage = start(store, "").await;
        stage.sign_in(&stage.browser(), "google", &vouched(ADA)).await.assert_status(503);
        stage.process().line_with("invalid peer certificate").await;
        stage.signed_in("github", &vouched(ADA)).await;
    }
}
