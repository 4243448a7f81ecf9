//! The loss and the payout: their figures, and losses by return period.

use super::{Case, Intervals};
use crate::distribution::{Layer, Loss};
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Style, significant};
use crate::numeric::spaced;
use crate::pricing::Annual;

pub(super) fn describe(case: &Case, intervals: Option<&Intervals>, findings: &mut Findings) {
    let (gross, payout, style) = (case.model.risk.gross(), &case.payout, &case.style);
    findings.add("expected_loss", "Expected loss", Kind::Loss, gross.loss.mean);
    findings.add("loss_sd", "Standard deviation of the loss", Kind::Loss, gross.loss.sd());
    if let crate::pricing::Exposure::Years { record, .. } = &case.model.risk.exposure {
        let years = record.years() as f64;
        findings.add(
            "loss_sd_sample",
            "The same, dividing by one year fewer",
            Kind::Loss,
            (gross.loss.variance * years / (years - 1.0)).sqrt(),
        );
    }
    findings.add("expected_payout", "Expected payout", Kind::Loss, payout.loss.mean);
    findings.add("payout_sd", "Standard deviation of the payout", Kind::Loss, payout.loss.sd());
    findings.add("attachment_probability", "Chance of a payout", Kind::Chance, payout.loss.curve.passes(0.0));
    if let Some((chance, limit)) = payout.exhaustion_probability.zip(payout.contract.limit) {
        findings.add("exhaustion_probability", "Chance of paying in full", Kind::Chance, chance);
        findings.add("limit", "Limit", Kind::Loss, limit);
    }
    if payout.contract.reinstatements.is_some() {
        findings.add(
            "upfront_pure_premium",
            "Upfront pure premium, with reinstatements",
            Kind::Loss,
            payout.upfront_pure_premium(),
        );
    }
    if !payout.contract.is_whole_loss() {
        let terms = [("each event", payout.contract.event), ("the total", payout.contract.year)]
            .into_iter()
            .filter(|(_, layer)| *layer != Layer::WHOLE);
        let mut steps: Vec<String> =
            terms.map(|(of, layer)| format!("{} of {of}", layer_words(layer, style))).collect();
        steps.extend((payout.contract.share != 1.0).then(|| format!("× {}", significant(payout.contract.share, 4))));
        findings.work(
            "Expected payout",
            format!("average of {} = {}", steps.join(", then "), style.loss(payout.loss.mean)),
            "",
        );
    }
    warn(case, findings);
    accuracy("loss", &gross.loss, findings);
    if payout.contract.event != Layer::WHOLE {
        accuracy("payout", &payout.subject.loss, findings);
    }
    if findings.accuracy.is_empty() || gross.loss.accuracy.is_none() {
        findings
            .accuracy
            .insert(0, "The loss was worked out directly, from its formula or by listing its outcomes.".into());
    }
    let table = table(case, intervals);
    if let Some(ranks) =
        gross.ranks.as_ref().filter(|_| (0..table.rows.len()).any(|row| table.number(row, "aep").is_none()))
    {
        let years = significant(ranks.longest_period(), 3);
        findings.warn("beyond-record", format!("The record reaches back {years} years, so it says nothing of rarer losses, and they have no figure. A worse year than any in it is possible."));
    }
    findings.charts.push(chart(case, intervals, &table.title));
    findings.tables.push(table);
}

pub(super) fn layer_words(layer: Layer, style: &Style) -> String {
    match (layer.limit.is_finite(), layer.attachment > 0.0) {
        (true, true) => format!("{} above {}", style.loss(layer.limit), style.loss(layer.attachment)),
        (true, false) => format!("the first {}", style.loss(layer.limit)),
        (false, true) => format!("all above {}", style.loss(layer.attachment)),
        (false, false) => "all".into(),
    }
}

