//! What if disasters become more frequent or costly, and which inputs move the price most.

use super::{Case, Inputs};
use crate::distribution::Loss;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark};
use crate::keys::{Range, Result, path};
use crate::pricing::{Change, Cover};
use crate::risk::Stage;
use serde_json::Value;

const CHANGE: Range = Range::between(-0.9, 5.0).called("a change from -0.9 to 5, which is from -90% to 500%");
const STEP: f64 = 0.1;
const MOST_TRIED: usize = 40;
const MOST_SHOWN: usize = 12;
/// Keys that count or date things, which a tenth more or less makes meaningless.
const NOT_MOVED: [&str; 13] = [
    "years",
    "samples",
    "first_year",
    "last_year",
    "simulate",
    "test_resamples",
    "area",
    "run",
    "within",
    "trials",
    "months",
    "thresholds",
    "recovery",
];

fn changed(case: &Case, change: Change) -> Loss {
    case.model.risk.exposure.changed_payout(change, &case.payout.contract)
}

pub(super) fn describe(case: &Case, findings: &mut Findings) -> Result<()> {
    let keys = case.inputs.root.section("what_if")?;
    keys.only(&["frequency", "cost", "rank_inputs"])?;
    let (frequency, cost) = (keys.number_or("frequency", CHANGE, 0.0)?, keys.number_or("cost", CHANGE, 0.0)?);
    if frequency != 0.0 || cost != 0.0 {
        stress(case, frequency, cost, findings);
    }
    if keys.flag("rank_inputs")? {
        rank(case, findings);
    }
    Ok(())
}

fn stress(case: &Case, frequency: f64, cost: f64, findings: &mut Findings) {
    let (style, payout) = (&case.style, changed(case, Change { frequency: 1.0 + frequency, cost: 1.0 + cost }));
    let premium = case.prices[0].premium(&payout);
    findings.add("what_if_expected_payout", "Expected payout, after the change", Kind::Loss, payout.mean);
    findings.add("what_if_premium", "Premium, after the change", Kind::Loss, premium);
    let words = |change: f64, what: &str| {
        (change != 0.0)
            .then(|| format!("{} {} {what}", style.percent(change.abs()), if change > 0.0 { "more" } else { "less" }))
    };
    let changes: Vec<String> = [words(frequency, "frequent"), words(cost, "costly")].into_iter().flatten().collect();
    let mut text =
        format!("The expected payout goes from {} to {}", style.loss(case.payout.loss.mean), style.loss(payout.mean));
    match case.quote.as_ref().and_then(|quote| Some((quote, quote.verdict(&payout)?))) {
        Some((quote, verdict)) => {
            findings.add(
                "what_if_quote_multiple",
                "Quote’s multiple, after the change",
                Kind::Multiple,
                quote.premium / payout.mean,
            );
            text += &format!(
                ". The quote is then {} times that, and {}.",
                style.show(Kind::Multiple, quote.premium / payout.mean),
                verdict.words()
            );
        }
        None => {
            text += &format!(
                ", and the premium from {} to {}.",
                style.loss(findings.figure("premium")),
                style.loss(premium)
            )
        }
    }
    if cost != 0.0 && case.payout.contract.pays_by_trigger {
        text += " This cover pays on its trigger, so dearer disasters do not change what it pays.";
    }
    findings.views.insert(0, Line::new(format!("If disasters become {}", changes.join(" and ")), text, ""));
}

/// "Region 1: probability", from a path and the names on the way to it.
fn label(tree: &Value, at: &str) -> String {
    let steps = path::steps(at);
    let names: Vec<&str> =
        (1..steps.len()).filter_map(|end| path::get(tree, &steps[..end].join("."))["name"].as_str()).collect();
    let name = (!names.is_empty()).then(|| names.join(", "));
    if let [.., curve, point, end] = &steps[..]
        && let (true, Ok(point)) = (curve == "curve", point.parse::<usize>())
    {
        let (owner, what) =
            (name.map(|name| name + ": ").unwrap_or_default(), if end == "0" { "Wind speed" } else { "Damage" });
        return format!("{owner}{what} at point {} of the curve", point + 1);
    }
    let word = |step: &String| match (step.as_str(), step.parse::<usize>()) {
        ("risk" | "locations" | "members" | "components", _) => None,
        ("prices", _) => Some("price".into()),
        ("storms", _) => Some("storm class".into()),
        (_, Ok(_)) if (name.is_some() && !at.contains("storms")) || at.starts_with("prices") => None,
        (_, Ok(index)) => Some((index + 1).to_string()),
        ("max_payout", _) => Some("largest payout".into()),
        ("attachment_return_period", _) => Some("years between payouts".into()),
        ("exhaustion_return_period", _) => Some("years between full payouts".into()),
        (key, _) => Some(key.replace('_', " ")),
    };
    // A pool's member is known by its name.
    let own = steps.iter().rposition(|step| step == "members").filter(|_| name.is_some()).map_or(0, |at| at + 2);
    let mut words = steps[own..].iter().filter_map(word).collect::<Vec<_>>().join(" ");
    if let (None, Some(first)) = (&name, words.get_mut(..1)) {
        first.make_ascii_uppercase();
    }
    name.map_or(words.clone(), |name| format!("{name}: {words}"))
}

