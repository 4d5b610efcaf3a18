//! Names that people choose.

/// A display, first, last or organization name: any script, kept as typed but for outer space.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub struct Name(String);

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum BadName {
    #[error("is required")]
    Empty,
    #[error("must be at most {0} characters")]
    TooLong(usize),
    #[error("must not contain control characters")]
    Control,
}

impl Name {
    pub const MAX: usize = 100;
    /// The longest first or last name.
    pub const MAX_PART: usize = 50;

    pub fn parse(text: &str, max: usize) -> Result<Self, BadName> {
        let text = text.trim();
        if text.is_empty() {
            Err(BadName::Empty)
        } else if text.chars().any(is_control) {
            Err(BadName::Control)
        } else if text.chars().count() > max {
            Err(BadName::TooLong(max))
        } else {
            Ok(Self(text.to_owned()))
        }
    }

    /// Like [`Name::parse`], where an empty name is no name.
    pub fn optional(text: &str, max: usize) -> Result<Option<Self>, BadName> {
        match Self::parse(text, max) {
            Err(BadName::Empty) => Ok(None),
            parsed => parsed.map(Some),
        }
    }

    /// Text from another system, with one space for each run of tabs and line breaks.
    pub fn on_one_line(text: &str) -> String {
        let parts = text.split(|c: char| c.is_whitespace() && is_control(c)).map(str::trim);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// A stand-in for someone who has given no name.
    pub fn of_address(email: &super::Email) -> Self {
        Self(email.local_part().into())
    }

    pub fn followed_by(&self, last: &Self) -> Self {
        Self(format!("{} {}", self.0, last.0))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// Includes line separators, and the overrides that would reverse the text around a name.
fn is_control(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}')
}

/// A unique name to sign in with, compared without case.
#[derive(Clone, Debug)]
pub struct LoginName(Name);

impl LoginName {
    pub fn parse(text: &str) -> Result<Self, BadName> {
        Name::parse(text, Name::MAX).map(Self)
    }

    pub fn as_name(&self) -> &Name {
        &self.0
    }

    /// The form in which two login names are compared.
    pub fn key(&self) -> String {
        self.0.as_str().to_lowercase()
    }
}
