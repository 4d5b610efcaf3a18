//! The certificates that an SMTP server's may come from.

use anyhow::{Context, Result};
use lettre::transport::smtp::client::{Certificate, CertificateStore, TlsParameters};

/// Trusts the bundled roots and the system's. lettre would take only the system's, which a bare
/// container lacks, and which `SSL_CERT_FILE` may narrow to one private CA.
pub fn parameters(host: &str) -> Result<TlsParameters> {
    let builder = |store| TlsParameters::builder(host.into()).certificate_store(store);
    let system = rustls_native_certs::load_native_certs().certs.into_iter();
    system
        .filter_map(|root| Certificate::from_der(root.to_vec()).ok())
        // One unusable root would fail the whole set.
        .filter(|root| {
            builder(CertificateStore::None).add_root_certificate(root.clone()).build().is_ok()
        })
        .fold(builder(CertificateStore::WebpkiRoots), |all, root| all.add_root_certificate(root))
        .build()
        .context("cannot set up TLS for `smtp.url`")
}
