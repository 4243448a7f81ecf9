//! What must hold for any risk.

use crate::support::*;
use highwater::internal::{Engine, Kind, Stage, Unit, rescale, scenario_of, tree_of};
use proptest::prelude::*;
use rand::SeedableRng;
use rand_distr::{Distribution, Gamma, LogNormal, Poisson};
use rand_xoshiro::Xoshiro256PlusPlus;

fn risks() -> impl Strategy<Value = String> {
    let counts = prop_oneof![
        (0.05..30.0).prop_map(|mean: f64| format!("family = 'poisson', mean = {mean}")),
        (0.1..5.0, 1.1..4.0).prop_map(|(mean, spread): (f64, f64)| format!(
            "family = 'negative-binomial', mean = {mean}, variance = {}",
            mean * spread
        )),
        (1..9_u32, 0.05..1.0).prop_map(|(trials, chance): (u32, f64)| format!(
            "family = 'binomial', trials = {trials}, probability = {chance}"
        )),
        (0.1..5.0).prop_map(|rate: f64| format!("family = 'zero-truncated-poisson', rate = {rate}")),
    ];
    let sizes = prop_oneof![
        (0.2..2.0).prop_map(|sigma: f64| format!("family = 'lognormal', mu = 2, sigma = {sigma}")),
        (0.3..3.0).prop_map(|shape: f64| format!("family = 'weibull', shape = {shape}, scale = 9")),
        (1.2..4.0).prop_map(|shape: f64| format!("family = 'pareto', shape = {shape}, minimum = 4")),
        (1.0..90.0)
            .prop_map(|value: f64| format!("family = 'discrete', values = [3, {value}], probabilities = [0.8, 0.2]")),
    ];
    (counts, sizes).prop_map(|(count, size)| {
        format!("risk = {{ model = 'frequency-severity', frequency = {{ {count} }}, severity = {{ {size} }} }}")
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_total_is_at_least_the_largest_event_and_both_rise(risk in risks()) {
        let report = price(&risk);
        let column = |name: &str| (0..8).map(|row| report.cell("exceedance", row, name).unwrap()).collect::<Vec<_>>();
        let (aep, oep, tvar) = (column("aep"), column("oep"), column("aep_tvar"));
        prop_assert!(aep.is_sorted() && oep.is_sorted());
        prop_assert!((0..8).all(|row| aep[row] >= oep[row] && tvar[row] >= aep[row] * (1.0 - 1e-4)), "{aep:?} {oep:?} {tvar:?}");
    }

    #[test]
    fn layers_that_meet_add_up_to_the_whole(risk in risks(), low in 1.0..40.0, width in 1.0..200.0, basis in prop::sample::select(vec!["event", "year"])) {
        let layers = format!("layers = [{{ {basis}.limit = {low} }}, {{ {basis} = {{ attachment = {low}, limit = {width} }} }}, {{ {basis}.attachment = {} }}]", low + width);
        let report = price(&format!("{layers}\n{risk}"));
        let whole = report.figure("expected_loss").unwrap();
        close(&report, "expected_ceded", whole, 1e-4);
        prop_assert!(report.figure("expected_kept").unwrap() < 1e-4 * whole);
    }

    #[test]
    fn the_transform_agrees_with_a_simulation(mean in 0.3..8.0_f64, excess in 0.1..2.0_f64, sigma in 0.3..1.5_f64, limit in 10.0..80.0_f64, seed: u64) {
        const YEARS: usize = 40_000;
        let cover = format!("cover = {{ event = {{ attachment = 2, limit = {limit} }}, year = {{ attachment = 10, limit = 90 }} }}");
        let counts = format!("family = 'negative-binomial', mean = {mean}, variance = {}", mean * (1.0 + excess));
        let report = price(&format!("{cover}\nrisk = {{ model = 'frequency-severity', frequency = {{ {counts} }}, severity = {{ family = 'lognormal', mu = 2, sigma = {sigma} }} }}"));
        let (mut generator, size) = (Xoshiro256PlusPlus::seed_from_u64(seed), LogNormal::new(2.0, sigma).unwrap());
        let (mut paid, mut rare) = (0.0, 0.0);
        for _ in 0..YEARS {
            let rate = Gamma::new(mean / excess, excess).unwrap().sample(&mut generator);
            let events: Vec<f64> = (0..Poisson::new(rate.max(1e-12)).unwrap().sample(&mut generator) as u32).map(|_| size.sample(&mut generator)).collect();
            paid += (events.iter().map(|loss| (loss - 2.0).clamp(0.0, limit)).sum::<f64>() - 10.0).clamp(0.0, 90.0);
            rare += f64::from(u8::from(Some(events.iter().sum::<f64>()) > report.cell("exceedance", 1, "aep")));
        }
        let error = |sd: f64| 4.5 * sd / (YEARS as f64).sqrt();
        prop_assert!((paid / YEARS as f64 - report.figure("expected_payout").unwrap()).abs() < error(report.figure("payout_sd").unwrap()));
        prop_assert!((rare / YEARS as f64 - 0.1).abs() < error(0.3));
    }
}

#[test]
fn a_change_of_unit_scales_every_amount() {
    let prices = serde_json::json!([
        { "principle": "variance", "loading": 0.001 },
        { "principle": "esscher", "tilt": 0.0001 },
        { "principle": "zero-utility", "risk_aversion": 0.0001 },
        { "principle": "zero-utility", "risk_aversion": 2, "wealth": 1e6 },
        { "principle": "dutch", "loading": 0.5, "threshold": 2 },
    ]);
    for shipped in highwater::examples() {
        let mut tree = tree_of(example(shipped.name, &[("prices", prices.clone())]));
        let run =
            |tree: &serde_json::Value| Engine::default().run(&scenario_of(tree.clone()), &|_, _| {}).findings.unwrap();
        let before = run(&tree);
        rescale(&mut tree, Unit::Thousand);
        let (after, factor) = (run(&tree), before.style.unit.convert(1.0, Unit::Thousand));
        let amounts = |findings: &highwater::internal::Findings| {
            let cells =
                findings.tables.iter().flat_map(|table| {
                    table.rows.iter().flat_map(|row| {
                        table.columns.iter().zip(row).map(|(column, cell)| {
                            (format!("{}.{}", table.name, column.name), column.kind, cell.number())
                        })
                    })
                });
            let all =
                findings.figures.iter().map(|figure| (figure.name.clone(), figure.kind, figure.value)).chain(cells);
            all.filter(|(_, kind, _)| matches!(kind, Kind::Loss | Kind::Money | Kind::Cash | Kind::Multiple))
                .collect::<Vec<_>>()
        };
        for ((name, kind, old), (_, _, new)) in amounts(&before).into_iter().zip(amounts(&after)) {
            let scales = kind == Kind::Money || (kind == Kind::Loss && !before.style.per_unit);
            let want = old.map(|old| if scales { old * factor } else { old });
            let agrees = want.zip(new).map_or(want == new, |(want, new)| (want - new).abs() <= 2e-4 * want.abs());
            assert!(agrees, "{}: {name} is {new:?}, not {want:?}", shipped.name);
        }
    }
}

#[test]
fn an_engine_that_has_run_before_gives_the_same_answer_without_the_work() {
    let (mut engine, steps) = (Engine::default(), std::cell::Cell::new(0));
    let count = |stage, _| steps.set(steps.get() + usize::from(stage != Stage::Repricing));
    for (name, key, value) in [
        ("loss-record-fitted", "quote.premium", 50),
        ("index", "cover.year.limit", 20),
        ("loss-record", "cover.year.limit", 20),
        ("sharma-policy-terms", "cover.year.limit", 900),
    ] {
        engine.run(&example(name, &[]), &count);
        assert!(steps.replace(0) > 0);
        let changed = example(name, &[(key, value.into())]);
        assert_eq!(engine.run(&changed, &count).findings, Engine::default().run(&changed, &|_, _| {}).findings);
        assert_eq!(steps.get(), 0, "{name} was resampled or convolved again");
    }
}

#[test]
fn reading_ahead_does_no_long_step_and_saves_the_next_run_its_reading() {
    let stages = |name: &str, changes: &[(&str, serde_json::Value)]| {
        let (mut engine, scenario, stages) =
            (Engine::default(), example(name, changes), std::cell::RefCell::new(Vec::new()));
        assert!(engine.read(&scenario)[0].used > 0);
        let outcome = engine.run(&scenario, &|stage, _| stages.borrow_mut().push(stage));
        assert_eq!(outcome.findings, Engine::default().run(&scenario, &|_, _| {}).findings);
        stages.into_inner()
    };
    assert!(!stages("event-table", &[]).contains(&Stage::Checking));
    assert!(stages("paudel-as-printed", &[("risk.simulate", 1000.into())]).contains(&Stage::Simulating));
}