fn warn(case: &Case, findings: &mut Findings) {
    let (risk, payout) = (&case.model.risk, &case.payout);
    let (gross, mend) = (
        &risk.gross().loss,
        if payout.loss.variance.is_finite() {
            "The cover’s limit gives its payout one."
        } else {
            "A limit on the cover would give its payout one."
        },
    );
    if gross.mean.is_infinite() {
        findings.warn("infinite-mean", format!("The tail is so heavy that the loss has no expected value. {mend}"));
    }
    if gross.variance.is_infinite() {
        findings
            .warn("infinite-variance", format!("The tail is so heavy that the loss has no standard deviation. {mend}"));
    }
    if payout.loss.mean == 0.0 {
        let why = match &payout.subject.ranks {
            _ if payout.contract.share == 0.0 => "Its share is zero.",
            Some(_) => "No year in the record reaches it, which does not make it worthless: fit a curve to price it.",
            None => {
                "No loss that the model allows reaches it, or the chance is too small to compute. Check its amounts and their unit."
            }
        };
        findings.warn("cover-never-pays", format!("The cover never pays. {why}"));
    }
    if payout.contract.event != Layer::WHOLE && !risk.exposure.has_events() {
        findings.warn(
            "events-unknown",
            "This risk gives only each year’s total, so the terms for each event were applied to that total.",
        );
    }
    if payout.contract.share > 1.0 {
        findings.assume(format!(
            "To pay the stated maximum, the cover pays {} for each unit of loss in its layer.",
            significant(payout.contract.share, 3)
        ));
    }
    let paying_years = payout
        .subject
        .ranks
        .as_ref()
        .map(|ranks| ranks.points.iter().filter(|point| payout.contract.year.pays(point.1) > 0.0).count());
    if let Some(years @ 1..5) = paying_years {
        findings.warn(
            "few-payouts",
            format!("The cover pays in only {years} of the record’s years, so its price rests on very little."),
        );
    }
}

fn accuracy(what: &str, loss: &Loss, findings: &mut Findings) {
    let Some(grid) = loss.accuracy else { return };
    let errors = [("mean", grid.mean_error), ("standard deviation", grid.sd_error)]
        .into_iter()
        .filter_map(|(name, error)| Some(format!(" Its {name} is within {:.0e} of the exact one.", error?.max(1e-15))));
    let (grids, points) = (grid.grids, significant(grid.points as f64, 9));
    let on = if grids == 1 { "one grid".into() } else { format!("{grids} nested grids") };
    findings.accuracy.push(format!(
        "The {what} was worked out on {on} of {points} points in all.{} A chance of {:.0e} lies off the grid.",
        errors.collect::<String>(),
        grid.off_grid
    ));
    findings.add(
        format!("{what}_grid_mean_error"),
        format!("Grid’s relative error in the mean {what}"),
        Kind::Number,
        grid.mean_error,
    );
    findings.add(
        format!("{what}_grid_sd_error"),
        format!("Grid’s relative error in the {what}’s SD"),
        Kind::Number,
        grid.sd_error,
    );
    findings.add(format!("{what}_off_grid"), format!("Chance off the {what}’s grid"), Kind::Number, grid.off_grid);
    if grid.too_coarse
        || grid.mean_error.is_some_and(|error| error > 2e-3)
        || grid.sd_error.is_some_and(|error| error > 1e-2)
    {
        findings.warn("coarse-grid", format!("The {what} could not be resolved finely, so losses by return period and layers may be out by a few per cent or more. See Accuracy."));
    }
}

/// The year's total is never below its largest event; a grid's rounding could make it seem so.
fn total_at(case: &Case, period: f64) -> Option<f64> {
    let largest =
        case.model.risk.largest().filter(|_| case.model.risk.gross().loss.accuracy.is_some() && case.model.term == 1.0);
    let total = case.model.risk.gross().at_period(period)?;
    Some(
        largest
            .and_then(|largest| largest.at_period(period))
            .filter(|largest| *largest < total * 1.002)
            .map_or(total, |largest| largest.max(total)),
    )
}

