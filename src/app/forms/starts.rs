//! The values on which a family or a principle starts when it is picked, so that there is an answer to change.

use crate::catalogue::{opening_risk, unit_of};
use highwater::internal::Block;
use serde_json::{Value, json};
use std::sync::LazyLock;

static STARTS: LazyLock<Value> = LazyLock::new(|| include_str!("starts.json").parse().unwrap_or_default());

/// A section that has no starting values starts blank.
pub(super) fn of(block: &Block, draft: &Value) -> Value {
    let mut section = match block.tag {
        Some(("model", model)) => return opening_risk(model, unit_of(draft)),
        Some((tag, name)) => json!({ tag: name }),
        None => json!({}),
    };
    for (key, value) in STARTS[block.id].as_object().into_iter().flatten() {
        section[key] = value.clone();
    }
    section
}
