//! The checks on a record: how often each finds a fault that was put there, and what its remedy does.

use crate::drawn::*;
use crate::support::*;
use highwater::Report;
use highwater::internal::{path, remedies, scenario_of};
use rand::SeedableRng;
use serde_json::{Value, json};

type Draw = fn(&mut Generator) -> Value;

fn scenario(risk: Value) -> Value {
    json!({ "format": 2, "risk": risk })
}

fn steady(generator: &mut Generator, rate: f64, family: &str) -> Value {
    scenario(history(&events(generator, 30, |_| rate, lognormal), 30, family))
}

fn growing(generator: &mut Generator) -> Value {
    let mut events = events(generator, 30, |_| 2.0, lognormal);
    events.iter_mut().for_each(|event| event.2 *= 1.07_f64.powi(event.0 - 2030));
    scenario(history(&events, 30, ""))
}

fn multiplying(generator: &mut Generator) -> Value {
    scenario(history(&events(generator, 30, |year| 5.0 * 1.07_f64.powi(year - 29), lognormal), 30, ""))
}

/// Losses below 12, about half of them, are not reported.
fn floored(generator: &mut Generator) -> Value {
    let mut events = events(generator, 30, |_| 4.0, lognormal);
    events.retain(|event| event.2 >= 12.0);
    scenario(history(&events, 30, "lognormal"))
}

/// Twelve events a year, until the end of March in the last.
fn stopped(generator: &mut Generator) -> Value {
    let mut events = events(generator, 30, |_| 12.0, lognormal);
    events.retain(|event| event.0 < 2030 || event.1 <= 3);
    let mut tree = scenario(history(&events, 30, ""));
    path::set(&mut tree, &path::steps("risk.last_year"), Value::Null);
    tree
}

fn with_layer(events: &[(i32, u32, f64)], years: i32, attachment: f64) -> Value {
    let mut tree = scenario(history(events, years, "best"));
    tree["cover"] = json!({ "event": { "attachment": attachment, "limit": 100 } });
    tree
}

fn layered(generator: &mut Generator, years: i32, attachment: f64) -> Value {
    with_layer(&events(generator, years, |_| 2.0, lognormal), years, attachment)
}

/// A remote layer on a record that the exponential and the lognormal fit equally well, by their closed forms: within 2
/// of AIC. So far out, their chances differ many times over.
fn ambiguous(generator: &mut Generator) -> Value {
    let is_ambiguous = |events: &Vec<(i32, u32, f64)>| {
        let count = events.len() as f64;
        let mean = |of: &dyn Fn(f64) -> f64| events.iter().map(|event| of(event.2)).sum::<f64>() / count;
        let mu = mean(&f64::ln);
        let variance = mean(&|loss| (loss.ln() - mu).powi(2));
        let exponential = 2.0 + 2.0 * count * (mean(&|loss| loss).ln() + 1.0);
        let lognormal = 4.0 + count * ((std::f64::consts::TAU * variance).ln() + 1.0 + 2.0 * mu);
        (exponential - lognormal).abs() < 2.0
    };
    let mut records = std::iter::repeat_with(|| events(generator, 15, |_| 2.0, lognormal));
    with_layer(&records.find(is_ambiguous).unwrap(), 15, 300.0)
}

/// Each warning, with records that have its fault and records that do not.
const TRIALS: [(&str, Draw, Draw); 5] = [
    ("trend-in-losses", growing, |generator| steady(generator, 2.0, "")),
    ("trend-in-losses", multiplying, |generator| steady(generator, 5.0, "")),
    ("reporting-threshold", floored, |generator| steady(generator, 2.0, "lognormal")),
    ("part-year", stopped, |generator| steady(generator, 12.0, "")),
    ("family-matters", ambiguous, |generator| layered(generator, 50, 0.0)),
];

fn run(tree: &Value) -> Report {
    highwater::run(&scenario_of(tree.clone())).unwrap()
}

fn share_warned(code: &str, draw: Draw, records: usize) -> f64 {
    let generator = &mut Generator::seed_from_u64(2026);
    (0..records).filter(|_| warns(&run(&draw(generator)), code)).count() as f64 / records as f64
}

