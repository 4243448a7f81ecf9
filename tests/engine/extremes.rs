//! Every model, fed extreme values, gives a finite report whose charts draw, or an error that names its key.

use crate::support::*;
use highwater::internal::drawing::{Frame, Theme};
use highwater::internal::{Cells, Engine, path, scenario_of, tree_of};
use plotters::prelude::IntoDrawingArea;
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};
use std::convert::Infallible;
use std::sync::mpsc;
use std::time::Duration;

/// A backend that only checks that everything lands on it.
struct Sheet(u32, u32);

type Done = Result<(), DrawingErrorKind<Infallible>>;

impl Sheet {
    fn holds(&self, spots: impl IntoIterator<Item = BackendCoord>) -> Done {
        for (x, y) in spots {
            assert!(
                (-30..self.0 as i32 + 30).contains(&x) && (-30..self.1 as i32 + 30).contains(&y),
                "({x}, {y}) is off the chart"
            );
        }
        Ok(())
    }
}

impl DrawingBackend for Sheet {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.0, self.1)
    }

    fn ensure_prepared(&mut self) -> Done {
        Ok(())
    }

    fn present(&mut self) -> Done {
        Ok(())
    }

    fn draw_pixel(&mut self, spot: BackendCoord, _: BackendColor) -> Done {
        self.holds([spot])
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, _: &S, _: bool) -> Done {
        self.holds([from, to])
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, _: &S) -> Done {
        self.holds(path)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, corners: I, _: &S) -> Done {
        self.holds(corners)
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, _: &S, spot: BackendCoord) -> Done {
        assert!(!text.contains("NaN"), "{text}");
        self.holds([spot])
    }
}

fn check(tree: Value) {
    let findings = match Engine::default().run(&scenario_of(tree), &|_, _| {}).findings {
        Ok(findings) => findings,
        Err(error) => return assert!(!error.key().is_empty() && !error.message().contains("NaN"), "{error}"),
    };
    let shown = format!("{findings:?}");
    let is_word = |word: &str| shown.split(|c: char| !c.is_alphanumeric()).any(|found| found == word);
    assert!(
        !is_word("NaN") && !is_word("inf"),
        "{}",
        shown.split('"').find(|part| part.contains("NaN") || part.contains("inf ")).unwrap_or(&shown)
    );
    let (loss, payout) = (findings.figure("expected_loss"), findings.figure("expected_payout"));
    assert!(
        loss.is_some_and(|loss| loss >= 0.0) || findings.warnings.iter().any(|warning| warning.code == "infinite-mean"),
        "an expected loss of {loss:?} is not explained"
    );
    assert!(payout.is_none_or(|payout| payout >= 0.0));
    for (chart, width) in findings.charts.iter().zip([330.0, 900.0].into_iter().cycle()) {
        let frame = Frame::new(chart, &findings.style, width, 300.0);
        frame.draw(&Sheet(frame.width as u32, frame.height as u32).into_drawing_area(), &Theme::LIGHT, 1.0).unwrap();
    }
}

