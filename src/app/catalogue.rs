//! The models by the job that they do, and their examples.

use crate::forms::{self, Form, Scope};
use highwater::internal::{Style, Unit, path, rescale, tree_of};
use highwater::{Example, examples};
use serde_json::Value;
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub struct Job {
    pub model: &'static str,
    pub group: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub form: fn(&Scope) -> Form,
}

pub const FRONT_DOOR: &str = "policy-summary";
const START: &str = "Start here";
const OWN: &str = "From your own data";
const PAPERS: &str = "From the research papers";

const fn job(
    model: &'static str,
    group: &'static str,
    title: &'static str,
    about: &'static str,
    form: fn(&Scope) -> Form,
) -> Job {
    Job { model, group, title, about, form }
}

pub static JOBS: [Job; 13] = [
    job(
        FRONT_DOOR,
        START,
        "Check a quote",
        "Five figures from a policy summary give an answer.",
        forms::quote::policy_summary,
    ),
    job(
        "loss-history",
        OWN,
        "My own loss record",
        "Dated losses, such as a download from EM-DAT, NOAA or Our World in Data.",
        forms::own_data::loss_history,
    ),
    job(
        "return-periods",
        OWN,
        "A return-period table",
        "Losses at a few return periods, as a consultant’s report gives them.",
        forms::own_data::return_periods,
    ),
    job(
        "event-table",
        OWN,
        "An event loss table",
        "A catastrophe model’s events, each with a rate and a loss.",
        forms::own_data::event_table,
    ),
    job(
        "year-table",
        OWN,
        "Simulated years",
        "A catastrophe model’s period or year-event loss table.",
        forms::own_data::year_table,
    ),
    job(
        "frequency-severity",
        OWN,
        "Frequency and severity",
        "One distribution for the number of events, and one for their size.",
        forms::own_data::frequency_severity,
    ),
    job("index", OWN, "An index cover", "Pays on measured rainfall, wind or river level.", forms::index::form),
    job(
        "pool",
        OWN,
        "A pool of countries or perils",
        "What several members save by buying together.",
        forms::pool::form,
    ),
    job("relief", PAPERS, "Flood or drought relief", "After Simwa (2006).", forms::relief::form),
    job(
        "bayesian-pareto",
        PAPERS,
        "Flood premiums by area",
        "After Paudel, Botzen and Aerts (2013).",
        forms::areas::form,
    ),
    job("windstorm", PAPERS, "Windstorm portfolio", "After Sharma (2014).", forms::windstorm::form),
    job("annual-maximum", PAPERS, "Worst loss of the year", "After Ismail and Awwad.", forms::records::annual_maximum),
    job(
        "claims-history",
        PAPERS,
        "Premiums from a claims record",
        "After Sidi, Mamat, Sukono and Supian.",
        forms::records::claims_history,
    ),
];

static EXAMPLES: LazyLock<Vec<(Example, Value)>> =
    LazyLock::new(|| examples().iter().map(|example| (*example, tree_of(example.scenario()))).collect());

pub fn model_of(draft: &Value) -> &str {
    draft["risk"]["model"].as_str().unwrap_or_default()
}

pub fn unit_of(draft: &Value) -> Unit {
    draft["unit"].as_str().and_then(Unit::named).unwrap_or_default()
}

pub fn style_of(draft: &Value) -> Style {
    let currency = draft["currency"].as_str().unwrap_or_default().trim().into();
    Style { currency, unit: unit_of(draft), per_unit: false }
}

pub fn job_for(model: &str) -> Option<&'static Job> {
    JOBS.iter().find(|job| job.model == model)
}

/// The jobs that can stand under a cover in money.
pub fn risks_in_money() -> impl Iterator<Item = &'static Job> {
    JOBS.iter().filter(|job| job.model != "claims-history")
}

pub fn examples_of(model: &str) -> impl Iterator<Item = &'static (Example, Value)> {
    EXAMPLES.iter().filter(move |(_, tree)| model_of(tree) == model)
}

/// The scenario on which a model opens.
pub fn opening(model: &str) -> Value {
    examples_of(model).next().unwrap_or(&EXAMPLES[0]).1.clone()
}

pub fn in_unit(mut scenario: Value, unit: Unit) -> Value {
    if unit_of(&scenario) != unit {
        rescale(&mut scenario, unit);
    }
    scenario
}

/// A model's opening risk, in `unit`.
pub fn opening_risk(model: &str, unit: Unit) -> Value {
    in_unit(opening(model), unit)["risk"].take()
}

/// Equal but for what a change of unit and back leaves behind.
pub fn alike(first: &Value, second: &Value) -> bool {
    let [first, second] = [first, second].map(|tree| {
        path::leaves(tree).into_iter().filter(|(at, _)| !at.ends_with("fallback_unit")).collect::<BTreeMap<_, _>>()
    });
    let same = |(a, b): (&&Value, &&Value)| {
        a.as_f64().zip(b.as_f64()).map_or(a == b, |(a, b)| (a - b).abs() <= 1e-12 * a.abs())
    };
    first.keys().eq(second.keys()) && first.values().zip(second.values()).all(same)
}

/// The first example of `model` that has `value` at `key`, once it is in `unit`.
pub fn example_with(model: &str, key: &str, value: &Value, unit: Unit) -> Option<&'static Example> {
    let found = examples_of(model).find(|(_, tree)| alike(path::get(&in_unit(tree.clone(), unit), key), value));
    found.map(|(example, _)| example)
}

/// The example that has what the draft has at every one of `keys`.
pub fn example_with_all(draft: &Value, keys: &[&str]) -> Option<&'static Example> {
    let has_all = |tree: Value| keys.iter().all(|key| alike(&tree[key], &draft[key]));
    let found = examples_of(model_of(draft)).find(|(_, tree)| has_all(in_unit(tree.clone(), unit_of(draft))));
    found.map(|(example, _)| example)
}

/// An example's scenario, in the draft's unit.
pub fn example_named(name: &str, draft: &Value) -> Option<Value> {
    let (_, tree) = EXAMPLES.iter().find(|(example, _)| example.name == name)?;
    Some(in_unit(tree.clone(), unit_of(draft)))
}

/// Whether the value at `key` is still as some example of the draft's model has it.
pub fn is_shipped(draft: &Value, key: &str) -> bool {
    example_with(model_of(draft), key, path::get(draft, key), unit_of(draft)).is_some()
}

/// The example whose risk, or whose table, the draft still rests on.
pub fn example_under(draft: &Value) -> Option<&'static Example> {
    let with = |key: &str| {
        let value = Some(path::get(draft, key)).filter(|value| !value.is_null())?;
        example_with(model_of(draft), key, value, unit_of(draft))
    };
    with("risk").or_else(|| with("risk.table.source"))
}

/// Whether `source` is an example's credit, and `text` has lost most of that example's rows.
pub fn outgrew(source: &Value, text: &str) -> bool {
    let mut tables = EXAMPLES
        .iter()
        .map(|(_, tree)| &tree["risk"]["table"])
        .filter(|table| source.is_string() && table["source"] == *source)
        .peekable();
    let is_mostly_kept = |table: &Value| {
        let rows = table["text"].as_str().unwrap_or_default().lines().skip(1);
        2 * rows.clone().filter(|row| text.lines().any(|kept| kept == *row)).count() > rows.count()
    };
    tables.peek().is_some() && !tables.any(is_mostly_kept)
}

pub fn example_equal_to(draft: &Value) -> Option<&'static Example> {
    EXAMPLES.iter().find(|(_, tree)| tree == draft).map(|(example, _)| example)
}
