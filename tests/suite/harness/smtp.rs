//! A loopback SMTP server with an inbox. A test can script each step of its dialogue: a step is
//! a command's verb, `GREETING`, or `.` for the end of the content.

use std::io;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::watch;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{ServerConfig, crypto};

use super::clock::eventually;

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
    commands: Vec<Command>,
    /// A step, and the reply that it gets.
    script: Option<(&'static str, &'static str)>,
    holding: Option<&'static str>,
    released: watch::Sender<()>,
    held: usize,
}

#[derive(Clone)]
pub struct Command {
    pub line: String,
    pub encrypted: bool,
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

    /// Gives `reply` at `step`, in place of any earlier script. An empty reply hangs up.
    pub fn answer(&self, step: &'static str, reply: &'static str) {
        self.state.lock().unwrap().script = Some((step, reply));
    }

    /// Keeps every client waiting for the reply to `step`.
    pub fn hold(&self, step: &'static str) {
        self.state.lock().unwrap().holding = Some(step);
    }

    /// Waits until `count` clients have been kept waiting.
    pub async fn wait_for_held(&self, count: usize) {
        let look = async || (self.state.lock().unwrap().held >= count).then_some(());
        eventually(&format!("{count} held SMTP clients"), look).await;
    }

    /// Answers as usual from now on, except to those who are already waiting.
    pub fn behave(&self) {
        let mut state = self.state.lock().unwrap();
        (state.script, state.holding) = (None, None);
    }

    /// The same, and answers those who are waiting.
    pub fn release(&self) {
        self.behave();
        self.state.lock().unwrap().released.send_replace(());
    }

    /// Every command so far that starts with `verb`.
    pub fn heard(&self, verb: &str) -> Vec<Command> {
        let commands = &self.state.lock().unwrap().commands;
        commands.iter().filter(|command| command.line.starts_with(verb)).cloned().collect()
    }

    pub(super) fn take(&self, to: &str, subject: &str) -> Option<Mail> {
        let unread = &mut self.state.lock().unwrap().unread;
        let at = unread.iter().position(|mail| mail.to == to && mail.subject.contains(subject))?;
        Some(unread.remove(at))
    }

    async fn serve(self, mut stream: TcpStream) -> io::Result<()> {
        const GREETING: &str = "220 localhost ESMTP";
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
            self.reply(&mut stream, "GREETING", GREETING).await?;
            self.converse(&mut stream, tls == Tls::Start, false).await?;
        }
        if tls != Tls::None {
            let mut stream = acceptor().accept(stream).await?;
            if tls == Tls::Implicit {
                self.reply(&mut stream, "GREETING", GREETING).await?;
            }
            self.converse(&mut stream, false, true).await?;
        }
        Ok(())
    }

    /// Answers commands until the client starts TLS, or fails once it has left.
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
            self.state.lock().unwrap().commands.push(Command { line: line.clone(), encrypted });
            let verb = line.split(' ').next().unwrap_or_default();
            let usual = match (verb, health) {
                ("EHLO", _) if offers_tls => "250-localhost\r\n250-AUTH PLAIN\r\n250 STARTTLS",
                ("EHLO", _) => "250-localhost\r\n250-8BITMIME\r\n250-SMTPUTF8\r\n250 AUTH PLAIN",
                ("STARTTLS", _) => "220 go ahead",
                ("AUTH", _) => "235 welcome",
                ("QUIT", _) => "221 bye",
                ("RCPT", Health::Refusing(refusal)) => refusal,
                ("RCPT", _) => {
                    to = line.split(['<', '>']).nth(1).unwrap_or_default().into();
                    "250 ok"
                }
                ("DATA", _) => "354 go on",
                _ => "250 ok",
            };
            let reply = self.reply(lines.get_mut(), &line, usual).await?;
            if reply.starts_with("354") {
                let mut raw = String::new();
                loop {
                    let line = lines.next_line().await?.ok_or(io::ErrorKind::UnexpectedEof)?;
                    if line == "." {
                        break;
                    }
                    raw += &format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line));
                }
                // As on a real server, the mail is on its way before the client hears so.
                if self.scripted(".").is_none() {
                    self.state.lock().unwrap().unread.push(Mail::parse(to.clone(), raw, encrypted));
                }
                self.reply(lines.get_mut(), ".", "250 queued").await?;
            }
            if verb == "STARTTLS" && reply.starts_with("220") {
                return Ok(());
            }
            if verb == "QUIT" {
                break;
            }
        }
        Err(io::ErrorKind::ConnectionAborted.into())
    }

    fn scripted(&self, line: &str) -> Option<&'static str> {
        let (step, reply) = self.state.lock().unwrap().script?;
        line.starts_with(step).then_some(reply)
    }

    /// Answers `line` as the test has scripted, or else with `usual`.
    async fn reply(
        &self,
        stream: &mut (impl AsyncWrite + Unpin),
        line: &str,
        usual: &'static str,
    ) -> io::Result<&'static str> {
        let reply = self.scripted(line).unwrap_or(usual);
        let released = {
            let mut state = self.state.lock().unwrap();
            let is_held = state.holding.is_some_and(|step| line.starts_with(step));
            state.held += usize::from(is_held);
            is_held.then(|| state.released.subscribe())
        };
        if let Some(mut released) = released {
            released.changed().await.unwrap();
        }
        if reply.is_empty() {
            return Err(io::ErrorKind::ConnectionAborted.into());
        }
        stream.write_all(format!("{reply}\r\n").as_bytes()).await?;
        Ok(reply)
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