/// The examples, and scenarios that reach the keys which no example has.
fn starts() -> Vec<Value> {
    let every_price = tree_of(scenario(include_str!("../fixtures/every-price.toml")));
    let sizes = [
        json!({ "family": "pareto", "shape": 1.5, "minimum": 1 }),
        json!({ "family": "gev", "location": 5, "scale": 2, "shape": 0.1 }),
        json!({ "family": "gpd", "location": 1, "scale": 2, "shape": -0.2 }),
        json!({ "family": "gamma", "shape": 2, "scale": 3 }),
        json!({ "family": "weibull", "shape": 0.7, "scale": 3 }),
        json!({ "family": "beta", "alpha": 0.5, "beta": 2, "maximum": 90 }),
        json!({ "family": "bounded-pareto", "shape": 1, "minimum": 1, "maximum": 50 }),
        json!({ "family": "uniform", "minimum": 1, "maximum": 50 }),
        json!({ "family": "poisson", "mean": 4 }),
    ];
    let mut starts: Vec<Value> = highwater::examples().iter().map(|example| tree_of(example.scenario())).collect();
    for size in sizes {
        let locations = json!([{ "probability": 0.2, "loss": size }, { "probability": 0.1, "loss": { "cost_factor": 2, "depth": size } }]);
        let risks = [
            json!({ "model": "frequency-severity", "frequency": { "family": "negative-binomial", "mean": 2, "variance": 5 }, "severity": size }),
            json!({ "model": "relief", "years": 2, "interest": 0.1, "growth": 0.1, "location_correlation": 0, "locations": locations }),
        ];
        starts.extend(risks.map(|risk| {
            Value::Object(every_price.as_object().unwrap().clone().into_iter().chain([("risk".into(), risk)]).collect())
        }));
    }
    let fitted = ["gpd", "gamma", "weibull", "pareto", "gev"]
        .map(|family| example("loss-record-fitted", &[("risk.fit", json!({ "family": family, "threshold": 20 }))]));
    let others = [
        example("index", &[("risk.fit.family", json!("gev"))]),
        example("paudel-corrected", &[("risk.tail", json!("posterior-predictive")), ("risk.simulate", json!(100))]),
        example("ismail-fitted", &[("risk.test_resamples", json!(5)), ("uncertainty.resamples", json!(20))]),
    ];
    starts.extend(fitted.into_iter().chain(others).map(tree_of));
    starts
        .iter_mut()
        .filter(|tree| tree["uncertainty"].is_object())
        .for_each(|tree| tree["uncertainty"]["resamples"] = json!(20));
    starts
}

fn extreme() -> impl Strategy<Value = Value> {
    let numbers = [
        0.0, -1.0, 1.0, 2.0, 0.5, 0.1, 0.01, 0.999_999, 1e-300, 1e-18, 1e-9, 1e-3, 5.0, 40.0, 1e3, 1e6, 1e12, 1e18,
        1e300,
    ];
    let others = vec![json!(null), json!("nan"), json!(""), json!([]), json!({}), json!(true)];
    prop_oneof![9 => prop::sample::select(numbers.to_vec()).prop_map(Value::from), 1 => prop::sample::select(others)]
}

/// Replaces a number of the scenario, or one cell or a whole column of one of its tables.
fn spoil(tree: &mut Value, (which, row, column, value): &(Index, Index, Index, Value)) {
    let leaves = path::leaves(tree);
    let tables = leaves.iter().filter(|(at, _)| at.ends_with(".text")).cycle().take(4);
    let open: Vec<&(String, &Value)> =
        leaves.iter().filter(|(at, value)| value.is_number() && at != "format").chain(tables).collect();
    let (at, old) = *which.get(&open);
    let new = old.as_str().map_or(value.clone(), |text| {
        let cells = Cells::read(text).unwrap();
        let mut rows: Vec<Vec<String>> = (0..cells.len()).map(|row| cells.row(row).map(Into::into).collect()).collect();
        let (count, column) = (rows.len(), column.index(rows[0].len()));
        let spoiled = if row.index(3) == 0 { 1..count } else { row.index(count)..row.index(count) + 1 };
        rows[spoiled]
            .iter_mut()
            .for_each(|cells| cells[column] = value.to_string().replace('"', "'").replace("nan", "-"));
        Cells::write(&rows, b',').into()
    });
    let steps = path::steps(at);
    path::set(tree, &steps, new);
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 20, ..seeded(700) })]

    #[test]
    fn a_finite_report_or_a_named_error(start: Index, changes in prop::collection::vec((any::<Index>(), any::<Index>(), any::<Index>(), extreme()), 1..4)) {
        let mut tree = start.get(&starts()).clone();
        changes.iter().for_each(|change| spoil(&mut tree, change));
        let (text, (done, outcome)) = (scenario_of(tree.clone()).to_toml(), mpsc::channel());
        std::thread::spawn(move || {
            check(tree);
            done.send(()).ok();
        });
        let outcome = outcome.recv_timeout(Duration::from_secs(60));
        prop_assert!(outcome.is_ok(), "{outcome:?} on\n{text}");
    }
}
