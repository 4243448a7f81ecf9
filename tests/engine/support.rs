use highwater::internal::{path, scenario_of, tree_of};
use highwater::{Error, Report, Scenario};
use serde_json::Value;
use std::path::PathBuf;

pub fn scenario(body: &str) -> Scenario {
    Scenario::from_toml(&format!("format = 1\n{body}")).unwrap()
}

#[track_caller]
pub fn price(body: &str) -> Report {
    highwater::run(&scenario(body)).unwrap_or_else(|error| panic!("{error}\nin\n{body}"))
}

/// Runs a scenario in format 2.
pub fn run_new(body: &str) -> Result<Report, Error> {
    highwater::run(&Scenario::from_toml(&format!("format = 2\n{body}")).unwrap())
}

#[track_caller]
pub fn refusal(body: &str) -> Error {
    highwater::run(&scenario(body)).map(|report| report.headline().to_owned()).expect_err(body)
}

/// A shipped example with some keys changed; null removes one.
pub fn example(name: &str, changes: &[(&str, Value)]) -> Scenario {
    let mut tree = tree_of(highwater::examples().iter().find(|example| example.name == name).unwrap().scenario());
    changes.iter().for_each(|(key, value)| path::set(&mut tree, &path::steps(key), value.clone()));
    scenario_of(tree)
}

#[track_caller]
pub fn priced(name: &str, changes: &[(&str, Value)]) -> Report {
    highwater::run(&example(name, changes)).unwrap()
}

fn with_file_in(format: u32, risk: &str, table: &str, contents: Vec<u8>) -> Result<Report, Error> {
    let text = format!("format = {format}\n[risk]\n{risk}\n[risk.table]\nfile = 't'\n{table}");
    let mut scenario = Scenario::from_toml(&text).unwrap();
    scenario.attach("t", contents);
    highwater::run(&scenario)
}

/// Runs `risk` (keys of the risk section) on a file holding `contents`. A needless question is an error.
pub fn with_file(risk: &str, table: &str, contents: impl Into<Vec<u8>>) -> Result<Report, Error> {
    with_file_in(2, risk, table, contents.into())
}

/// The same in format 1, which only warns of its doubts.
pub fn with_stored_file(risk: &str, table: &str, contents: impl Into<Vec<u8>>) -> Result<Report, Error> {
    with_file_in(1, risk, table, contents.into())
}

/// A figure by name, or a cell as `table.row.column`.
pub fn number(report: &Report, name: &str) -> Option<f64> {
    match name.split('.').collect::<Vec<_>>()[..] {
        [table, row, column] => report.cell(table, row.parse().unwrap(), column),
        _ => report.figure(name),
    }
}

#[track_caller]
pub fn close(report: &Report, name: &str, want: f64, tolerance: f64) {
    let got = number(report, name).unwrap_or_else(|| panic!("no {name} in {}", report.to_text()));
    assert!((got - want).abs() <= tolerance * want.abs(), "{name} is {got}, not {want} to within {tolerance}");
}

pub fn json_of(report: &Report) -> Value {
    serde_json::from_str(&report.to_json()).unwrap()
}

pub fn warns(report: &Report, code: &str) -> bool {
    report.warnings().iter().any(|warning| warning.code == code)
}

pub fn fixture(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "fixtures", name].iter().collect()
}

pub fn scratch(name: &str) -> PathBuf {
    [env!("CARGO_TARGET_TMPDIR"), name].iter().collect()
}

/// Settings for a quick property test that tries the same cases every time. `PROPTEST_CASES` asks for more.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |more| more.parse().unwrap());
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2026);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}

pub fn normal_cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}

/// The root of a rising function, by bisection.
pub fn solve(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..200 {
        let middle = (low + high) / 2.0;
        if f(middle) < 0.0 { low = middle } else { high = middle }
    }
    low
}

/// The midpoint rule.
pub fn integral(f: impl Fn(f64) -> f64, low: f64, high: f64, steps: u32) -> f64 {
    let width = (high - low) / f64::from(steps);
    (0..steps).map(|step| f(low + (f64::from(step) + 0.5) * width) * width).sum()
}

/// A scenario in format 2 that holds `text` as its table.
pub fn with_table(rest: &str, text: &str) -> Value {
    let mut tree = tree_of(Scenario::from_toml(&format!("format = 2\n{rest}")).unwrap());
    path::set(&mut tree, &path::steps("risk.table.text"), text.into());
    tree
}

/// Runs a scenario, settling each question with the answer whose label holds the next of `labels`.
#[track_caller]
pub fn answering(mut tree: Value, labels: &[&str]) -> Result<Report, Error> {
    for label in labels {
        let Err(question) = highwater::run(&scenario_of(tree.clone())) else {
            panic!("{label} was not needed in {tree}")
        };
        let answer = highwater::internal::answers(&question).iter().find(|answer| answer.label.contains(label));
        let answer = answer.unwrap_or_else(|| panic!("{label} is no answer to {question:?}"));
        path::set(&mut tree, &answer.path, answer.value.clone());
    }
    highwater::run(&scenario_of(tree))
}
