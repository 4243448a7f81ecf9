//! Premium principles and expenses.

use super::{Form, Scope};
use crate::kit::Item;
use serde_json::json;

pub(super) fn form(root: &Scope) -> Form {
    let mut form = Vec::new();
    if root.count("prices") == 0 {
        form.push(Item::Note(say!("price-several-common-ways").into()));
    }
    let new = json!({ "principle": "standard-deviation", "loading": 0.2 });
    form.extend(root.each("prices", 0, new, &|price| price.variant(say!("price-principle"))));
    form.push(root.key("expenses"));
    form
}
