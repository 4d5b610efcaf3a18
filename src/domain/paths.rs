//! The paths of a protected app, and the patterns that make some of them public.

use std::str::FromStr;

use percent_encoding::percent_decode_str;
use serde::Serialize;
use unicode_normalization::is_nfkc;

/// A decoded path that a proxy and an app cannot read differently.
pub struct PlainPath(String);

impl PlainPath {
    /// `target` is as a request line has it, with any query.
    pub fn parse(target: &str) -> Option<Self> {
        let raw = target.split('?').next()?;
        let path = percent_decode_str(raw).decode_utf8().ok()?;
        let hides_a_slash = path.matches('/').count() != raw.matches('/').count();
        // A % that is left would be decoded again by some.
        let is_odd = |c: char| c.is_control() || "\\;%?#".contains(c);
        // Windows drops the dots and spaces at a name's end.
        let is_dots = |part: &str| !part.is_empty() && part.chars().all(|c| c == '.' || c == ' ');
        let is_plain = path.starts_with('/')
            && !(hides_a_slash || path.contains("//") || path.contains(is_odd))
            && !path.split('/').any(is_dots)
            && is_nfkc(&path);
        is_plain.then(|| Self(path.into()))
    }

    /// Whether it is `folder` or lies under it. Some proxies route without regard to case.
    pub fn is_under(&self, folder: &Self) -> bool {
        let lower = |path: &Self| format!("{}/", path.0.trim_end_matches('/').to_lowercase());
        lower(self).starts_with(&lower(folder))
    }
}

/// One path, or with a final `*` every path that begins so.
#[derive(Clone, PartialEq, Serialize)]
pub struct PathPattern(String);

impl PathPattern {
    pub fn matches(&self, path: &PlainPath) -> bool {
        let fixed = percent_decode_str(self.0.trim_end_matches('*')).decode_utf8_lossy();
        if self.0.ends_with('*') { path.0.starts_with(&*fixed) } else { path.0 == fixed }
    }
}

impl FromStr for PathPattern {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let fixed = text.strip_suffix('*').unwrap_or(text);
        if fixed.contains(['*', '?']) || PlainPath::parse(fixed).is_none() {
            return Err(format!(
                "`{}` is not a path pattern; write it like /health or /static/*, with any * last, \
                 and with no query, dot segment, // or ;",
                text.escape_debug()
            ));
        }
        Ok(Self(text.into()))
    }
}
