//! Every word that a person reads on a page or in a mail comes from the Fluent catalogue in
//! `locales/`. Code names a message with [`t!`], and it is put into words only when it is shown.

use std::fmt;
use std::sync::LazyLock;

use chrono::Datelike;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use leptos::prelude::{IntoAttributeValue, IntoRender};

use crate::domain::Timestamp;

/// A message of the catalogue, with its variables. The key is a literal, so that a test can hold
/// the code and the catalogue together.
macro_rules! t {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::words::Phrase::new($key, vec![$((stringify!($name), $value.to_string())),*])
    };
}
pub(crate) use t;

static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent("en".parse().into_iter().collect());
    // The marks around each variable would be copied along with an address or a name.
    bundle.set_use_isolating(false);
    let parsed = FluentResource::try_new(include_str!("../locales/en.ftl").into());
    bundle.add_resource_overriding(parsed.unwrap_or_else(|(readable, _)| readable));
    bundle
});

#[derive(Clone)]
pub struct Phrase {
    key: &'static str,
    variables: Vec<(&'static str, String)>,
}

impl Phrase {
    pub fn new(key: &'static str, variables: Vec<(&'static str, String)>) -> Self {
        Self { key, variables }
    }

    /// What stands before the first variable, the variable, and the rest, to set it off in markup.
    pub fn around_variable(mut self) -> [String; 3] {
        let value = self.variables.first_mut().map(|(_, own)| std::mem::replace(own, "\0".into()));
        let text = self.to_string();
        let (before, after) = text.split_once('\0').unwrap_or((&text, ""));
        [before.into(), value.unwrap_or_default(), after.into()]
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(pattern) = ENGLISH.get_message(self.key).and_then(|found| found.value()) else {
            return f.write_str(self.key);
        };
        let mut variables = FluentArgs::new();
        for (name, value) in &self.variables {
            // Only `count` chooses a plural. Anything else stays as it was written, such as `007`.
            match value.parse::<i64>() {
                Ok(count) if *name == "count" => variables.set(*name, count),
                _ => variables.set(*name, value),
            }
        }
        ENGLISH.write_pattern(f, pattern, Some(&variables), &mut Vec::new())
    }
}

impl From<Phrase> for String {
    fn from(phrase: Phrase) -> Self {
        phrase.to_string()
    }
}

impl IntoRender for Phrase {
    type Output = String;

    fn into_render(self) -> String {
        self.into()
    }
}

impl IntoAttributeValue for Phrase {
    type Output = String;

    fn into_attribute_value(self) -> String {
        self.into()
    }
}

pub fn date(time: Timestamp) -> Phrase {
    let time = time.utc();
    t!("date", day = time.day(), month = time.format("%b"), year = time.year())
}

pub fn moment(time: Timestamp) -> Phrase {
    let (time, clock) = (time.utc(), time.utc().format("%H:%M"));
    t!("moment", day = time.day(), month = time.format("%b"), year = time.year(), time = clock)
}
