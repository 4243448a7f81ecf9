//! How often a 90% interval holds the truth. Records are drawn from a risk whose figures are known.

use crate::drawn::*;
use crate::support::*;
use highwater::internal::{Engine, Findings, path, remedies, scenario_of};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Gamma, Gumbel, LogNormal, Poisson, Weibull};
use serde_json::{Value, json};

const TRUTH: &str = "model = 'frequency-severity', frequency = { family = 'poisson', mean = 2 }";
const LOGNORMAL: &str = "severity = { family = 'lognormal', mu = 2.5, sigma = 1 }";

/// A working layer and a remote one, each as an attachment and a limit.
type Layers = [(f64, f64); 2];
const LAYERS: Layers = [(60.0, 100.0), (200.0, 200.0)];

struct Trial {
    layers: Layers,
    /// The expected payout of each layer, and the 10-year loss.
    truth: [f64; 3],
    draw: Box<dyn Fn(&mut Generator) -> Value>,
}

fn run(engine: &mut Engine, risk: &Value, (attachment, limit): (f64, f64), seed: u32) -> Option<Findings> {
    let cover = json!({ "year": { "attachment": attachment, "limit": limit } });
    let mut tree = json!({ "format": 2, "seed": seed, "return_periods": [10], "risk": risk, "cover": cover });
    tree["uncertainty"] = json!({ "resamples": 200 });
    engine.run(&scenario_of(tree), &|_, _| {}).findings.ok()
}

impl Trial {
    fn new(known: &str, layers: Layers, draw: impl Fn(&mut Generator) -> Value + 'static) -> Self {
        let known = &tree(&format!("risk = {{ {known} }}"))["risk"];
        let [working, remote] = layers.map(|layer| run(&mut Engine::default(), known, layer, 1).unwrap());
        let loss = working.table("exceedance").unwrap().number(0, "aep");
        let truth = [working.figure("expected_payout"), remote.figure("expected_payout"), loss].map(Option::unwrap);
        Self { layers, truth, draw: Box::new(draw) }
    }

    /// For each truth: the share of records whose interval held it, and their median width over it.
    /// A record that is refused counts as a miss.
    fn measure(&self, records: usize) -> [(f64, f64); 3] {
        let (mut generator, mut engine) = (Generator::seed_from_u64(2026), Engine::default());
        let intervals = |_| {
            let (risk, seed) = ((self.draw)(&mut generator), generator.random());
            let [working, remote] = self.layers.map(|layer| run(&mut engine, &risk, layer, seed));
            let payout = |run: &Findings| run.figure("expected_payout_low").zip(run.figure("expected_payout_high"));
            let loss = working.as_ref().and_then(|run| run.table("exceedance"));
            let loss = loss.and_then(|table| table.number(0, "aep_low").zip(table.number(0, "aep_high")));
            [working.as_ref().and_then(payout), remote.as_ref().and_then(payout), loss]
        };
        let all: Vec<[Option<(f64, f64)>; 3]> = (0..records).map(intervals).collect();

        std::array::from_fn(|at| {
            let (truth, ends) = (self.truth[at], all.iter().filter_map(|record| record[at]));
            let mut widths: Vec<f64> = ends.clone().map(|(low, high)| (high - low) / truth).collect();
            widths.sort_by(f64::total_cmp);
            (
                ends.filter(|(low, high)| (*low..=*high).contains(&truth)).count() as f64 / records as f64,
                widths[widths.len() / 2],
            )
        })
    }
}

fn record(years: i32, family: &'static str) -> Trial {
    let draw = move |generator: &mut Generator| history(&events(generator, years, |_| 2.0, lognormal), years, family);
    Trial::new(&format!("{TRUTH}, {LOGNORMAL}"), LAYERS, draw)
}

/// Sizes are generalised Pareto, with shape 0.4 and scale 12.
fn heavy_record(family: &'static str) -> Trial {
    let size = |generator: &mut Generator| 30.0 * (generator.random_range(1e-12..1.0_f64).powf(-0.4) - 1.0) + 1e-4;
    let known = format!("{TRUTH}, severity = {{ family = 'gpd', shape = 0.4, scale = 12, location = 0 }}");
    Trial::new(&known, LAYERS, move |generator| history(&events(generator, 20, |_| 2.0, size), 20, family))
}

