//! Bringing an older format up to the current one, by writing its defaults out as keys.

use super::FORMAT;
use serde_json::{Value, json};
use std::borrow::Cow;

/// The same scenario in the current format.
pub fn migrated(tree: &Value) -> Cow<'_, Value> {
    if tree["format"].as_f64() != Some(1.0) {
        return Cow::Borrowed(tree);
    }
    let mut tree = tree.clone();
    tree["format"] = FORMAT.into();
    write_defaults_of_format_1(&mut tree);
    // Format 1's first price was not the market's.
    if tree["prices"].is_null() || tree["prices"] == json!([]) {
        tree["prices"] = json!([
            { "principle": "wang", "shift": 0.45 },
            { "principle": "standard-deviation", "loading": 0.2 },
            { "principle": "expected-value", "loading": 0.5 },
            { "principle": "cost-of-capital", "rate": 0.06, "level": 0.995 },
        ]);
    }
    Cow::Owned(tree)
}

/// Format 1 priced a table without asking about it, took a year table's events at their means, and counted a year
/// whose events have no figures.
fn write_defaults_of_format_1(node: &mut Value) {
    match node {
        Value::Array(list) => list.iter_mut().for_each(write_defaults_of_format_1),
        Value::Object(section) => {
            match section.get("model").and_then(Value::as_str) {
                Some("year-table") => drop(section.entry("spread").or_insert(false.into())),
                Some("loss-history") => drop(section.entry("blank_years").or_insert("count".into())),
                _ => {}
            }
            for (key, value) in section {
                match value.as_object_mut() {
                    Some(table) if ["table", "bonds"].contains(&key.as_str()) && !table.is_empty() => {
                        table.entry("questions").or_insert("warn".into());
                    }
                    _ => write_defaults_of_format_1(value),
                }
            }
        }
        _ => {}
    }
}
