//! Turns the OpenAPI document into text for people.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::words::t;

pub struct Operation {
    pub route: String,
    pub summary: String,
    /// A heading, and the shape under it.
    pub parts: Vec<(String, Option<String>)>,
}

/// Each API's name and operations.
pub fn sections(document: &Value) -> Vec<(String, Vec<Operation>)> {
    let mut sections = BTreeMap::<String, Vec<Operation>>::new();
    for (path, methods) in entries(&document["paths"]) {
        for (method, operation) in entries(methods) {
            let tags = operation["tags"].as_array().into_iter().flatten().filter_map(Value::as_str);
            for (side, tag) in tags.enumerate() {
                let reader = Reader { document, side };
                sections
                    .entry(tag.into())
                    .or_default()
                    .push(reader.operation(method, path, operation));
            }
        }
    }
    let mut sections: Vec<_> = sections.into_iter().collect();
    sections.sort_by_key(|(tag, _)| (!tag.ends_with(" API"), tag != "Token API"));
    sections
}

struct Reader<'a> {
    document: &'a Value,
    /// Which of the two APIs on a shared path is being described.
    side: usize,
}

impl Reader<'_> {
    fn operation(&self, method: &str, path: &str, operation: &Value) -> Operation {
        let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let mut parts = Vec::new();
        let schemes: Vec<_> =
            items(&operation["security"]).flat_map(entries).map(|(name, _)| &**name).collect();
        if !schemes.is_empty() {
            let schemes = schemes.join(&format!(" {} ", t!("reference-or")));
            parts.push((t!("reference-security", schemes = schemes).into(), None));
        }
        parts.extend(items(&operation["parameters"]).map(|parameter| {
            let (place, name) = (text(&parameter["in"]), text(&parameter["name"]));
            (t!("reference-parameter", place = place, name = name).into(), None)
        }));
        parts.extend(
            self.body(&operation["requestBody"])
                .map(|shape| (t!("reference-request").into(), Some(shape))),
        );
        for (status, response) in
            entries(&operation["responses"]).filter(|(status, _)| *status != "5XX")
        {
            parts.push((
                format!("{status}: {}", text(&response["description"])),
                self.body(response),
            ));
        }
        Operation {
            route: format!("{} {path}", method.to_uppercase()),
            summary: text(operation["x-summaries"].get(self.side).unwrap_or(&operation["summary"])),
            parts,
        }
    }

    fn body(&self, holder: &Value) -> Option<String> {
        let schema = holder["content"].get("application/json")?.get("schema")?;
        Some(self.shape(schema["anyOf"].get(self.side).unwrap_or(schema), 0))
    }

    /// A schema, written like a TypeScript type.
    fn shape(&self, schema: &Value, depth: usize) -> String {
        let schema = self.resolve(schema);
        let fields = self.fields(schema, depth + 1, true);
        if !fields.is_empty() && schema["oneOf"].is_null() {
            return format!("{{\n{fields}{}}}", "  ".repeat(depth));
        }
        let choices: Vec<_> = match (&schema["oneOf"], &schema["type"]) {
            (Value::Array(choices), _) => {
                choices.iter().map(|choice| self.shape(choice, depth)).collect()
            }
            (_, Value::Null) => vec!["any".into()],
            (_, kinds) => (items(kinds).chain([kinds]).filter_map(Value::as_str))
                .map(|kind| {
                    if kind == "array" {
                        self.shape(&schema["items"], depth) + "[]"
                    } else {
                        kind.into()
                    }
                })
                .collect(),
        };
        choices.join(" | ")
    }

    fn fields(&self, schema: &Value, depth: usize, is_certain: bool) -> String {
        let schema = self.resolve(schema);
        let own = entries(&schema["properties"]).map(|(name, field)| {
            let is_required =
                is_certain && items(&schema["required"]).any(|required| required == name);
            let mark = if is_required { "" } else { "?" };
            format!("{}{name}{mark}: {}\n", "  ".repeat(depth), self.shape(field, depth))
        });
        let merged = items(&schema["allOf"]).map(|part| self.fields(part, depth, is_certain));
        let possible = items(&schema["oneOf"]).map(|part| self.fields(part, depth, false));
        own.chain(merged).chain(possible).collect()
    }

    fn resolve<'a>(&'a self, schema: &'a Value) -> &'a Value {
        let target =
            schema["$ref"].as_str().and_then(|path| self.document.pointer(path.strip_prefix('#')?));
        target.unwrap_or(schema)
    }
}

fn entries(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}