/// An event's samples share most of its spread: 0.96² + 0.28² = 1.
fn samples() -> Trial {
    Trial::new(&format!("{TRUTH}, {LOGNORMAL}"), LAYERS, |generator| {
        let means = events(generator, 100, |_| 2.0, |generator| LogNormal::new(2.5, 0.96).unwrap().sample(generator));
        let rows = (0..).zip(&means).flat_map(|event| (1..=10).map(move |sample| (event, sample)));
        let row = |((event, (year, _, mean)), sample): ((u32, &(i32, u32, f64)), u32)| {
            format!(
                "{},{event},{sample},{:.4}",
                year - 2000,
                mean * LogNormal::new(0.0, 0.28).unwrap().sample(generator)
            )
        };
        json!({ "model": "year-table", "years": 100, "samples": 10, "table": table("period,event,sample,loss", rows.map(row)) })
    })
}

/// Independent members with 20 years each, who are paid 100 above 60. The working layer is all of that.
fn pool(count: usize, remote: (f64, f64)) -> Trial {
    let member = format!("{{ risk = {{ {TRUTH}, {LOGNORMAL} }}, cover.year = {{ attachment = 60, limit = 100 }} }}");
    let known = format!("model = 'pool', members = [{}]", vec![member; count].join(", "));
    Trial::new(&known, [(0.0, 100.0 * count as f64), remote], move |generator| {
        let cover = json!({ "year": { "attachment": 60, "limit": 100 } });
        let member = |_| json!({ "risk": history(&events(generator, 20, |_| 2.0, lognormal), 20, ""), "cover": cover });
        json!({ "model": "pool", "members": (0..count).map(member).collect::<Vec<_>>() })
    })
}

/// Thirty years' largest losses, of a Poisson number with mean 3 that is at least 1. Each is Weibull (0.8, 20).
fn worst_losses() -> Trial {
    let known = "model = 'annual-maximum', rate = 3, shape = 0.8, scale = 20";
    Trial::new(known, [(60.0, 100.0), (200.0, 200.0)], |generator| {
        let (count, size) = (Poisson::new(3.0).unwrap(), Weibull::new(20.0, 0.8).unwrap());
        let mut worst = || (0..count.sample(generator) as u32).map(|_| size.sample(generator)).reduce(f64::max);
        let rows = std::iter::repeat_with(&mut worst).flatten().take(30).map(|loss| format!("{:.4}", loss + 1e-4));
        json!({ "model": "annual-maximum", "test_resamples": 0, "table": table("loss", rows) })
    })
}

/// Thirty seasons of gamma rainfall. The cover pays one for each millimetre above 500.
fn index(family: &'static str) -> Trial {
    let draw = move |generator: &mut Generator| {
        let rows = (1991..2021).map(|year| format!("{year},{:.2}", Gamma::new(16.0, 30.0).unwrap().sample(generator)));
        let trigger = json!({ "starts": 500, "full": 900, "payout": 400 });
        let mut risk = json!({ "model": "index", "table": table("year,rainfall", rows), "trigger": trigger });
        if !family.is_empty() {
            risk["fit"] = json!({ "family": family });
        }
        risk
    };
    let known = "model = 'frequency-severity', frequency = { family = 'fixed', value = 1 }, \
        severity = { family = 'gamma', shape = 16, scale = 30 }";
    let [working, remote, rain] = Trial::new(known, [(550.0, 150.0), (750.0, 150.0)], draw).truth;
    Trial { layers: [(50.0, 150.0), (250.0, 150.0)], truth: [working, remote, rain - 500.0], draw: Box::new(draw) }
}

