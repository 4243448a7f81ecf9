//! How often a verdict is firm and wrong. Records are drawn from a risk whose market price is known, and nothing is
//! switched on.

use crate::drawn::*;
use crate::support::*;
use highwater::internal::{Engine, Verdict, scenario_of};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Normal};
use serde_json::{Value, json};

/// Seasons of normal rain, whose mean ends at 500 after falling by `drying` a year. The cover pays 10 from 400 to 300.
fn seasons(generator: &mut Generator, count: i32, drying: f64) -> Value {
    let mut rain = |year: i32| Normal::new(500.0 + drying * f64::from(count - year), 100.0).unwrap().sample(generator);
    let rows = (1..=count).map(|year| format!("{},{:.1}", 1970 + year, rain(year).max(1.0)));
    json!({ "model": "index", "table": table("year,rainfall", rows), "trigger": { "starts": 400, "full": 300, "payout": 10 } })
}

/// What that cover pays in the last season, in a hundred steps.
fn true_seasons() -> Value {
    let reaches = |step: u32| if step > 100 { 0.0 } else { normal_cdf(-1.0 - (f64::from(step) - 0.5) / 100.0) };
    let values: Vec<f64> = (0..=100).map(|step| f64::from(step) / 10.0).collect();
    let chance = |step: u32| if step == 0 { 1.0 } else { reaches(step) } - reaches(step + 1);
    let severity =
        json!({ "family": "discrete", "values": values, "probabilities": (0..=100).map(chance).collect::<Vec<_>>() });
    json!({ "model": "frequency-severity", "frequency": { "family": "fixed", "value": 1 }, "severity": severity })
}

fn true_losses() -> Value {
    json!({ "model": "frequency-severity", "frequency": { "family": "poisson", "mean": 2 }, "severity": { "family": "lognormal", "mu": 2.5, "sigma": 1 } })
}

fn losses(generator: &mut Generator, years: i32, family: &str) -> Value {
    history(&events(generator, years, |_| 2.0, lognormal), years, family)
}

fn event_table(generator: &mut Generator, years: i32) -> Value {
    let rows =
        (1..).zip(events(generator, years, |_| 2.0, lognormal)).map(|(id, event)| format!("{id},{:.4}", event.2));
    json!({ "model": "event-table", "years": years, "table": table("event_id,loss", rows) })
}

/// The shares of `records` on which a quote at `times` the true price gets a firm verdict that `counts`, and none at all.
fn shares(draw: impl Fn(&mut Generator) -> Value, times: f64, counts: fn(Verdict) -> bool, records: usize) -> [f64; 2] {
    let (generator, mut engine) = (&mut Generator::seed_from_u64(2026), Engine::default());
    let (truth, cover) = match draw(generator)["model"].as_str() {
        Some("index") => (true_seasons(), json!({})),
        _ => (true_losses(), json!({ "year": { "attachment": 60, "limit": 100 } })),
    };
    let mut run = |tree: Value| engine.run(&scenario_of(tree), &|_, _| {}).findings.unwrap();
    let price = run(json!({ "format": 2, "risk": truth, "cover": cover })).figure("market_premium").unwrap();

    let (mut firm, mut none) = (0.0, 0.0);
    for _ in 0..records {
        let (risk, seed, quote) = (draw(generator), generator.random::<u32>(), json!({ "premium": times * price }));
        match run(json!({ "format": 2, "seed": seed, "risk": risk, "cover": cover, "quote": quote })).verdict {
            Some(banner) => firm += f64::from(u8::from(banner.open.is_none() && counts(banner.verdict))),
            None => none += 1.0,
        }
    }
    [firm, none].map(|count| count / records as f64)
}

fn measure(records: usize) {
    type Draw = fn(&mut Generator, i32) -> Value;
    let kinds: [(&str, Draw, f64); 5] = [
        ("Losses, with a lognormal curve", |generator, years| losses(generator, years, "lognormal"), 0.1),
        ("Losses as recorded", |generator, years| losses(generator, years, ""), 0.1),
        ("An event table with its years", event_table, 0.1),
        ("Rainfall", |generator, years| seasons(generator, years, 0.0), 0.1),
        ("Rainfall that falls by 4 a year", |generator, years| seasons(generator, years, 4.0), 0.2),
    ];
    for (name, draw, most_wrong) in kinds {
        let [wrong, none] = shares(|it| draw(it, 30), 1.0, |verdict| verdict != Verdict::WithinMarket, records);
        let [dear, _] = shares(|it| draw(it, 50), 3.0, |verdict| verdict == Verdict::AboveMarket, records);
        println!("| {name} | {:.1}% | {:.1}% | {:.1}% |", 100.0 * wrong, 100.0 * none, 100.0 * dear);
        // A trend that is not allowed for is a second reading, which may rightly keep a dear quote open.
        assert!(wrong <= most_wrong && (dear >= 0.7 || most_wrong > 0.1), "{name}");
    }
}

#[test]
fn a_fair_quote_is_seldom_firmly_wrong_and_a_dear_one_is_mostly_caught() {
    measure(40);
}

#[test]
#[ignore = "prints the table of verdicts in docs/accuracy.md, in some minutes"]
fn verdicts_table() {
    measure(1000);
}
