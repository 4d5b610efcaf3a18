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

/// An sRGB colour, written `#rrggbb` or `#rgb`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
pub struct Colour(pub [u8; 3]);

impl Colour {
    pub const BLACK: Self = Self([0; 3]);
    pub const WHITE: Self = Self([255; 3]);

    /// White or black, whichever can be read on this colour.
    pub fn ink(self) -> Self {
        if self.contrast(Self::WHITE) >= 4.6 { Self::WHITE } else { Self::BLACK }
    }

    /// The nearest shade of this colour that can be read as text on `background`.
    pub fn readable_on(self, background: Self) -> Self {
        let ink = background.ink();
        let mut shades = (0..20).map(|step| self.mix(ink, f64::from(step) / 20.0));
        shades.find(|shade| shade.contrast(background) >= 5.5).unwrap_or(ink)
    }

    fn mix(self, other: Self, share: f64) -> Self {
        Self(std::array::from_fn(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share).round() as u8
        }))
    }

    /// The WCAG contrast ratio.
    fn contrast(self, other: Self) -> f64 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        a.max(b) / a.min(b)
    }

    fn luminance(self) -> f64 {
        let [r, g, b] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * r + 0.7152 * g + 0.0722 * b
    }
}

impl TryFrom<String> for Colour {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text.trim().trim_start_matches('#');
        let repeat = if digits.len() == 3 { 2 } else { 1 };
        let digits: String = digits.chars().flat_map(|c| std::iter::repeat_n(c, repeat)).collect();
        hex::FromHex::from_hex(digits)
            .map(Self)
            .map_err(|_| format!("`{text}` is not a colour; write it like #2b5cd9"))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", hex::encode(self.0))
    }
}
