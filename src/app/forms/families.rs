//! The choice of a distribution, with its parameters.

use super::{Form, Scope};
use crate::kit::{Item, List};
use highwater::internal::entry::Entry::{self, Chance, Money, Number, Reading};
use serde_json::{Value, json};

/// (key, label, what it holds, starting value).
type Parameter = (&'static str, &'static str, Entry, f64);
pub(super) type Family = (&'static str, &'static str, &'static [Parameter]);

const SCALE: Parameter = ("scale", "Scale", Money, 10.0);
const LOCATION: Parameter = ("location", "Location", Money, 30.0);
const MINIMUM: Parameter = ("minimum", "Minimum", Money, 10.0);
const MAXIMUM: Parameter = ("maximum", "Maximum", Money, 100.0);
const TAIL: Parameter = ("shape", "Shape (positive is a heavy tail)", Number, 0.2);
const POWER: Parameter = ("shape", "Shape (lower is a heavier tail)", Number, 2.5);

pub(super) const SIZES: [Family; 14] = [
    (
        "lognormal",
        "Lognormal",
        &[("mu", "Mean of the logarithm", Number, 2.5), ("sigma", "SD of the logarithm", Number, 1.0)],
    ),
    ("gamma", "Gamma", &[("shape", "Shape", Number, 2.0), SCALE]),
    ("weibull", "Weibull", &[("shape", "Shape", Number, 0.8), SCALE]),
    ("exponential", "Exponential", &[("mean", "Mean", Money, 20.0)]),
    ("pareto", "Pareto", &[POWER, MINIMUM]),
    ("bounded-pareto", "Bounded Pareto", &[POWER, MINIMUM, MAXIMUM]),
    ("gpd", "Generalised Pareto", &[TAIL, SCALE, ("location", "Location", Money, 0.0)]),
    ("gev", "Extreme value (GEV)", &[LOCATION, SCALE, TAIL]),
    ("gumbel", "Gumbel", &[LOCATION, SCALE]),
    ("uniform", "Uniform", &[MINIMUM, MAXIMUM]),
    ("beta", "Beta", &[("alpha", "Alpha", Number, 2.0), ("beta", "Beta", Number, 5.0), MAXIMUM]),
    ("poisson", "Poisson", &[("mean", "Mean number of steps", Number, 20.0), ("scale", "Step", Money, 1.0)]),
    ("fixed", "Fixed", &[("value", "Value", Money, 20.0)]),
    (
        "discrete",
        "A list of values",
        &[("values", "Values", Money, 10.0), ("probabilities", "Their chances", Chance, 1.0)],
    ),
];

pub(super) const COUNTS: [Family; 6] = [
    ("poisson", "Poisson", &[("mean", "Average events a year", Number, 1.5)]),
    (
        "negative-binomial",
        "Negative binomial",
        &[("mean", "Average events a year", Number, 1.5), ("variance", "Variance of the count", Number, 3.0)],
    ),
    (
        "binomial",
        "Binomial",
        &[("trials", "Most events a year", Number, 4.0), ("probability", "Chance of each", Chance, 0.25)],
    ),
    ("bernoulli", "At most one (Bernoulli)", &[("probability", "Chance in a year", Chance, 0.1)]),
    ("zero-truncated-poisson", "At least one (zero-truncated Poisson)", &[("rate", "Poisson rate", Number, 1.5)]),
    ("fixed", "Fixed", &[("value", "Events a year", Number, 1.0)]),
];

/// `in_money` is false for a distribution of something else, such as a depth.
pub(super) fn form(scope: &Scope, label: &str, families: &[Family], in_money: bool) -> Form {
    let is_list = |name: &str| name == "discrete";
    let start = |(name, _, parameters): &Family| {
        let mut section = json!({ "family": name });
        parameters
            .iter()
            .for_each(|(key, _, _, value)| section[*key] = if is_list(name) { json!([value]) } else { json!(value) });
        vec![section]
    };
    let selected = families.iter().position(|family| scope.get("family") == family.0).unwrap_or(0);
    let (name, _, parameters) = families[selected];
    let field = |&(key, label, entry, _): &Parameter| {
        let field = if entry == Money && in_money {
            scope.money(key, label)
        } else {
            scope.field(key, label, if entry == Money { Reading } else { entry })
        };
        if is_list(name) { field.list(List::Always).hint("Separate them with a comma and a space.") } else { field }
    };
    let choice = scope.ways(&[""], label, selected, families.iter().map(|family| (family.1, start(family))).collect());
    std::iter::once(choice).chain(parameters.iter().map(field)).collect()
}

/// The choice between a record as it stands and a curve fitted to it: (label, family).
pub(super) fn fit(scope: &Scope, families: &[(&str, &str)]) -> Item {
    let selected = families.iter().position(|(_, name)| scope.get("fit.family") == *name).map_or(0, |at| at + 1);
    let with = |name: &str| {
        let mut fit = Some(scope.get("fit").clone()).filter(Value::is_object).unwrap_or(json!({}));
        fit["family"] = name.into();
        vec![fit]
    };
    let ways = [("None: use the record as it stands", vec![Value::Null])]
        .into_iter()
        .chain(families.iter().map(|(label, name)| (*label, with(name))));
    let mut choice = scope
        .ways(&["fit"], "Fitted curve", selected, ways.collect())
        .hint("A curve allows for years worse than any on record.");
    if let Item::Choice(choice) = &mut choice {
        // The threshold goes along to the next family, rather than each family having its own.
        (choice.path, choice.remembers) = (scope.path_of("fit.family"), false);
    }
    choice
}
