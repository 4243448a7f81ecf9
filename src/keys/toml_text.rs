//! TOML text as a tree of values, and back.

use serde_json::Value;

pub(crate) fn tree_of_toml(text: &str) -> Result<Value, toml::de::Error> {
    Ok(tree(toml::Value::Table(text.parse()?)))
}

pub(crate) fn toml_of_tree(tree: &Value) -> String {
    toml::to_string(&toml_value(tree)).expect("a table of TOML values can always be written")
}

fn tree(value: toml::Value) -> Value {
    match value {
        toml::Value::Table(table) => Value::Object(table.into_iter().map(|(key, value)| (key, tree(value))).collect()),
        toml::Value::Array(list) => list.into_iter().map(tree).collect(),
        toml::Value::String(text) => text.into(),
        toml::Value::Boolean(flag) => flag.into(),
        toml::Value::Integer(number) => number.into(),
        toml::Value::Float(number) if number.is_finite() => number.into(),
        // Kept as text, so that they are refused by key like any other thing that is not a number.
        toml::Value::Float(number) => number.to_string().into(),
        toml::Value::Datetime(moment) => moment.to_string().into(),
    }
}

fn toml_value(value: &Value) -> toml::Value {
    match value {
        Value::Object(map) => toml::Value::Table(
            map.iter()
                .filter(|(_, value)| !value.is_null())
                .map(|(key, value)| (key.clone(), toml_value(value)))
                .collect(),
        ),
        Value::Array(list) => toml::Value::Array(list.iter().map(toml_value).collect()),
        Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().unwrap_or(0.0).into(), Into::into),
        Value::Bool(flag) => (*flag).into(),
        other => other.as_str().unwrap_or_default().into(),
    }
}