/// The first premium when the number at `at` is multiplied by `factor`; `None` if that is refused.
fn premium_with(case: &Case, at: &str, factor: f64) -> Option<f64> {
    let mut tree = case.inputs.root.value().clone();
    let moved = path::get(&tree, at).as_f64()? * factor;
    for (key, value) in [(at, moved.into()), ("risk.simulate", Value::Null)] {
        path::set(&mut tree, &path::steps(key), value);
    }
    let inputs = Inputs::read(&tree, case.inputs.files, &|_, _| {}).ok()?;
    let rebuilt = if at.starts_with("risk") { Some(inputs.model().ok()?) } else { None };
    let payout =
        Cover::read(inputs.root.section("cover").ok()?).ok()?.on(&rebuilt.as_ref().unwrap_or(case.model).risk).ok()?;
    inputs.prices().ok()?[0].premium(&payout.loss)
}

fn rank(case: &Case, findings: &mut Findings) {
    let (tree, price) = (case.inputs.root.value(), case.prices[0]);
    let Some(base) = findings.figure("premium") else { return };
    let movable = |(at, value): &(String, &Value)| {
        let skipped = at.split('.').any(|step| step == "table" || NOT_MOVED.contains(&step));
        ["risk.", "cover.", "prices.0."].iter().any(|start| at.starts_with(start))
            && !skipped
            && value.as_f64().is_some_and(|number| number != 0.0)
    };
    let mut paths: Vec<String> = path::leaves(tree).into_iter().filter(movable).map(|(at, _)| at).collect();
    // When not all can be tried, the settings come before the entries of long lists.
    paths.sort_by_key(|at| at.starts_with("risk.") && at.contains(|c: char| c.is_ascii_digit()));
    let untried = paths.len().saturating_sub(MOST_TRIED);
    paths.truncate(MOST_TRIED);
    let factors = [1.0 - STEP, 1.0 + STEP];
    let moved = |(index, at): (usize, &String)| {
        (case.inputs.progress)(Stage::Ranking, index as f64 / paths.len() as f64);
        (label(tree, at), factors.map(|factor| premium_with(case, at, factor)))
    };
    let mut rows: Vec<(String, [Option<f64>; 2])> = paths.iter().enumerate().map(moved).collect();
    rows.push((
        "How often disasters come".into(),
        factors.map(|frequency| price.premium(&changed(case, Change { frequency, cost: 1.0 }))),
    ));
    rows.push((
        "How much disasters cost".into(),
        factors.map(|cost| price.premium(&changed(case, Change { frequency: 1.0, cost }))),
    ));
    let swing =
        |ends: &[Option<f64>; 2]| ends.iter().flatten().map(|premium| (premium - base).abs()).fold(0.0, f64::max);
    rows.retain(|(_, ends)| swing(ends) > 1e-7 * base);
    rows.sort_by(|a, b| swing(&b.1).total_cmp(&swing(&a.1)));
    rows.truncate(MOST_SHOWN);
    let rest = if untried > 0 { format!(" {untried} further inputs were not tried.") } else { String::new() };
    let note = format!("Each input is moved by 10% on its own. The premium is by {}.{rest}", price.label());
    let end = |end: usize| rows.iter().map(move |(_, ends)| ends[end]);
    let table = Listing::new("sensitivity", "What moves the price most")
        .noting(&note)
        .with("input", "Input", Kind::Text, rows.iter().map(|(label, _)| label.as_str()))
        .with("lower", "10% lower", Kind::Loss, end(0))
        .with("higher", "10% higher", Kind::Loss, end(1));
    let chart = Chart::of_rows(
        "sensitivity",
        &table.title,
        Axis::new("Premium", Kind::Loss).tight(),
        rows.iter().map(|(label, _)| label.clone()).collect(),
    );
    let chart =
        Chart { baseline: Some(base), ..chart }.noting(note).showing("sensitivity").with_upright("As entered", base);
    findings.charts.push(chart.with_row_values("Input 10% lower", Mark::Bars, 0, end(0)).with_row_values(
        "Input 10% higher",
        Mark::Bars,
        1,
        end(1),
    ));
    findings.tables.push(table);
}
