//! The SMTP server: how it is greeted, when the connection is encrypted, and how mail reaches it.

mod dialogue;
mod endpoint;
mod fault;
mod refusal;
mod step;
mod trust;

use std::net::Ipv4Addr;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD as BASE64, Engine};
use lettre::Address;
use lettre::transport::smtp::client::TlsParameters;
use lettre::transport::smtp::extension::{ClientId, Extension};
use url::{Host, Url};

use super::{Patience, Undelivered};
use crate::config::Doubt;
use crate::domain::Secret;
use dialogue::Dialogue;
use endpoint::{Encryption, Endpoint, Login};
use fault::Fault;

/// For a server that refuses the public host's name, as some do with `localhost` or their own.
const NAMELESS: ClientId = ClientId::Ipv4(Ipv4Addr::LOCALHOST);

pub struct Relay {
    endpoint: Endpoint,
    tls: Option<TlsParameters>,
    hello: ClientId,
    login_is_exposed: AtomicBool,
}

impl Relay {
    pub fn new(url: &Secret, public_url: &Url) -> Result<Self> {
        let endpoint = Endpoint::parse(url)?;
        let uses_tls = endpoint.encryption != Encryption::None;
        let tls = uses_tls.then(|| trust::parameters(&endpoint.host)).transpose()?;
        let hello = match (&endpoint.hello, public_url.host()) {
            (Some(name), _) => ClientId::Domain(name.clone()),
            (None, Some(Host::Domain(name))) => ClientId::Domain(name.trim_end_matches('.').into()),
            (None, Some(Host::Ipv4(address))) => ClientId::Ipv4(address),
            (None, Some(Host::Ipv6(address))) => ClientId::Ipv6(address),
            (None, None) => NAMELESS,
        };
        Ok(Self { endpoint, tls, hello, login_is_exposed: AtomicBool::new(false) })
    }

    /// The parts of `smtp.url` that are ignored.
    pub fn doubts(&self) -> &[Doubt] {
        &self.endpoint.doubts
    }

    /// The warning, once the login is known to travel unencrypted.
    pub fn exposure(&self) -> Option<Doubt> {
        let (cause, remedy) = match self.endpoint.encryption {
            Encryption::None => {
                ("`smtp.url` has tls=none", "Remove that, unless the way to the server is private.")
            }
            _ => (
                "the server offers no STARTTLS",
                "In `smtp.url`, use smtps:// or ?tls=required, with a port that has TLS.",
            ),
        };
        let reading = format!("the SMTP password is sent in clear text, because {cause}");
        self.login_is_exposed.load(Ordering::Relaxed).then_some(Doubt { reading, remedy })
    }

    /// Warns now if the login would travel unencrypted. It may ask the server, but never logs in.
    pub async fn check_exposure(&self, patience: Patience<'_>) {
        match (&self.endpoint.login, self.endpoint.encryption) {
            (Some(_), Encryption::None) => self.note_exposure(),
            (Some(_), Encryption::IfOffered) => {
                let opened = Dialogue::open(&self.endpoint, None, &self.hello, patience).await;
                // A server that cannot be reached is reported with the first mail.
                let Ok(dialogue) = opened else { return };
                if !dialogue.offers(Extension::StartTls) {
                    self.note_exposure();
                }
                dialogue.quit().await;
            }
            _ => {}
        }
    }

    /// Sends `mail`, a recipient and the content. With none, it goes as far as naming the sender.
    /// `call_off` ends it early, unless the content is on its way.
    pub async fn send(
        &self,
        from: &Address,
        mail: Option<(&Address, &[u8])>,
        patience: Patience<'_>,
        call_off: impl Future<Output = ()>,
    ) -> Result<(), Undelivered> {
        let preparing = async {
            match self.prepare(&self.hello, from, mail, patience).await {
                Err(fault) if fault.blames_hello() && self.endpoint.hello.is_none() => {
                    let again = self.prepare(&NAMELESS, from, mail, patience).await;
                    again.map_err(|second| if second.blames_hello() { fault } else { second })
                }
                prepared => prepared,
            }
        };
        let prepared = tokio::select! {
            prepared = preparing => prepared,
            () = call_off => Err(Fault::CalledOff),
        };
        let mut dialogue = prepared.map_err(|fault| self.explain(&fault))?;
        let sent = match mail {
            Some((_, content)) => dialogue.hand_over(content).await,
            None => Ok(()),
        };
        dialogue.quit().await;
        sent.map_err(|fault| self.explain(&fault))
    }

    /// All that comes before the content, and so can be repeated without repeating the mail.
    async fn prepare<'a>(
        &self,
        hello: &ClientId,
        from: &Address,
        mail: Option<(&Address, &[u8])>,
        patience: Patience<'a>,
    ) -> Result<Dialogue<'a>, Fault> {
        let mut dialogue = self.connect(hello, patience).await?;
        let announcing = async {
            if let Some(login) = &self.endpoint.login {
                if !dialogue.is_encrypted() {
                    self.note_exposure();
                }
                dialogue.log_in(login).await?;
            }
            dialogue.announce(from, mail).await
        };
        if let Err(fault) = announcing.await {
            dialogue.quit().await;
            return Err(fault);
        }
        Ok(dialogue)
    }

    async fn connect<'a>(
        &self,
        hello: &ClientId,
        patience: Patience<'a>,
    ) -> Result<Dialogue<'a>, Fault> {
        let (endpoint, tls) = (&self.endpoint, self.tls.clone());
        if endpoint.encryption == Encryption::Implicit {
            return Dialogue::open(endpoint, tls, hello, patience).await;
        }
        let dialogue = Dialogue::open(endpoint, None, hello, patience).await?;
        match tls {
            Some(tls) if dialogue.offers(Extension::StartTls) => {
                dialogue.start_tls(tls, hello).await
            }
            _ if endpoint.encryption == Encryption::Required => {
                dialogue.quit().await;
                Err(Fault::NoStartTls)
            }
            _ => Ok(dialogue),
        }
    }

    fn note_exposure(&self) {
        let is_news = !self.login_is_exposed.swap(true, Ordering::Relaxed);
        if let Some(doubt) = self.exposure().filter(|_| is_news) {
            tracing::warn!("{}. {}", doubt.reading, doubt.remedy);
        }
    }

    fn explain(&self, fault: &Fault) -> Undelivered {
        let mut undelivered = fault.explain(self.endpoint.encryption);
        // A server may quote the line that it refuses.
        if let Some(Login { user, password }) = &self.endpoint.login {
            let password = password.expose();
            for sent in [&format!("\0{user}\0{password}"), password] {
                undelivered.reason = undelivered.reason.replace(&BASE64.encode(sent), "[password]");
            }
        }
        undelivered
    }
}