/// Thirty years of Gumbel winds, about 25 with scale 4. Storms above v then come at the rate exp((25 - v) / 4).
fn wind() -> Trial {
    let rest = "vulnerability.curve = [[25, 0], [65, 1]], locations = [{ value = 400 }]";
    let above = |speed: f64| ((25.0 - speed) / 4.0).exp();
    let storms = (0..160).map(|class| 25.0 + f64::from(class) / 4.0);
    let storms =
        storms.map(|speed| format!("{{ speed = {}, rate = {} }}", speed + 0.125, above(speed) - above(speed + 0.25)));
    let known = format!("model = 'windstorm', {rest}, storms = [{}]", storms.collect::<Vec<_>>().join(", "));
    Trial::new(&known, [(80.0, 100.0), (250.0, 150.0)], move |generator| {
        let rows = (1991..2021).map(|year| format!("{year},{:.2}", Gumbel::new(25.0, 4.0).unwrap().sample(generator)));
        let mut risk = tree(&format!("risk = {{ model = 'windstorm', {rest} }}"))["risk"].take();
        risk["wind_record"] = json!({ "table": table("year,speed", rows) });
        risk
    })
}

/// `risk` after the remedy of each trend that is found in it, and of any that this brings to light.
fn with_trends(mut risk: Value) -> Value {
    for _ in 0..3 {
        let mut tree = json!({ "format": 2, "risk": risk });
        let Ok(findings) = Engine::default().run(&scenario_of(tree.clone()), &|_, _| {}).findings else { break };
        let Some(trend) = findings.warnings.iter().find(|warning| warning.code.starts_with("trend-in")) else { break };
        path::set(&mut tree, &remedies(trend)[0].path, remedies(trend)[0].value.clone());
        risk = tree["risk"].take();
    }
    risk
}

/// Thirty years whose sizes, or else whose counts, grow by 7% a year to those of `record`.
fn growing(family: &'static str, in_sizes: bool) -> Trial {
    let rate = if in_sizes { 2.0 } else { 5.0 };
    let known =
        format!("model = 'frequency-severity', frequency = {{ family = 'poisson', mean = {rate} }}, {LOGNORMAL}");
    let layers = if in_sizes { LAYERS } else { [(130.0, 100.0), (300.0, 200.0)] };
    Trial::new(&known, layers, move |generator| {
        let level = |year: i32, applies: bool| if applies { 1.07_f64.powi(year - 29) } else { 1.0 };
        let mut events = events(generator, 30, |year| rate * level(year, !in_sizes), lognormal);
        events.iter_mut().for_each(|event| event.2 *= level(event.0 - 2001, in_sizes));
        with_trends(history(&events, 30, family))
    })
}

/// The seasons of `index`, rising by 10 a year to that level.
fn wetter(family: &'static str) -> Trial {
    let steady = index(family);
    let draw = move |generator: &mut Generator| {
        let mut risk = (steady.draw)(generator);
        let lowered = |row: &str| {
            let (year, rain) = row.split_once(',').unwrap();
            let rain = rain.parse::<f64>().unwrap() - 10.0 * (2020.0 - year.parse::<f64>().unwrap());
            format!("{year},{:.2}", rain.max(1.0))
        };
        risk["table"] = table("year,rainfall", risk["table"]["text"].as_str().unwrap().lines().skip(1).map(lowered));
        with_trends(risk)
    };
    Trial { layers: steady.layers, truth: steady.truth, draw: Box::new(draw) }
}

fn event_table() -> Trial {
    Trial::new(&format!("{TRUTH}, {LOGNORMAL}"), LAYERS, |generator| {
        let rows =
            (1..).zip(events(generator, 20, |_| 2.0, lognormal)).map(|(id, event)| format!("{id},{:.4}", event.2));
        json!({ "model": "event-table", "years": 20, "table": table("event_id,loss", rows) })
    })
}

#[test]
fn intervals_hold_the_truth_about_nine_times_in_ten() {
    for (name, trial, records) in [
        ("recorded", record(20, ""), 200),
        ("fitted", record(20, "lognormal"), 50),
        ("samples", samples(), 80),
        ("trend", growing("", true), 100),
    ] {
        // Three standard errors below 90%. A plain bootstrap holds a remote layer in under half of such records.
        let (least, measured) = (0.9 - 3.0 * (0.09 / records as f64).sqrt(), trial.measure(records));
        assert!(measured.iter().all(|(held, _)| *held >= least) && measured[0].1 < 3.0, "{name}: {measured:?}");
    }
}

