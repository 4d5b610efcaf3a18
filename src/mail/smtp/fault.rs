//! What can go wrong in an SMTP dialogue, and what the operator is told of it.

use std::error::Error;
use std::time::Duration;

use lettre::transport::smtp;

use super::endpoint::Encryption;
use super::refusal::Refusal;
use super::step::Step;
use crate::mail::Undelivered;

pub enum Fault {
    Failed(Step, smtp::Error),
    Silent(Step, Duration),
    NoStartTls,
    SenderNeedsUtf8,
    RecipientNeedsUtf8,
    ContentNeeds8Bit,
    CalledOff,
}

impl Fault {
    pub fn blames_hello(&self) -> bool {
        let Self::Failed(step, error) = self else { return false };
        refusal(error).is_some_and(|refusal| refusal.blames_hello(*step))
    }

    pub fn explain(&self, encryption: Encryption) -> Undelivered {
        let reason = match self {
            Self::Failed(step, error) => return explain_failure(*step, error, encryption),
            Self::Silent(Step::Greeting, limit) => {
                format!("the SMTP server did not answer in {limit:?}. {}", port_advice(encryption))
            }
            Self::Silent(step, limit) => {
                format!("the SMTP server did not answer {} in {limit:?}", step.name())
            }
            Self::NoStartTls => "the SMTP port and TLS mode do not match: the server does not offer \
                STARTTLS there. Check the port in `smtp.url`, which is usually 587 with ?tls=required"
                .into(),
            Self::SenderNeedsUtf8 => {
                "the SMTP server lacks SMTPUTF8. Set `smtp.from` to an ASCII address".into()
            }
            Self::RecipientNeedsUtf8 => {
                return Undelivered::for_good(
                    "the SMTP server lacks SMTPUTF8, which the recipient's address needs",
                );
            }
            Self::ContentNeeds8Bit => {
                "the SMTP server lacks 8BITMIME, which this mail needs. Set `smtp.url` to another".into()
            }
            Self::CalledOff => "the server stopped before the mail was handed over".into(),
        };
        Undelivered::for_now(reason)
    }
}

fn refusal(error: &smtp::Error) -> Option<Refusal> {
    let text = error.source().map(ToString::to_string).unwrap_or_default();
    Some(Refusal::new(error.status()?.into(), &text))
}

fn explain_failure(step: Step, error: &smtp::Error, encryption: Encryption) -> Undelivered {
    // PostgreSQL cannot store a NUL, and a line break would forge a line of the log.
    let (name, said) = (step.name(), error.to_string().replace(char::is_control, " "));
    let trust =
        "The certificate must name the host in `smtp.url`. For a private CA, set SSL_CERT_FILE";
    let about_certificate = said.contains("certificate");
    Undelivered::for_now(match (step, refusal(error)) {
        (Step::StartTls, _) => format!(
            "STARTTLS failed, so nothing was sent ({said}). {}. To do without encryption, put \
             ?tls=none in `smtp.url`",
            if about_certificate { trust } else { "Check the SMTP server's TLS" }
        ),
        (_, Some(refusal)) => {
            let refused = format!("the SMTP server refused {name} ({said})");
            if refusal.is_final(step) {
                return Undelivered::for_good(refused);
            } else if error.is_transient() {
                refused
            } else {
                format!("{refused}. {}", remedy(step, &refusal))
            }
        }
        (Step::Greeting, None) if about_certificate => {
            format!("cannot connect to the SMTP server ({said}). {trust}")
        }
        (Step::Greeting, None)
            if said.contains("refused") || said.contains("lookup") || error.is_timeout() =>
        {
            format!("cannot connect to the server in `smtp.url` ({said})")
        }
        (Step::Greeting, None) => format!("{said}. {}", port_advice(encryption)),
        (Step::Login, None) if error.is_client() => {
            "the SMTP server offers no PLAIN or LOGIN login \
            on this connection. In `smtp.url`, use TLS, or remove the user and password"
                .into()
        }
        (_, None) => format!("the SMTP connection broke at {name} ({said})"),
    })
}

fn remedy(step: Step, refusal: &Refusal) -> &'static str {
    if step == Step::Login || refusal.asks_for_login() {
        "Check the user and password in `smtp.url`; if the server wants STARTTLS, add ?tls=required"
    } else if refusal.blames_hello(step) {
        "Check that it serves this machine. A path in `smtp.url` sets the name given in EHLO"
    } else {
        "Check that the account in `smtp.url` may send from `smtp.from` to anyone, and has quota left"
    }
}

fn port_advice(encryption: Encryption) -> &'static str {
    if encryption == Encryption::Implicit {
        "The SMTP port and TLS mode may not match: smtps:// starts with TLS and usually needs \
         port 465. For port 587, set `smtp.url` to smtp://host:587?tls=required"
    } else {
        "The SMTP port and TLS mode may not match: a port that starts with TLS, usually 465, \
         needs smtps:// in `smtp.url`"
    }
}
