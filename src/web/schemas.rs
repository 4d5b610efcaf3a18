//! Gathers the JSON schemas of wire types.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use utoipa::ToSchema;

/// The named schemas that others refer to.
#[derive(Default)]
pub struct Schemas(pub BTreeMap<String, Value>);

impl Schemas {
    /// A type's schema, noting those that it refers to.
    pub fn of<T: ToSchema>(&mut self) -> Value {
        let mut referred = Vec::new();
        T::schemas(&mut referred);
        self.0.extend(referred.into_iter().map(|(name, schema)| (name, json!(schema))));
        json!(T::schema())
    }
}
