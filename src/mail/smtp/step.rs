//! The steps of an SMTP dialogue.

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    /// Connecting, the server's greeting, and EHLO.
    Greeting,
    StartTls,
    Login,
    Sender,
    Recipient,
    Data,
    Content,
}

impl Step {
    pub fn name(self) -> &'static str {
        match self {
            Self::Greeting => "the greeting",
            Self::StartTls => "STARTTLS",
            Self::Login => "the login",
            Self::Sender => "the sender",
            Self::Recipient => "the recipient",
            Self::Data | Self::Content => "the mail",
        }
    }
}
