//! Rewriting a scenario in another unit, so that it still means the same.

use crate::appraisal::scenario_key;
use crate::keys::{Place, Quantity, Unit, path};
use crate::risk::model_named;
use serde_json::Value;

/// Converts every amount, and every parameter that is per unit of money. Text that is not a number is left alone.
pub fn rescale(tree: &mut Value, to: Unit) {
    let from = tree["unit"].as_str().and_then(Unit::named).unwrap_or_default();
    let per_unit = tree["risk"]["model"].as_str().and_then(model_named).is_some_and(|model| model.per_unit);
    let mut places = Place::root(scenario_key(), tree).descendants();
    places.retain(|place| !per_unit || place.path.starts_with("risk"));

    let changes: Vec<(String, Value)> =
        places.iter().filter_map(|place| Some((place.path.clone(), converted(place, from, to)?))).collect();
    for (at, value) in changes.into_iter().chain([("unit".into(), to.name().into())]) {
        path::set(tree, &path::steps(&at), value);
    }
}

/// The new value at `place`, if it needs one.
fn converted(place: &Place, from: Unit, to: Unit) -> Option<Value> {
    // A table that does not state its unit stays in the one that it was read in.
    if place.key.name == "fallback_unit" {
        return (place.value.is_null() && place.in_money).then(|| from.name().into());
    }
    // A default of one unit has to be written out before it can be converted.
    let number = place.number().filter(|number| !place.value.is_null() || *number != 0.0)?;
    let number = match place.quantity()? {
        Quantity::Amount => from.convert(number, to),
        Quantity::PerAmount => to.convert(number, from),
        Quantity::LogAmount if place.in_money => number + from.convert(1.0, to).ln(),
        _ => return None,
    };
    // Fifteen digits drop the binary residue that a division leaves.
    Some(format!("{number:.14e}").parse::<f64>().ok()?.into())
}
