//! Tells a refusal of one mail from a refusal of this installation.
//!
//! A 5xx means "not without a change", and the change is often the operator's to make. Servers
//! also put off their verdict on the sender until RCPT or the content, so the step does not settle
//! it. The enhanced status code (RFC 3463) mostly does, and the wording decides the rest. In doubt
//! the mail waits, since a needless retry costs less than a lost mail.

use super::step::Step;

/// These name our side, whatever the code.
const OUR_NAME: &[&str] =
    &["sender", "from address", "from header", "mail from", "sendas", "submission", "helo", "ehlo"];

/// These name our account, our address or our standing.
const OUR_STANDING: &[&str] = &[
    "relay",
    "rcpthosts",
    "auth",
    "login",
    "log in",
    "tls",
    "verif",
    "sandbox",
    "quota",
    "credit",
    "sending",
    "rate limit",
    "daily",
    "hourly",
    "too many",
    "policy",
    "not allowed",
    "your account",
    "suspended",
    "client host",
    "your ip",
    "blocked using",
    "blacklist",
    "blocklist",
    "spamhaus",
    "reputation",
    "reverse",
    "spf",
    "dkim",
    "dmarc",
];

const NO_RECIPIENT: &[&str] =
    &["no such user", "no such mailbox", "user unknown", "unknown user", "unknown recipient"];

const BAD_CONTENT: &[&str] = &["spam", "virus", "malware", "content"];

/// These count only where no status code points elsewhere.
const RECIPIENT: &[&str] = &["mailbox", "user", "recipient", "address", "known", "exist"];
const FORM: &[&str] = &["too large", "too big", "size", "malformed"];

/// A negative reply.
pub struct Refusal {
    code: u16,
    /// The subject and detail of the enhanced status code.
    status: Option<(u16, u16)>,
    /// In lower case, and without addresses, whose words anyone may choose.
    words: String,
}

impl Refusal {
    pub fn new(code: u16, text: &str) -> Self {
        let status = text.split_whitespace().next().and_then(|first| {
            let (subject, detail) = first.strip_prefix("5.")?.split_once('.')?;
            Some((subject.parse().ok()?, detail.parse().ok()?))
        });
        let words: Vec<_> =
            text.split_whitespace().filter(|word| !word.contains(['@', '/'])).collect();
        Self { code, status, words: words.join(" ").to_lowercase() }
    }

    /// Whether it refuses this recipient or this content for good.
    pub fn is_final(&self, step: Step) -> bool {
        let is_about_the_mail = matches!(step, Step::Recipient | Step::Data | Step::Content);
        if self.code < 500 || self.asks_for_login() || !is_about_the_mail || self.says(OUR_NAME) {
            return false;
        }
        match self.status {
            // The recipient's address or mailbox; the content's size or form.
            Some((1, 1..=4 | 6 | 10) | (2, 1..=3) | (3, 4) | (6, _)) => true,
            _ if self.says(OUR_STANDING) => false,
            _ if self.says(NO_RECIPIENT) => true,
            _ if step == Step::Content && self.says(BAD_CONTENT) => true,
            None | Some((0..=2, 0)) if step == Step::Recipient => self.says(RECIPIENT),
            None | Some((0..=2, 0)) => self.says(FORM),
            Some(_) => false,
        }
    }

    pub fn asks_for_login(&self) -> bool {
        matches!(self.code, 530 | 534 | 535 | 538)
    }

    /// Whether another name in EHLO might be taken.
    pub fn blames_hello(&self, step: Step) -> bool {
        self.code >= 500 && (step == Step::Greeting || self.says(&["helo", "ehlo"]))
    }

    fn says(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.words.contains(phrase))
    }
}
