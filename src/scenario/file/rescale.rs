//! Rewriting a scenario in another unit, so that it still means the same.

use crate::keys::Unit;
use serde_json::{Value, json};

const AMOUNTS: [&str; 22] = [
    "attachment",
    "limit",
    "exhaustion",
    "max_payout",
    "premium",
    "fixed",
    "wealth",
    "loss",
    "value",
    "values",
    "deductible",
    "minimum",
    "maximum",
    "expected",
    "scale",
    "location",
    "cost_factor",
    "payout",
    "bad_year_loss",
    "thresholds",
    "largest_observed",
    "initial_reserve",
];
/// Sections whose numbers are not money, whatever their keys.
const NOT_MONEY: [&str; 6] = ["depth", "frequency", "prior", "wind_record", "bonds", "what_if"];

/// Converts every amount, and every parameter that is per unit of money. Text that is not a number is left alone.
pub fn rescale(tree: &mut Value, to: Unit) {
    let from = tree["unit"].as_str().and_then(Unit::named).unwrap_or_default();
    let per_unit = tree["risk"]["model"] == "claims-history";
    let Value::Object(sections) = tree else { return };
    for (_, section) in
        sections.iter_mut().filter(|(key, _)| !NOT_MONEY.contains(&key.as_str()) && (*key == "risk" || !per_unit))
    {
        convert(section, from, to);
    }
    sections.insert("unit".into(), to.name().into());
}

fn apply(value: &mut Value, change: &dyn Fn(f64) -> f64) {
    if let Value::Array(list) = value {
        list.iter_mut().for_each(|entry| apply(entry, change));
    } else if let Some(number) = value.as_f64() {
        // Fifteen digits drop the binary residue that a division leaves.
        *value = format!("{:.14e}", change(number)).parse::<f64>().map_or(Value::Null, Value::from);
    }
}

fn convert(node: &mut Value, from: Unit, to: Unit) {
    let section = match node {
        Value::Array(list) => return list.iter_mut().for_each(|entry| convert(entry, from, to)),
        Value::Object(section) => section,
        _ => return,
    };
    let word = |key: &str| section.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
    let (family, principle, has_wealth) = (word("family"), word("principle"), section.contains_key("wealth"));
    // A default of one unit has to be written out before it can be converted.
    if let Some(key) =
        [("beta", "maximum"), ("poisson", "scale")].into_iter().find_map(|(name, key)| (name == family).then_some(key))
    {
        section.entry(key).or_insert(json!(1));
    }
    for (key, value) in section.iter_mut().filter(|(key, _)| !NOT_MONEY.contains(&key.as_str())) {
        match key.as_str() {
            "table" => {
                value.as_object_mut().map(|table| table.entry("fallback_unit").or_insert(from.name().into()));
                continue;
            }
            "mu" => apply(value, &|mu| mu + from.convert(1.0, to).ln()),
            "loading" if principle == "variance" => apply(value, &|rate| to.convert(rate, from)),
            "tilt" | "risk_aversion" if !has_wealth => apply(value, &|rate| to.convert(rate, from)),
            "mean" if family == "exponential" => apply(value, &|amount| from.convert(amount, to)),
            "threshold" if principle.is_empty() => apply(value, &|amount| from.convert(amount, to)),
            key if AMOUNTS.contains(&key) || key == "initial_reserves" => {
                apply(value, &|amount| from.convert(amount, to))
            }
            _ => {}
        }
        convert(value, from, to);
    }
}