fn remedied(mut tree: Value, code: &str) -> Value {
    let report = run(&tree);
    let remedy = &remedies(report.warnings().iter().find(|warning| warning.code == code).expect(code))[0];
    path::set(&mut tree, &remedy.path, remedy.value.clone());
    tree
}

#[test]
fn each_check_tells_faulty_records_from_clean_ones() {
    // With 40 records, these are two standard errors beyond 85% and 10%.
    for (code, faulty, clean) in TRIALS {
        let shares = [faulty, clean].map(|draw| share_warned(code, draw, 40));
        assert!(shares[0] > 0.74 && shares[1] < 0.2, "{code}: {shares:?}");
    }
}

#[test]
#[ignore = "prints the table of checks in docs/accuracy.md, in about a minute"]
fn checks_table() {
    for (code, faulty, clean) in TRIALS {
        let [found, false_alarms] = [faulty, clean].map(|draw| 100.0 * share_warned(code, draw, 500));
        println!("| {code} | {found:.1}% | {false_alarms:.1}% |");
        assert!(found >= 85.0 && false_alarms <= 10.0, "{code}");
    }
    let any_record = share_warned("family-matters", |generator| layered(generator, 15, 300.0), 500);
    println!("family-matters, on that layer and any 15 years: {:.1}%", 100.0 * any_record);
}

#[test]
fn a_remedy_settles_its_warning() {
    for (code, faulty, _) in [TRIALS[0], TRIALS[2], TRIALS[3]] {
        let tree = remedied(faulty(&mut Generator::seed_from_u64(1)), code);
        assert!(!warns(&run(&tree), code), "{code}");
    }
}

#[test]
fn a_trend_reaches_the_headline_and_the_verdict() {
    // At the last year's level, the losses are 100 and 200 by turns.
    let rows =
        (0..30).map(|year| format!("{},{}", 2001 + year, f64::from(100 + year % 2 * 100) * 1.07_f64.powi(year - 29)));
    let mut tree =
        tree("cover.year = { attachment = 100, limit = 100 }\nquote.premium = 45\nrisk.model = 'loss-history'");
    tree["risk"]["table"] = table("year,loss", rows);

    let report = run(&tree);
    assert!(report.headline().contains("trend") && warns(&report, "verdict-uncertain"), "{}", report.to_text());
    close(&run(&remedied(tree, "trend-in-losses")), "expected_payout", 50.0, 0.06);
}

#[test]
fn the_table_of_families_shows_what_choosing_each_gives() {
    let mut tree = layered(&mut Generator::seed_from_u64(3), 15, 0.0);
    tree["cover"] =
        json!({ "year": { "attachment": { "return_period": 20 }, "exhaustion": { "return_period": 100 } } });
    let best = run(&tree);
    let listed = |name: &'static str| (0..6).map(|row| best.cell("candidates", row, name).unwrap()).collect::<Vec<_>>();
    close(&best, "expected_payout", listed("expected_payout")[0], 1e-12);
    assert!(listed("aic").is_sorted());

    for family in ["exponential", "gamma", "lognormal", "weibull", "pareto", "gpd"] {
        tree["risk"]["fit"]["family"] = family.into();
        let chosen = run(&tree).figure("expected_payout").unwrap();
        assert!(listed("expected_payout").iter().any(|shown| (shown / chosen - 1.0).abs() < 2e-3), "{family}");
    }
}

#[test]
fn the_worst_losses_of_the_years_are_checked_for_a_trend_too() {
    // At the last year's level they repeat every five years, and have no trend.
    let level = |year: i32| [100.0, 250.0, 40.0, 250.0, 100.0][year as usize % 5];
    let with_growth = |growth: f64| {
        let rows = (0..30).map(|year| format!("{},{}", 2001 + year, level(year) * growth.powi(year - 29)));
        scenario(json!({ "model": "annual-maximum", "table": table("year,loss", rows) }))
    };
    let (steady, growing) = (run(&with_growth(1.0)), with_growth(1.07));
    assert!(!warns(&steady, "trend-in-losses") && run(&growing).headline().contains("trend"));
    close(
        &run(&remedied(growing, "trend-in-losses")),
        "expected_payout",
        steady.figure("expected_payout").unwrap(),
        1e-4,
    );
}
