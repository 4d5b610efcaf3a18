//! An HTTP client for one server. It follows no redirect by itself, and never leaves loopback.

use std::sync::{Arc, LazyLock, Mutex};

use futures_util::future::BoxFuture;
use reqwest::header::{COOKIE, HeaderMap, HeaderName, HeaderValue, ORIGIN, SET_COOKIE};
use reqwest::{Method, redirect};
use serde_json::Value;
use url::Url;

use super::clock::PATIENCE;
use super::jar::Jar;
use super::reply::Reply;
use super::server::Place;

/// It keeps no connection, because each belongs to the runtime of the test that opened it.
static HTTP: LazyLock<reqwest::Client> = LazyLock::new(|| {
    let builder = reqwest::Client::builder().no_proxy().redirect(redirect::Policy::none());
    builder.pool_max_idle_per_host(0).timeout(PATIENCE).build().unwrap()
});

/// A clone shares its cookies, like a second tab.
#[derive(Clone)]
pub struct Client {
    place: Arc<Mutex<Place>>,
    jar: Option<Jar>,
    headers: HeaderMap,
}

impl Client {
    pub(super) fn new(place: Arc<Mutex<Place>>, jar: Option<Jar>) -> Self {
        Self { place, jar, headers: HeaderMap::new() }
    }

    /// The same client, sending this header with every request.
    pub fn with_header(&self, name: &str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.insert(HeaderName::try_from(name).unwrap(), value.try_into().unwrap());
        client
    }

    pub fn cookies(&self) -> &Jar {
        self.jar.as_ref().expect("only a browser keeps cookies")
    }

    /// `target` is a path, or a URL: one under the public URL goes to this server.
    pub fn request(&self, method: Method, target: &str) -> Request {
        let Place { address, public_url } = self.place.lock().unwrap().clone();
        let target = target.strip_prefix(&public_url).unwrap_or(target);
        let url =
            if target.starts_with('/') { &format!("http://{address}{target}") } else { target };
        let url = Url::parse(url).expect("a path or a URL");
        assert!(matches!(url.host_str(), Some("127.0.0.1" | "localhost")), "{url} is not local");

        let mut headers = HeaderMap::new();
        if let Some(jar) = &self.jar {
            headers.extend(jar.header(url.path()).map(|line| (COOKIE, line.try_into().unwrap())));
            if !method.is_safe() {
                headers.insert(ORIGIN, public_url.try_into().unwrap());
                headers.insert("sec-fetch-site", HeaderValue::from_static("same-origin"));
            }
        }
        headers.extend(self.headers.clone());
        let mut inner = reqwest::Request::new(method, url);
        *inner.headers_mut() = headers;
        Request { inner, jar: self.jar.clone() }
    }

    pub fn get(&self, target: &str) -> Request {
        self.request(Method::GET, target)
    }

    /// Posts JSON.
    pub fn post(&self, target: &str, body: Value) -> Request {
        self.request(Method::POST, target).json(body)
    }

    /// Posts a form with just these fields.
    pub fn submit(&self, target: &str, fields: &[(&str, &str)]) -> Request {
        let body = serde_urlencoded::to_string(fields).unwrap();
        self.request(Method::POST, target).body("application/x-www-form-urlencoded", body)
    }

    /// Types into the first form of `page` and submits it, with all that it held already.
    pub fn fill(&self, page: &Reply, typed: &[(&str, &str)]) -> Request {
        let (action, mut fields) = page.form();
        for (name, value) in typed {
            let field = fields.iter_mut().find(|(field, _)| field == name);
            field.unwrap_or_else(|| panic!("no field {name} in {}", page.text)).1 = (*value).into();
        }
        let fields: Vec<_> = fields.iter().map(|(name, value)| (&**name, &**value)).collect();
        self.submit(&action, &fields)
    }

    /// Follows redirects until a page comes.
    pub async fn follow(&self, redirect: &Reply) -> Reply {
        let mut reply = self.get(redirect.location()).await;
        for _ in 0..10 {
            if !(300..400).contains(&reply.status) {
                return reply;
            }
            reply = self.get(reply.location()).await;
        }
        panic!("the redirects never end: {reply:?}")
    }
}

/// Awaiting it sends it.
#[must_use]
pub struct Request {
    inner: reqwest::Request,
    jar: Option<Jar>,
}

impl Request {
    /// Sets a header, in place of any of that name.
    pub fn header(mut self, name: &str, value: impl AsRef<[u8]>) -> Self {
        let value = HeaderValue::from_bytes(value.as_ref()).unwrap();
        self.inner.headers_mut().insert(HeaderName::try_from(name).unwrap(), value);
        self
    }

    pub fn without_header(mut self, name: &str) -> Self {
        self.inner.headers_mut().remove(name);
        self
    }

    pub fn bearer(self, token: &str) -> Self {
        self.header("authorization", format!("Bearer {token}"))
    }

    pub fn json(self, body: Value) -> Self {
        self.body("application/json", body.to_string())
    }

    pub fn body(mut self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        *self.inner.body_mut() = Some(body.into().into());
        self.header("content-type", content_type)
    }

    /// Sends it to a server that may be gone. None unless a whole reply came.
    pub async fn attempt(self) -> Option<Reply> {
        self.send().await.ok()
    }

    async fn send(self) -> reqwest::Result<Reply> {
        let response = HTTP.execute(self.inner).await?;
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        if let Some(jar) = self.jar {
            headers.get_all(SET_COOKIE).iter().for_each(|line| jar.set(line.to_str().unwrap()));
        }
        let url = response.url().clone();
        Ok(Reply { url, status, headers, text: response.text().await? })
    }
}

impl IntoFuture for Request {
    type Output = Reply;
    type IntoFuture = BoxFuture<'static, Reply>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move { self.send().await.expect("the server answers") })
    }
}
