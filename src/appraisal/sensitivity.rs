//! Which inputs move the price most. Each moves by a step that suits its kind, so the unit makes no difference.

use super::{Case, Inputs, scenario_key};
use crate::keys::{Place, Quantity, path};
use crate::pricing::Change;
use crate::risk::Stage;
use serde_json::Value;

const FACTORS: [f64; 2] = [0.9, 1.1];
const MOST_TRIED: usize = 40;
const MOST_SHOWN: usize = 12;

pub enum Input<'a> {
    /// The places from the top of the scenario down to a key.
    Key(Vec<Place<'a>>),
    Frequency,
    Cost,
}

pub struct Ranking<'a> {
    pub premium: f64,
    /// The premium with each input lower and higher, the widest swing first. `None` where that value is refused.
    pub rows: Vec<(Input<'a>, [Option<f64>; 2])>,
    pub untried: usize,
}

/// The number at `place` when what it stands for is multiplied by `factor`; `None` if that means nothing.
fn moved(place: &Place, factor: f64) -> Option<f64> {
    let quantity = place.quantity()?;
    // An amount's default is written out when the unit changes, so it must count before that too.
    let number = if quantity == Quantity::Amount { place.number() } else { place.value.as_f64() }?;
    match quantity {
        Quantity::Count | Quantity::Years | Quantity::Month => None,
        Quantity::LogAmount => Some(number + factor.ln()),
        _ => (number != 0.0).then_some(number * factor),
    }
}

fn premium_with(case: &Case, place: &Place, factor: f64) -> Option<f64> {
    let mut tree = case.inputs.keys.keys.value().clone();
    for (key, value) in [(place.path.as_str(), moved(place, factor)?.into()), ("risk.simulate", Value::Null)] {
        path::set(&mut tree, &path::steps(key), value);
    }
    let inputs = Inputs::read(&tree, case.inputs.files, &|_, _| {}).ok()?;
    let reassessed = if place.path.starts_with("risk") || place.path == "government_share" {
        Some(inputs.assess().ok()?)
    } else {
        None
    };
    Case::of(&inputs, reassessed.as_ref().unwrap_or(case.risk)).ok()?.premium()
}

fn movable<'a>(root: &Place<'a>) -> Vec<Place<'a>> {
    let mut places = root.descendants();
    places.retain(|place| {
        let is_other_price = place.path.starts_with("prices.") && !place.path.starts_with("prices.0.");
        !place.is_aside && !is_other_price && moved(place, 1.0).is_some()
    });
    // When not all can be tried, the settings come before the entries of long lists.
    places.sort_by_key(|place| {
        (place.path.starts_with("risk.") && place.path.contains(|c: char| c.is_ascii_digit()), place.value.is_null())
    });
    places
}

impl<'a> Ranking<'a> {
    pub(super) fn of(case: &Case<'a>) -> Option<Self> {
        let premium = case.premium()?;
        let root = Place::root(scenario_key(), case.inputs.keys.keys.value());
        let places = movable(&root);
        let tried = places.len().min(MOST_TRIED);

        let mut rows = Vec::new();
        for (index, place) in places[..tried].iter().enumerate() {
            (case.inputs.progress)(Stage::Ranking, index as f64 / tried as f64);
            rows.push((Input::Key(root.way_to(&place.path)), FACTORS.map(|factor| premium_with(case, place, factor))));
        }
        let after = |change| case.premium_after(change);
        rows.push((Input::Frequency, FACTORS.map(|frequency| after(Change { frequency, cost: 1.0 }))));
        rows.push((Input::Cost, FACTORS.map(|cost| after(Change { frequency: 1.0, cost }))));

        // In millionths of the premium, so that rounding does not break a tie one way in one unit and another in the next.
        let swing = |ends: &[Option<f64>; 2]| {
            ends.iter().flatten().map(|end| ((end / premium - 1.0).abs() * 1e6).round() as u64).max().unwrap_or(0)
        };
        rows.retain(|(_, ends)| swing(ends) > 0);
        rows.sort_by_key(|(_, ends)| std::cmp::Reverse(swing(ends)));
        rows.truncate(MOST_SHOWN);
        Some(Self { premium, rows, untried: places.len() - tried })
    }
}
