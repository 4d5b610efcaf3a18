//! Setting values that are written as text. Each refusal shows the right form.

use std::fmt;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::num::NonZero;
use std::ops::Deref;
use std::str::FromStr;

use ipnet::IpNet;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use crate::domain::Channel;

/// An array in the file, or comma-separated text in either place.
#[derive(Clone, PartialEq, Serialize)]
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

/// The JSON APIs, in any case.
pub fn apis<'de, D: Deserializer<'de>>(deserializer: D) -> Result<List<Channel>, D::Error> {
    let api = |name: &String| {
        let channel =
            name.to_lowercase().parse().ok().filter(|channel| Channel::APIS.contains(channel));
        channel.ok_or_else(|| {
            let choices = "token, cookie, code and org; the pages are always on";
            D::Error::custom(format!("`{name}` is not an API; choose among {choices}"))
        })
    };
    List::<String>::deserialize(deserializer)?.iter().map(api).collect::<Result<_, _>>().map(List)
}

pub fn above_zero<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<NonZero<usize>>, D::Error> {
    let number = NonZero::new(usize::deserialize(deserializer)?);
    number.map(Some).ok_or_else(|| D::Error::custom("use more than 0"))
}

pub fn socket_address<'de, D: Deserializer<'de>>(deserializer: D) -> Result<SocketAddr, D::Error> {
    let text = String::deserialize(deserializer)?;
    let found = text.trim().to_socket_addrs().ok().and_then(|found| found.min());
    found.ok_or_else(|| {
        D::Error::custom(format!("`{text}` is not an address and port like 127.0.0.1:3000"))
    })
}
