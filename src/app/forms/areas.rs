//! Flood premiums by area.

use super::{Form, Scope, table};
use crate::kit::{Action, Item};
use serde_json::{Value, json};

pub fn form(scope: &Scope) -> Form {
    let mut form = table::form(&scope.at("table"), true);
    form.extend(scope.keys(&["area", "tail"]));

    let range = [scope.keys(&["minimum_factor", "maximum_factor"]), vec![scope.sheet("reference_areas")]].concat();
    let prior = [scope.at("prior").every_key(), vec![scope.key("likelihood")]].concat();
    form.extend([
        scope.fold(
            say!("areas-premium-per-house"),
            false,
            scope.keys(&["household_share", "sd_loading", "risk_aversion"]),
        ),
        scope.fold(say!("areas-range-damage"), false, range),
        scope.fold(scope.label("prior"), false, prior),
    ]);

    let (label, draws) = if scope.has("simulate") {
        form.push(scope.key("simulate").keeping_key());
        (say!("areas-remove-the-simulation"), Value::Null)
    } else {
        (say!("areas-simulate-250-000"), json!(250_000))
    };
    form.push(Item::Button(label.into(), Action::set(&scope.path_of("simulate"), draws)));
    form
}