#[test]
fn a_cover_that_pays_all_or_nothing_gets_jeffreys_interval() {
    // Two payouts in 20 years: SciPy's beta.ppf([0.05, 0.95], 2.5, 18.5).
    let text =
        "uncertainty.resamples = 20000\ncover.year.limit = 1\nrisk = { model = 'loss-history', last_year = 2020 }";
    let report = answering(with_table(text, "year,loss\n2001,7\n2009,30"), &[]).unwrap();
    close(&report, "expected_payout_low", 0.0293, 0.04);
    close(&report, "expected_payout_high", 0.2502, 0.02);
}

#[test]
fn a_lognormal_fit_gets_the_exact_intervals() {
    // Ten logs of ±1 about 3 have a sum of squares of 10. Student's t and chi-squared on 9 degrees are from tables.
    let rows: String =
        (0..10).map(|row| format!("{},{}\n", 2001 + row / 2, f64::from(2 + row % 2 * 2).exp())).collect();
    let text = "uncertainty.resamples = 8000\nrisk = { model = 'loss-history', fit.family = 'lognormal' }";
    let report = answering(with_table(text, &format!("year,loss\n{rows}")), &[]).unwrap();
    close(&report, "fit_mu_high", 3.0 + 1.833 / 3.0, 0.012);
    close(&report, "fit_sigma_low", (10.0_f64 / 16.919).sqrt(), 0.025);
    close(&report, "fit_sigma_high", (10.0_f64 / 3.325).sqrt(), 0.04);
}

#[test]
#[ignore = "prints the coverage table of docs/accuracy.md, in some minutes; ROWS=pool,wind picks rows"]
fn coverage_table() {
    let lengths = [15, 20, 50].into_iter().flat_map(|years| ["", "lognormal"].map(|family| (years, family)));
    // The least share of records whose working layer must be held. The README claims the first, and 85% after a trend.
    let records = lengths.map(|(years, family)| (format!("{years} years {family}"), record(years, family), 1000, 0.87));
    let others = [
        ("events", event_table(), 1000, 0.85),
        ("samples", samples(), 1000, 0.85),
        ("index", index(""), 1000, 0.85),
        ("index gamma", index("gamma"), 1000, 0.85),
        ("pool of 3", pool(3, (100.0, 100.0)), 1000, 0.85),
        ("pool of 10", pool(10, (250.0, 200.0)), 1000, 0.85),
        ("wind", wind(), 1000, 0.85),
        ("worst", worst_losses(), 1000, 0.85),
        ("trend in sizes", growing("", true), 1000, 0.85),
        ("trend in sizes lognormal", growing("lognormal", true), 1000, 0.85),
        ("trend in counts lognormal", growing("lognormal", false), 1000, 0.85),
        ("trend in index", wetter(""), 1000, 0.85),
        ("trend in index gamma", wetter("gamma"), 1000, 0.85),
        ("heavy gpd", heavy_record("gpd"), 300, 0.85),
        ("heavy best", heavy_record("best"), 300, 0.85),
        ("heavy gamma", heavy_record("gamma"), 300, 0.75),
    ];
    let mut missed = Vec::new();
    for (name, trial, records, least) in
        records.chain(others.map(|(name, trial, count, least)| (name.into(), trial, count, least)))
    {
        if std::env::var("ROWS").is_ok_and(|rows| !rows.split(',').any(|row| name.contains(row))) {
            continue;
        }
        let measured = trial.measure(records);
        let cells = measured.map(|(held, width)| format!("{:.1}% ({width:.2})", 100.0 * held));
        println!("| {name} | {records} | {} | ", cells.join(" | "));

        let [(working, _), (remote, _), _] = measured;
        let is_about_half = name != "heavy gamma" || (0.4..0.6).contains(&remote);
        missed.extend((!(least..=0.94).contains(&working) || !is_about_half).then_some(name));
    }
    assert!(missed.is_empty(), "{missed:?}");
}
