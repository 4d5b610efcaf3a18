//! What went wrong with a form, and the ways in which a page's work ends.

use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};

use crate::captcha::Unsolved;
use crate::flows;
use crate::flows::records::proofs::Unproved;
use crate::flows::records::sessions::{Lapsed, Rejected};
use crate::web::fault::Fault;
use crate::words::{Phrase, t};

pub type Reply = Result<Response, Stop>;

pub enum Stop {
    /// Show the form again.
    Problems(Box<Problems>),
    /// This visitor belongs on another page.
    Elsewhere(Box<Response>),
}

#[derive(Default)]
pub struct Problems {
    pub status: StatusCode,
    pub headers: HeaderMap,
    /// A message about the form as a whole.
    pub general: Option<Phrase>,
    pub fields: Vec<(&'static str, Phrase)>,
    /// The form was held back for want of a solved captcha.
    pub lacks_captcha: bool,
}

impl Problems {
    pub fn general(message: Phrase) -> Self {
        Self { status: StatusCode::BAD_REQUEST, general: Some(message), ..Self::default() }
    }

    pub fn at(field: &'static str, message: Phrase) -> Self {
        let fields = vec![(field, message)];
        Self { status: StatusCode::BAD_REQUEST, fields, ..Self::default() }
    }

    pub fn deactivated() -> Self {
        Self { status: StatusCode::FORBIDDEN, ..Self::general(t!("deactivated")) }
    }

    pub fn any(&self) -> bool {
        self.status != StatusCode::OK
    }

    /// Keeps the problems of a field that failed, so that all can be shown at once.
    pub fn gather<T>(&mut self, parsed: Result<T, Self>) -> Option<T> {
        parsed
            .map_err(|found| {
                self.status = found.status;
                self.fields.extend(found.fields);
            })
            .ok()
    }

    /// Both values, or the problems of either.
    pub fn both<A, B>(a: Result<A, Self>, b: Result<B, Self>) -> Result<(A, B), Self> {
        let mut problems = Self::default();
        problems.gather(a).zip(problems.gather(b)).ok_or(problems)
    }
}

impl From<Fault> for Problems {
    fn from(fault: Fault) -> Self {
        let (status, headers) = (fault.status(), fault.headers());
        let lacks_captcha = matches!(fault, Fault::Captcha(_));
        Self { status, headers, lacks_captcha, ..Self::general(phrase(&fault)) }
    }
}

fn phrase(fault: &Fault) -> Phrase {
    match fault {
        Fault::Unreadable(_) => t!("fault-cut-short"),
        Fault::WrongContentType(wanted) => t!("fault-content-type", wanted = wanted),
        Fault::TooLarge(limit) => t!("fault-too-large", kib = limit / 1024),
        Fault::TooSlow => t!("fault-too-slow"),
        Fault::ForeignOrigin => t!("fault-foreign-origin"),
        Fault::NotFound => t!("fault-not-found"),
        Fault::WrongMethod => t!("fault-wrong-method"),
        Fault::Limited(wait) => t!("fault-limited", count = wait.as_secs().div_ceil(60).max(1)),
        Fault::Unavailable => t!("fault-unavailable"),
        Fault::ProviderNotConfigured => t!("fault-no-such-provider"),
        Fault::ProviderUnavailable => t!("fault-provider-unavailable"),
        Fault::SignUpClosed => t!("sign-up-closed-to-you"),
        Fault::Captcha(Unsolved::Missing) => t!("captcha-missing"),
        Fault::Captcha(Unsolved::Refused) => t!("captcha-refused"),
        Fault::Captcha(Unsolved::Unchecked) => t!("captcha-unchecked"),
        Fault::Unapproved => t!("awaiting-lead"),
        Fault::TwoStepRequired => t!("two-step-needed"),
        Fault::NotAllowed | Fault::UnknownApp | Fault::Unauthenticated | Fault::Internal => {
            t!("fault-internal")
        }
    }
}

impl Stop {
    pub fn to(path: &str) -> Self {
        Redirect::to(path).into_response().into()
    }
}

impl From<Problems> for Stop {
    fn from(problems: Problems) -> Self {
        Self::Problems(Box::new(problems))
    }
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Problems::from(fault).into()
    }
}

impl From<flows::Error> for Stop {
    fn from(error: flows::Error) -> Self {
        Fault::from(error).into()
    }
}

/// The session ended while its request was on its way.
impl From<Rejected> for Stop {
    fn from(_: Rejected) -> Self {
        Self::to("/login")
    }
}

/// The sign-in ceased to count while its request was on its way.
impl From<Lapsed> for Stop {
    fn from(lapsed: Lapsed) -> Self {
        match lapsed {
            Lapsed::SignedOut(rejected) => rejected.into(),
            Lapsed::OneStep => Self::to("/two-step"),
            Lapsed::NotRecent => Self::to("/account/confirm"),
        }
    }
}

impl From<Unproved> for Stop {
    fn from(unproved: Unproved) -> Self {
        match unproved {
            Unproved::Deactivated => Problems::deactivated().into(),
            _ => Problems::at("code", t!("wrong-code")).into(),
        }
    }
}

impl From<Response> for Stop {
    fn from(response: Response) -> Self {
        Self::Elsewhere(Box::new(response))
    }
}
