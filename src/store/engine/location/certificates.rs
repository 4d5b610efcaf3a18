//! What PostgreSQL's certificate is checked against. sqlx adds the public authorities to it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use rustls::client::WebPkiServerVerifier;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::{CertificateError, DigitallySignedStruct, RootCertStore, SignatureScheme};
use sqlx::postgres::PgConnectOptions;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio_rustls::{TlsConnector, rustls};

use crate::config::{FileLimit, Roots};

/// The file for sqlx's `sslrootcert`, unless it has the certificates already.
pub fn file_of(roots: &Roots) -> Result<Option<PathBuf>> {
    let of_psql = || Some(std::env::home_dir()?.join(".postgresql/root.crt"));
    let of_system = || openssl_probe::probe().cert_file;
    let is_usable = |path: &PathBuf| read(path).is_ok();
    let found = match roots {
        Roots::Inline(_) => return Ok(None),
        Roots::File(path) => return read(path).map(|_| Some(path.clone())),
        Roots::System => of_system().filter(is_usable),
        Roots::Unset => of_psql().filter(is_usable).or_else(|| of_system().filter(is_usable)),
    };
    // With no file at all, sqlx would look for one named `system`.
    Ok(found.or_else(|| Some(if cfg!(windows) { "NUL" } else { "/dev/null" }.into())))
}

fn read(path: &Path) -> Result<Vec<CertificateDer<'static>>> {
    let found = FileLimit::CERTIFICATES.read(path).map_err(Into::into).and_then(|pem| parse(&pem));
    found.with_context(|| {
        format!("cannot use {}; `sslrootcert` must name the CA's PEM file", path.display())
    })
}

fn parse(pem: &[u8]) -> Result<Vec<CertificateDer<'static>>> {
    let found: Vec<_> = CertificateDer::pem_slice_iter(pem).collect::<Result<_, _>>()?;
    let (good, bad) = RootCertStore::empty().add_parsable_certificates(found.iter().cloned());
    ensure!(good > 0 && bad == 0, "it holds no certificate, or a broken one");
    Ok(found)
}

fn fault_in(error: &sqlx::Error) -> Option<&CertificateError> {
    let sqlx::Error::Io(error) = error else { return None };
    match error.get_ref()?.downcast_ref()? {
        rustls::Error::InvalidCertificate(fault) => Some(fault),
        _ => None,
    }
}

/// rustls has no variant of its own for this.
fn is_authority(fault: &CertificateError) -> bool {
    fault.to_string().contains("CaUsedAsEndEntity")
}

pub fn remedy(error: &sqlx::Error) -> Option<&'static str> {
    use CertificateError::*;
    Some(match fault_in(error)? {
        UnknownIssuer | BadSignature => "set `sslrootcert` to the file of the server's CA",
        NotValidForName | NotValidForNameContext { .. } => {
            "use a host that is among the certificate's alternative names"
        }
        fault if is_authority(fault) => {
            "the server's certificate is a CA's own; give it one that `sslrootcert` signed"
        }
        _ => "the server needs a new certificate, of X.509 version 3",
    })
}

/// Whether the certificate that `error` refused is itself in `roots`. PostgreSQL's manual has
/// people make one that is its own authority, which libpq takes and rustls does not.
pub async fn is_pinned(error: &sqlx::Error, roots: &Roots, options: &PgConnectOptions) -> bool {
    let pins = match roots {
        _ if !fault_in(error).is_some_and(is_authority) => return false,
        Roots::File(path) => read(path),
        Roots::Inline(pem) => parse(pem.as_bytes()),
        Roots::Unset | Roots::System => return false,
    };
    let Ok(pins) = pins else { return false };
    shake_hands(pins, options).await.is_ok()
}

#[expect(deprecated, reason = "sqlx, whose handshake this stands in for, uses ring too")]
async fn shake_hands(pins: Vec<CertificateDer<'static>>, options: &PgConnectOptions) -> Result<()> {
    const SSL_REQUEST: [u8; 8] = [0, 0, 0, 8, 0x04, 0xd2, 0x16, 0x2f];
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(pins.iter().cloned());
    let ring = Arc::new(rustls::crypto::ring::default_provider());
    let usual = WebPkiServerVerifier::builder_with_provider(roots.into(), ring.clone()).build()?;
    let config = rustls::ClientConfig::builder_with_provider(ring)
        .with_safe_default_protocol_versions()?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(Pinned { pins, usual }))
        .with_no_client_auth();

    let host = options.get_host().trim_matches(['[', ']']);
    let mut stream = TcpStream::connect((host, options.get_port())).await?;
    stream.write_all(&SSL_REQUEST).await?;
    ensure!(stream.read_u8().await? == b'S');
    TlsConnector::from(Arc::new(config)).connect(host.to_owned().try_into()?, stream).await?;
    Ok(())
}

/// Takes exactly the listed certificates, from a server that proves it has the key.
#[derive(Debug)]
struct Pinned {
    pins: Vec<CertificateDer<'static>>,
    usual: Arc<WebPkiServerVerifier>,
}

impl ServerCertVerifier for Pinned {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        _: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let is_listed = self.pins.iter().any(|pin| pin == certificate);
        is_listed.then(ServerCertVerified::assertion).ok_or(CertificateError::UnknownIssuer.into())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        self.usual.verify_tls12_signature(message, certificate, signed)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        self.usual.verify_tls13_signature(message, certificate, signed)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.usual.supported_verify_schemes()
    }
}
