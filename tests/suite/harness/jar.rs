//! A browser's cookies. They go by path and lapse by the test's clock.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use tower_cookies::Cookie;

use super::clock::TestClock;

#[derive(Clone)]
pub struct Jar {
    clock: TestClock,
    cookies: Arc<Mutex<BTreeMap<String, Kept>>>,
}

struct Kept {
    cookie: Cookie<'static>,
    until: Option<SystemTime>,
}

impl Jar {
    pub(super) fn new(clock: TestClock) -> Self {
        Self { clock, cookies: Arc::default() }
    }

    /// Takes a `Set-Cookie` line, such as `name=value`.
    pub fn set(&self, line: &str) {
        let cookie = Cookie::parse(line.to_owned()).expect("a cookie");
        let until = cookie.max_age().map(|age| self.clock.now() + age);
        let until = until.or(cookie.expires_datetime().map(Into::into));
        self.cookies.lock().unwrap().insert(cookie.name().into(), Kept { cookie, until });
    }

    pub fn get(&self, name: &str) -> Option<String> {
        self.live().iter().find(|cookie| cookie.name() == name).map(|cookie| cookie.value().into())
    }

    /// Every cookie, as a line that [`Jar::set`] takes.
    pub fn lines(&self) -> Vec<String> {
        self.live().iter().map(Cookie::to_string).collect()
    }

    /// The `Cookie` header for a request to `path`.
    pub(super) fn header(&self, path: &str) -> Option<String> {
        let sent = self.live().into_iter().filter(|c| path.starts_with(c.path().unwrap_or("/")));
        let pairs: Vec<_> = sent.map(|cookie| cookie.stripped().to_string()).collect();
        (!pairs.is_empty()).then(|| pairs.join("; "))
    }

    fn live(&self) -> Vec<Cookie<'static>> {
        let cookies = self.cookies.lock().unwrap();
        let live = cookies.values().filter(|kept| kept.until.is_none_or(|t| t > self.clock.now()));
        live.map(|kept| kept.cookie.clone()).collect()
    }
}
