//! A loopback SMTP server with an inbox.

use std::io;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{ServerConfig, crypto};

/// Self-signed for `localhost`. Nothing but these tests trusts it.
pub const CERTIFICATE: &[u8] = include_bytes!("localhost.crt");
const KEY: &[u8] = include_bytes!("localhost.key");

#[derive(Clone, Copy, Default)]
pub enum Health {
    #[default]
    Up,
    /// Hangs up at once.
    Down,
    /// Takes the connection and says nothing.
    Silent,
    /// Answers every recipient with this line.
    Refusing(&'static str),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tls {
    #[default]
    None,
    Implicit,
    Start,
}

#[derive(Debug)]
pub struct Mail {
    /// The envelope's recipient.
    pub to: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub raw: String,
    pub encrypted: bool,
}

impl Mail {
    /// The code, which stands indented on a line of its own.
    pub fn code(&self) -> String {
        let code = self.text.lines().find_map(|line| line.strip_prefix("    "));
        code.unwrap_or_else(|| panic!("no code in {}", self.text)).into()
    }

    pub fn link(&self) -> String {
        let link = self.text.lines().find(|line| line.starts_with("http"));
        link.unwrap_or_else(|| panic!("no link in {}", self.text)).into()
    }

    fn parse(to: String, raw: String, encrypted: bool) -> Self {
        let message = mail_parser::MessageParser::new().parse(&raw).expect("a MIME message");
        let subject = message.subject().unwrap_or_default().into();
        let text = message.body_text(0).unwrap_or_default().into();
        let html = message.body_html(0).unwrap_or_default().into();
        Self { to, subject, text, html, raw, encrypted }
    }
}

#[derive(Clone)]
pub struct Smtp {
    pub port: u16,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    health: Health,
    tls: Tls,
    connections: usize,
    unread: Vec<Mail>,
}

impl Smtp {
    pub(super) async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let smtp = Self { port: listener.local_addr().unwrap().port(), state: Arc::default() };
        let shared = smtp.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(shared.clone().serve(stream));
            }
        });
        smtp
    }

    pub fn set_health(&self, health: Health) {
        self.state.lock().unwrap().health = health;
    }

    pub fn set_tls(&self, tls: Tls) {
        self.state.lock().unwrap().tls = tls;
    }

    pub fn connections(&self) -> usize {
        self.state.lock().unwrap().connections
    }

    pub(super) fn take(&self, to: &str, subject: &str) -> Option<Mail> {
        let unread = &mut self.state.lock().unwrap().unread;
        let at = unread.iter().position(|mail| mail.to == to && mail.subject.contains(subject))?;
        Some(unread.remove(at))
    }

    async fn serve(self, mut stream: TcpStream) -> io::Result<()> {
        const GREETING: &[u8] = b"220 localhost ESMTP\r\n";
        stream.set_nodelay(true)?;
        let (health, tls) = {
            let mut state = self.state.lock().unwrap();
            state.connections += 1;
            (state.health, state.tls)
        };
        match health {
            Health::Down => return Ok(()),
            Health::Silent => std::future::pending().await,
            Health::Up | Health::Refusing(_) => {}
        }
        if tls != Tls::Implicit {
            stream.write_all(GREETING).await?;
            self.converse(&mut stream, tls == Tls::Start, false).await?;
        }
        if tls != Tls::None {
            let mut stream = acceptor().accept(stream).await?;
            if tls == Tls::Implicit {
                stream.write_all(GREETING).await?;
            }
            self.converse(&mut stream, false, true).await?;
        }
        Ok(())
    }

    /// Answers commands until the client leaves or starts TLS.
    async fn converse(
        &self,
        stream: impl AsyncRead + AsyncWrite + Unpin,
        offers_tls: bool,
        encrypted: bool,
    ) -> io::Result<()> {
        let mut lines = BufReader::new(stream).lines();
        let mut to = String::new();
        while let Some(line) = lines.next_line().await? {
            let health = self.state.lock().unwrap().health;
            let verb = line.split(' ').next().unwrap_or_default();
            let answer = match (verb, health) {
                ("EHLO", _) if offers_tls => "250-localhost\r\n250 STARTTLS",
                ("EHLO", _) => "250-localhost\r\n250-8BITMIME\r\n250-SMTPUTF8\r\n250 AUTH PLAIN",
                ("STARTTLS", _) => "220 go ahead",
                ("AUTH", _) => "235 welcome",
                ("QUIT", _) => "221 bye",
                ("RCPT", Health::Refusing(refusal)) => refusal,
                ("RCPT", _) => {
                    to = line.split(['<', '>']).nth(1).unwrap_or_default().into();
                    "250 ok"
                }
                ("DATA", _) => {
                    lines.get_mut().write_all(b"354 go on\r\n").await?;
                    let mut raw = String::new();
                    while let Some(line) = lines.next_line().await?.filter(|line| line != ".") {
                        raw += &format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line));
                    }
                    self.state.lock().unwrap().unread.push(Mail::parse(to.clone(), raw, encrypted));
                    "250 queued"
                }
                _ => "250 ok",
            };
            lines.get_mut().write_all(format!("{answer}\r\n").as_bytes()).await?;
            if matches!(verb, "STARTTLS" | "QUIT") {
                break;
            }
        }
        Ok(())
    }
}

#[expect(deprecated, reason = "ring is the provider that the product brings")]
fn acceptor() -> TlsAcceptor {
    let chain = vec![CertificateDer::from_pem_slice(CERTIFICATE).unwrap()];
    let config = ServerConfig::builder_with_provider(crypto::ring::default_provider().into())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(chain, PrivateKeyDer::from_pem_slice(KEY).unwrap());
    Arc::new(config.unwrap()).into()
}
