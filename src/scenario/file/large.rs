//! Tables too large to stay in a scenario's tree, which the page copies at every key press.

use crate::keys::{limits, path};
use serde_json::Value;

/// Takes their text out of `tree`, and gives each with the path of its table.
pub fn take_large_tables(tree: &mut Value) -> Vec<(String, String)> {
    let large = |(at, text): (String, &Value)| {
        let text = text.as_str().filter(|text| text.len() > limits::INLINE_BYTES)?;
        Some((format!("{}.table", at.strip_suffix(".table.text")?), text.to_owned()))
    };
    let tables: Vec<(String, String)> = path::leaves(tree).into_iter().filter_map(large).collect();
    for (at, _) in &tables {
        path::set(tree, &path::steps(&path::join(at, "text")), Value::Null);
    }
    tables
}
