//! Hands mail to an SMTP server or, with none set, to the console and a folder.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use lettre::message::{Mailbox, MultiPart};
use lettre::transport::smtp;
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use super::{Mail, render};
use crate::config::{Brand, Settings, Site};
use crate::crypto::create_private_dir;
use crate::domain::Timestamp;

pub struct Mailer {
    route: Route,
    from: Mailbox,
    brand: Brand,
    site: Site,
}

enum Route {
    Smtp { transport: Box<AsyncSmtpTransport<Tokio1Executor>>, implicit_tls: bool },
    Folder(PathBuf),
}

/// Why a mail did not leave, in words for the operator.
#[derive(Debug, thiserror::Error)]
#[error("{reason}")]
pub struct Undelivered {
    pub reason: String,
    /// This mail will never be taken, however often it is offered.
    pub permanent: bool,
}

impl Undelivered {
    fn for_now(reason: impl ToString) -> Self {
        Self { reason: reason.to_string(), permanent: false }
    }
}

impl Mailer {
    /// lettre's own time-out covers only the TCP connect.
    pub const DEADLINE: Duration = Duration::from_secs(15);

    pub fn new(settings: &Settings) -> Result<Self> {
        let site = settings.site();
        let route = match &settings.smtp.url {
            Some(url) => {
                let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(url.expose().trim());
                // The parser's own message could quote the password.
                let builder = builder.map_err(|_| {
                    anyhow!(
                        "setting `smtp.url`: write smtps://user:password@host for implicit TLS, \
                         smtp://user:password@host?tls=required for STARTTLS, or smtp://host:25"
                    )
                })?;
                let implicit_tls = url.expose().trim().starts_with("smtps:");
                Route::Smtp { transport: Box::new(builder.build()), implicit_tls }
            }
            None => {
                ensure!(
                    site.is_loopback(),
                    "setting `smtp.url` is required when `public_url` is not on this machine: \
                     without it nobody could receive a code"
                );
                Route::Folder(settings.data_dir.join("mail"))
            }
        };
        let host = site.public.url().domain().unwrap_or("localhost");
        let from = settings.smtp.from.clone().unwrap_or_else(|| format!("no-reply@{host}"));
        let mut from: Mailbox = from
            .parse()
            .context("setting `smtp.from`: write it like \"Acme <no-reply@example.com>\"")?;
        from.name.get_or_insert_with(|| settings.brand.name.clone());
        Ok(Self { route, from, brand: settings.brand.clone(), site })
    }

    pub async fn send(&self, mail: &Mail, now: Timestamp) -> Result<(), Undelivered> {
        let text = render::text(&mail.letter, &self.brand);
        let message = (self.compose(mail, text.clone()))
            .map_err(|error| Undelivered { reason: error.to_string(), permanent: true })?;
        match &self.route {
            Route::Smtp { transport, implicit_tls } => {
                converse(transport.send(message), *implicit_tls).await
            }
            Route::Folder(folder) => {
                let path = folder.join(format!("{}-{}.eml", now.0, mail.id));
                let draft = path.with_extension("tmp");
                create_private_dir(folder).map_err(Undelivered::for_now)?;
                tokio::fs::write(&draft, message.formatted())
                    .await
                    .map_err(Undelivered::for_now)?;
                tokio::fs::rename(&draft, &path).await.map_err(Undelivered::for_now)?;
                let heading = format!("Mail to {}: {}", mail.to, mail.letter.subject);
                let _ = writeln!(
                    std::io::stdout(),
                    "\n=== {heading}\n\n{text}=== {}\n",
                    path.display()
                );
                Ok(())
            }
        }
    }

    /// Connects and logs in, but sends nothing.
    pub async fn probe(&self) -> Result<(), Undelivered> {
        let Route::Smtp { transport, implicit_tls } = &self.route else { return Ok(()) };
        converse(transport.test_connection(), *implicit_tls).await
    }

    fn compose(&self, mail: &Mail, text: String) -> Result<Message> {
        let to = Address::new(mail.to.local_part(), mail.to.ascii_domain())?;
        let html = render::html(&mail.letter, &self.brand, self.site.public.as_str());
        Ok(Message::builder()
            .from(self.from.clone())
            .to(to.into())
            .subject(&mail.letter.subject)
            .message_id(Some(format!("<{}@{}>", mail.id, self.from.email.domain())))
            .multipart(MultiPart::alternative_plain_html(text, html))?)
    }
}

async fn converse<T>(
    exchange: impl Future<Output = Result<T, smtp::Error>>,
    implicit_tls: bool,
) -> Result<(), Undelivered> {
    match tokio::time::timeout(Mailer::DEADLINE, exchange).await {
        Ok(ended) => ended.map(drop).map_err(|error| explain(&error, implicit_tls)),
        Err(_) => Err(Undelivered::for_now(format!(
            "the SMTP server did not answer. {}",
            tls_advice(implicit_tls)
        ))),
    }
}

fn explain(error: &smtp::Error, implicit_tls: bool) -> Undelivered {
    let said = error.to_string();
    match error.status().map(u16::from) {
        // These are permanent to SMTP, but the mail can go once the settings are mended.
        Some(530 | 534 | 535 | 538) => Undelivered::for_now(format!(
            "the SMTP server refused the login ({said}). Check the user and password in \
             `smtp.url`; if the server wants STARTTLS, add ?tls=required"
        )),
        Some(_) => Undelivered { reason: said, permanent: error.is_permanent() },
        None if said.contains("SMTPUTF8") => Undelivered { reason: said, permanent: true },
        None if said.contains("STARTTLS") => Undelivered::for_now(
            "the SMTP port and TLS mode do not match: the server does not offer STARTTLS there. \
             Check the port in `smtp.url`, which is usually 587 with ?tls=required",
        ),
        None if said.contains("certificate") || said.contains("refused") => {
            Undelivered::for_now(format!("cannot connect to the server in `smtp.url` ({said})"))
        }
        None => Undelivered::for_now(format!("{said}. {}", tls_advice(implicit_tls))),
    }
}

fn tls_advice(implicit_tls: bool) -> &'static str {
    if implicit_tls {
        "The SMTP port and TLS mode may not match: smtps:// starts with TLS and usually needs \
         port 465. For port 587, set `smtp.url` to smtp://host:587?tls=required"
    } else {
        "The SMTP port and TLS mode may not match: a port that starts with TLS, usually 465, \
         needs smtps:// in `smtp.url`"
    }
}
