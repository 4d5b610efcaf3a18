//! One SMTP connection, step by step. lettre's own transport neither limits a step nor says which
//! one failed.

use std::fmt::Display;
use std::time::Duration;

use lettre::Address;
use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS};
use lettre::transport::smtp::client::{AsyncSmtpConnection, TlsParameters};
use lettre::transport::smtp::extension::{ClientId, Extension, MailBodyParameter, MailParameter};
use lettre::transport::smtp::{self, commands};

use super::endpoint::{Endpoint, Login};
use super::fault::Fault;
use super::step::Step;
use crate::mail::Patience;

/// By then the outcome is known, so this wait is only a courtesy.
const QUIT: Duration = Duration::from_secs(1);

pub struct Dialogue<'a> {
    connection: AsyncSmtpConnection,
    patience: Patience<'a>,
}

impl<'a> Dialogue<'a> {
    pub async fn open(
        endpoint: &Endpoint,
        implicit_tls: Option<TlsParameters>,
        hello: &ClientId,
        patience: Patience<'a>,
    ) -> Result<Self, Fault> {
        let server = (endpoint.host.as_str(), endpoint.port);
        // A dead address leaves time for the host's next one.
        let per_address = Some(patience.greeting / 2);
        let opening =
            AsyncSmtpConnection::connect_tokio1(server, per_address, hello, implicit_tls, None);
        Ok(Self { connection: within(patience, Step::Greeting, opening).await?, patience })
    }

    pub fn offers(&self, extension: Extension) -> bool {
        self.connection.server_info().supports_feature(extension)
    }

    pub fn is_encrypted(&self) -> bool {
        self.connection.is_encrypted()
    }

    /// A failure leaves no connection to go on with.
    pub async fn start_tls(mut self, tls: TlsParameters, hello: &ClientId) -> Result<Self, Fault> {
        within(self.patience, Step::StartTls, self.connection.starttls(tls, hello)).await?;
        Ok(self)
    }

    pub async fn log_in(&mut self, login: &Login) -> Result<(), Fault> {
        let credentials = Credentials::new(login.user.clone(), login.password.expose().into());
        let logging_in = self.connection.auth(DEFAULT_MECHANISMS, &credentials);
        within(self.patience, Step::Login, logging_in).await.map(drop)
    }

    /// Names the sender and, given a mail, its recipient, up to the invitation to send the content.
    pub async fn announce(
        &mut self,
        from: &Address,
        mail: Option<(&Address, &[u8])>,
    ) -> Result<(), Fault> {
        let is_ascii = |address: &Address| address.user().is_ascii() && address.domain().is_ascii();
        let mut parameters = Vec::new();
        if !is_ascii(from) || mail.is_some_and(|(to, _)| !is_ascii(to)) {
            if !self.offers(Extension::SmtpUtfEight) {
                return Err(if is_ascii(from) {
                    Fault::RecipientNeedsUtf8
                } else {
                    Fault::SenderNeedsUtf8
                });
            }
            parameters.push(MailParameter::SmtpUtfEight);
        }
        if mail.is_some_and(|(_, content)| !content.is_ascii()) {
            if !self.offers(Extension::EightBitMime) {
                return Err(Fault::ContentNeeds8Bit);
            }
            parameters.push(MailParameter::Body(MailBodyParameter::EightBitMime));
        }
        self.say(Step::Sender, commands::Mail::new(Some(from.clone()), parameters)).await?;
        let Some((to, _)) = mail else { return Ok(()) };
        self.say(Step::Recipient, commands::Rcpt::new(to.clone(), Vec::new())).await?;
        self.say(Step::Data, commands::Data).await
    }

    pub async fn hand_over(&mut self, content: &[u8]) -> Result<(), Fault> {
        within(self.patience, Step::Content, self.connection.message(content)).await.map(drop)
    }

    pub async fn quit(mut self) {
        let _ = tokio::time::timeout(QUIT, self.connection.abort()).await;
    }

    async fn say(&mut self, step: Step, command: impl Display) -> Result<(), Fault> {
        within(self.patience, step, self.connection.command(command)).await.map(drop)
    }
}

async fn within<T>(
    patience: Patience<'_>,
    step: Step,
    exchange: impl Future<Output = Result<T, smtp::Error>>,
) -> Result<T, Fault> {
    let limit = match step {
        Step::Greeting => patience.greeting,
        Step::Content => Patience::CONTENT,
        _ => patience.command,
    };
    tokio::select! {
        biased;
        ended = exchange => ended.map_err(|error| Fault::Failed(step, error)),
        () = patience.timer.sleep(limit) => Err(Fault::Silent(step, limit)),
    }
}
