//! Premium principles and expenses.

use super::{Form, Scope};
use crate::kit::Item;
use serde_json::json;

pub(super) fn form(root: &Scope) -> Form {
    let mut form = Vec::new();
    if root.count("prices") == 0 {
        form.push(Item::Note("Several common ways of pricing are shown. Add a price to set your own.".into()));
    }
    let new = json!({ "principle": "standard-deviation", "loading": 0.2 });
    form.extend(root.each("prices", 0, new, &|price| price.variant("Principle")));
    form.push(root.key("expenses"));
    form
}
