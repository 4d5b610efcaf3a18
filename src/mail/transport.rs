//! Hands mail to an SMTP server or, with none set, to the console and a folder.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use lettre::message::{Mailbox, MultiPart};
use lettre::{Address, Message};

use super::letters::Wording;
use super::smtp::Relay;
use super::{Mail, Patience, Undelivered, render};
use crate::config::{Brand, Settings, Site};
use crate::crypto::create_private_dir;

pub struct Mailer {
    route: Route,
    from: Mailbox,
    brand: Brand,
    site: Site,
}

enum Route {
    Smtp(Box<Relay>),
    Folder(PathBuf),
}

impl Mailer {
    pub fn new(settings: &Settings) -> Result<Self> {
        let site = settings.site();
        let route = match &settings.smtp.url {
            Some(url) => Route::Smtp(Box::new(Relay::new(url, site.public.url())?)),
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

    /// The SMTP server, if one is set.
    pub fn relay(&self) -> Option<&Relay> {
        match &self.route {
            Route::Smtp(relay) => Some(relay),
            Route::Folder(_) => None,
        }
    }

    /// `call_off` ends it early, unless the mail may already have been taken.
    pub async fn send(
        &self,
        mail: &Mail,
        patience: Patience<'_>,
        call_off: impl Future<Output = ()>,
    ) -> Result<(), Undelivered> {
        let wording = mail.letter.wording(self.site.public.as_str(), &self.brand.name);
        let (to, content) = self.compose(mail, &wording).map_err(Undelivered::for_good)?;
        match &self.route {
            Route::Smtp(relay) => {
                relay.send(&self.from.email, Some((&to, &content)), patience, call_off).await
            }
            Route::Folder(folder) => {
                let path = folder.join(format!("{}-{}.eml", patience.timer.now().0, mail.id));
                let draft = path.with_extension("tmp");
                create_private_dir(folder).map_err(Undelivered::for_now)?;
                tokio::fs::write(&draft, content).await.map_err(Undelivered::for_now)?;
                tokio::fs::rename(&draft, &path).await.map_err(Undelivered::for_now)?;
                let text = render::text(&wording, &self.brand);
                let heading = format!("Mail to {}: {}", mail.to, wording.subject);
                let _ = writeln!(
                    std::io::stdout(),
                    "\n=== {heading}\n\n{text}=== {}\n",
                    path.display()
                );
                Ok(())
            }
        }
    }

    /// Goes the way of a mail as far as naming the sender.
    pub async fn probe(&self, patience: Patience<'_>) -> Result<(), Undelivered> {
        let Some(relay) = self.relay() else { return Ok(()) };
        relay.send(&self.from.email, None, patience, std::future::pending()).await
    }

    /// The recipient and the content.
    fn compose(&self, mail: &Mail, wording: &Wording) -> Result<(Address, Vec<u8>)> {
        let to = Address::new(mail.to.local_part(), mail.to.ascii_domain())?;
        let text = render::text(wording, &self.brand);
        let html = render::html(wording, &self.brand, self.site.public.as_str());
        let message = Message::builder()
            .from(self.from.clone())
            .to(to.clone().into())
            .subject(&wording.subject)
            .message_id(Some(format!("<{}@{}>", mail.id, self.from.email.domain())))
            .multipart(MultiPart::alternative_plain_html(text, html))?;
        Ok((to, message.formatted()))
    }
}