fn table(case: &Case, intervals: Option<&Intervals>) -> Listing {
    let (risk, contract) = (&case.model.risk, &case.payout.contract);
    let each = |at: &dyn Fn(f64) -> Option<f64>| case.periods.iter().map(|period| at(*period)).collect::<Vec<_>>();
    let tail_mean =
        |annual: &Annual, period: f64| annual.at_period(period).map(|_| annual.loss.tail_mean(1.0 / period));
    let noun = if risk.largest_payout.is_some() { "Payout" } else { "Loss" };
    let mut table = Listing::new("exceedance", format!("{noun} by return period"))
        .with("return_period", format!("1 in … {}", case.outcomes()), Kind::Count, case.periods.iter().copied())
        .with(
            "aep",
            if risk.largest_payout.is_some() { "Payout" } else { "Total loss (AEP)" },
            Kind::Loss,
            each(&|period| total_at(case, period)),
        );
    if let Some(intervals) = intervals {
        let end = |end: usize| each(&|period| Some(intervals.loss_at(period)?[end]));
        table = table.with("aep_low", "90%: from", Kind::Loss, end(0)).with("aep_high", "to", Kind::Loss, end(1));
    }
    table =
        table.with("aep_tvar", "Average beyond (TVaR)", Kind::Loss, each(&|period| tail_mean(risk.gross(), period)));
    if let Some(largest) = risk.largest() {
        let label = if risk.largest_payout.is_some() { "" } else { "Largest event (OEP)" };
        table = table.with("oep", label, Kind::Loss, each(&|period| largest.at_period(period))).with(
            "oep_tvar",
            "",
            Kind::Loss,
            each(&|period| tail_mean(largest, period)),
        );
    }
    let paid = each(&|period| Some(contract.share * contract.year.pays(case.payout.subject.at_period(period)?)));
    table.with("payout", if contract.is_whole_loss() { "" } else { "Cover pays" }, Kind::Loss, paid)
}

/// (return period, loss) over a span of periods, with every step where there are few.
fn line(annual: &Annual, (shortest, longest): (f64, f64)) -> Vec<(f64, f64)> {
    if let Some(ranks) = annual.ranks.as_ref().filter(|ranks| ranks.points.len() <= 400) {
        return ranks.points.clone();
    }
    let curve = &annual.loss.curve;
    if curve.points().len() <= 400 && curve.is_discrete() {
        let steps = curve
            .points()
            .iter()
            .map(|point| (1.0 / point.chance, point.loss))
            .filter(|step| (shortest..=longest).contains(&step.0));
        let at = |period: f64| [(period, curve.at_chance(1.0 / period))];
        return at(shortest).into_iter().chain(steps).chain(at(longest)).collect();
    }
    spaced(shortest.ln(), longest.ln(), 320)
        .map(f64::exp)
        .filter_map(|period| Some((period, annual.at_period(period)?)))
        .collect()
}

fn chart(case: &Case, intervals: Option<&Intervals>, title: &str) -> Chart {
    let (risk, contract) = (&case.model.risk, &case.payout.contract);
    let asked = case.periods.iter().copied().fold(10.0, f64::max);
    let first_loss = Some(risk.gross().loss.curve.passes(0.0)).filter(|chance| *chance > 0.0);
    let rare = [first_loss, case.payout.exhaustion_probability.filter(|chance| *chance > 1e-4)];
    let longest = rare.into_iter().flatten().map(|chance| 3.0 / chance).fold(asked, f64::max).min(1e9);
    let is_payout = risk.largest_payout.is_some();
    let x = Axis::new(format!("Return period: once in this many {}", case.outcomes()), Kind::Count).log();
    let span = (first_loss.map_or(1.0, |chance| (0.2 / chance).min(longest / 10.0)).max(1.02), longest);
    let total = line(risk.gross(), span);
    let differs = |largest: &Vec<(f64, f64)>| {
        largest.len() != total.len() || largest.iter().zip(&total).any(|(a, b)| (a.1 - b.1).abs() > 1e-3 * b.1)
    };
    let largest = risk.largest().map(|largest| line(largest, span)).filter(differs);
    let band = intervals.map(Intervals::band).unwrap_or_default();
    let observed = case.model.observed.iter().flat_map(|ranks| ranks.points.iter().copied());
    let label = if is_payout {
        "Payout"
    } else if largest.is_some() {
        "Total loss (AEP)"
    } else {
        "Loss"
    };
    let mut chart =
        Chart::new("exceedance", title, x, Axis::new(if is_payout { "Payout" } else { "Loss" }, Kind::Loss))
            .showing("exceedance")
            .with("90% interval", Mark::Band, 0, band)
            .with(label, Mark::Line, 0, total)
            .with("Largest event (OEP)", Mark::Dashed, 2, largest.unwrap_or_default())
            .with("Record", Mark::Dots, 1, observed);
    let shaded = [("Cover, for each event", contract.event), ("Cover", contract.year)]
        .into_iter()
        .find(|(_, layer)| *layer != Layer::WHOLE);
    chart.shade = shaded.map(|(name, layer)| {
        (format!("{name}: {}", layer_words(layer, &case.style)), layer.attachment, layer.exhaustion().min(1e150))
    });
    chart
}
