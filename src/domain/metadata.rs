//! What the operator notes about a user.

use std::str::FromStr;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

const MAX_BYTES: usize = 8 << 10;

/// A JSON object.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Value")]
pub struct Metadata(Map<String, Value>);

impl Metadata {
    /// None where it is empty, which is how that is stored.
    pub fn if_any(&self) -> Option<&Self> {
        (!self.0.is_empty()).then_some(self)
    }
}

impl TryFrom<Value> for Metadata {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let size = value.to_string().len();
        match value {
            Value::Null => Ok(Self::default()),
            Value::Object(members) if size <= MAX_BYTES => Ok(Self(members)),
            Value::Object(_) => {
                Err(format!("the metadata has {size} bytes, and may have {MAX_BYTES}"))
            }
            _ => Err(r#"the metadata must be a JSON object, like {"plan": "team"}"#.into()),
        }
    }
}

impl FromStr for Metadata {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().is_empty() {
            return Ok(Self::default());
        }
        let value = serde_json::from_str::<Value>(text);
        value.map_err(|error| format!("the metadata is not JSON: {error}"))?.try_into()
    }
}

impl std::fmt::Display for Metadata {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Value::Object(self.0.clone()).fmt(f)
    }
}
