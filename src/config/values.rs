//! Setting values that are written as text. Each refusal shows the right form.

use std::fmt;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::ops::Deref;
use std::str::FromStr;
use std::time::Duration;

use ipnet::IpNet;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// A duration such as `10s` or `30d`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
pub struct Span(pub Duration);

impl TryFrom<String> for Span {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        humantime::parse_duration(text.trim())
            .map(Self)
            .map_err(|_| format!("`{text}` is not a duration; write it like 10s, 15m or 30d"))
    }
}

/// An array in the file, or comma-separated text in either place.
#[derive(Clone)]
pub struct List<T>(pub Vec<T>);

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<'de, T: FromStr<Err: fmt::Display>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "expected a list of strings, or one with commas")]
        enum Written {
            Joined(String),
            Items(Vec<String>),
        }
        let items = match Written::deserialize(deserializer)? {
            Written::Joined(text) => text.split(',').map(str::to_owned).collect(),
            Written::Items(items) => items,
        };
        let items = items.iter().map(|item| item.trim()).filter(|item| !item.is_empty());
        items.map(str::parse).collect::<Result<_, _>>().map(Self).map_err(D::Error::custom)
    }
}

/// An IP address or a CIDR range.
#[derive(Clone)]
pub struct Network(pub IpNet);

impl FromStr for Network {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse()
            .or_else(|_| text.parse::<IpAddr>().map(IpNet::from))
            .map(Self)
            .map_err(|_| format!("`{text}` is not an IP address or a range like 10.0.0.0/8"))
    }
}

pub fn socket_address<'de, D: Deserializer<'de>>(deserializer: D) -> Result<SocketAddr, D::Error> {
    let text = String::deserialize(deserializer)?;
    let found = text.trim().to_socket_addrs().ok().and_then(|found| found.min());
    found.ok_or_else(|| {
        D::Error::custom(format!("`{text}` is not an address and port like 127.0.0.1:3000"))
    })
}
