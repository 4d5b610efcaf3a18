//! The brand's colour, and the shades of it that stay readable.

use std::fmt;

use serde::Deserialize;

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
