//! A reply, and what can be asserted of it. Each assertion hands the reply on.

use reqwest::header::{HeaderMap, SET_COOKIE};
use serde_json::Value;
use tower_cookies::Cookie;
use url::Url;

#[derive(Clone, Debug)]
pub struct Reply {
    pub url: Url,
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl Reply {
    #[track_caller]
    pub fn assert_status(self, status: u16) -> Self {
        let (path, location) = (self.url.path(), self.header("location").unwrap_or_default());
        assert_eq!(self.status, status, "{path} answered {location}{}", self.text);
        self
    }

    /// The status, and exactly this JSON.
    #[track_caller]
    pub fn assert(self, status: u16, body: Value) -> Self {
        assert_eq!((self.status, self.json()), (status, body), "from {}", self.url.path());
        self
    }

    /// The status, and the `code` of an error in JSON.
    #[track_caller]
    pub fn assert_code(self, status: u16, code: &str) -> Self {
        let reply = self.assert_status(status);
        assert_eq!(reply.string("/code"), code);
        reply
    }

    #[track_caller]
    pub fn assert_redirect(self, location: &str) -> Self {
        assert_eq!(self.location(), location);
        self
    }

    #[track_caller]
    pub fn assert_contains(self, text: &str) -> Self {
        assert!(self.text.contains(text), "no {text:?} in {} {}", self.status, self.text);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        let kind = self.header("content-type").unwrap_or_default();
        assert!(kind.contains("json"), "not JSON: {} {kind} {}", self.status, self.text);
        serde_json::from_str(&self.text).expect("valid JSON")
    }

    /// The string at a JSON pointer, such as `/user/email`.
    #[track_caller]
    pub fn string(&self, pointer: &str) -> String {
        match self.json().pointer(pointer) {
            Some(Value::String(text)) => text.clone(),
            _ => panic!("no string at {pointer} in {} {}", self.status, self.text),
        }
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(|value| value.to_str().unwrap())
    }

    #[track_caller]
    pub fn location(&self) -> &str {
        let Some(location) = self.header("location") else {
            panic!("not a redirect: {} {}", self.status, self.text)
        };
        location
    }

    /// The cookie of that name that this reply sets or clears.
    pub fn cookie(&self, name: &str) -> Option<Cookie<'static>> {
        let lines = self.headers.get_all(SET_COOKIE).iter();
        let mut cookies = lines.map(|line| Cookie::parse(line.to_str().unwrap()).unwrap());
        cookies.find(|cookie| cookie.name() == name).map(Cookie::into_owned)
    }
}

/// For requests that raced, when it does not matter which of them won.
pub fn sorted_statuses(replies: &[Reply]) -> Vec<u16> {
    let mut statuses: Vec<_> = replies.iter().map(|reply| reply.status).collect();
    statuses.sort_unstable();
    statuses
}
