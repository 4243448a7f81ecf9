//! The loss and the payout: their figures, their warnings and their accuracy.

use super::Telling;
use crate::distribution::{Layer, Loss};
use crate::findings::{Findings, Kind, Style, significant};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let (gross, payout, style) = (told.case.risk.outcomes.gross(), &told.case.payout, &told.style);
    findings.add("expected_loss", "Expected loss", Kind::Loss, gross.loss.mean);
    findings.add("loss_sd", "Standard deviation of the loss", Kind::Loss, gross.loss.sd());
    if let crate::pricing::Exposure::Years { record, .. } = &told.case.risk.outcomes.exposure {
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
        let layer = |layer: Layer| (layer != Layer::WHOLE).then(|| layer_words(layer, style));
        let by_event = layer(payout.contract.event).map(|layer| format!("{layer} of each event"));
        let by_year = layer(payout.contract.year).map(|layer| format!("{layer} of the total"));
        let mut steps: Vec<String> = by_event.into_iter().chain(by_year).collect();
        steps.extend((payout.contract.share != 1.0).then(|| format!("× {}", significant(payout.contract.share, 4))));
        let steps = steps.into_iter().reduce(|first, second| format!("{first}, then {second}")).unwrap_or_default();
        let mean = style.loss(payout.loss.mean);
        findings.work("Expected payout", format!("average of {steps} = {mean}"), "");
    }
    warn(told, findings);
    accuracy(Gridded::Loss, &gross.loss, findings);
    if payout.contract.event != Layer::WHOLE {
        accuracy(Gridded::Payout, &payout.subject.loss, findings);
    }
    if findings.accuracy.is_empty() || gross.loss.accuracy.is_none() {
        findings
            .accuracy
            .insert(0, "The loss was worked out directly, from its formula or by listing its outcomes.".into());
    }
}

pub(super) fn layer_words(layer: Layer, style: &Style) -> String {
    let (limit, attachment) = (style.loss(layer.limit), style.loss(layer.attachment));
    match (layer.limit.is_finite(), layer.attachment > 0.0) {
        (true, true) => format!("{limit} above {attachment}"),
        (true, false) => format!("the first {limit}"),
        (false, true) => format!("all above {attachment}"),
        (false, false) => say!("losses-all").into(),
    }
}

fn warn(told: &Telling, findings: &mut Findings) {
    let (risk, payout) = (&told.case.risk.outcomes, &told.case.payout);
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

#[derive(Clone, Copy)]
enum Gridded {
    Loss,
    Payout,
}

fn accuracy(gridded: Gridded, loss: &Loss, findings: &mut Findings) {
    let Some(grid) = loss.accuracy else { return };
    let (name, labels) = match gridded {
        Gridded::Loss => (
            "loss",
            [
                "Grid’s relative error in the mean loss",
                "Grid’s relative error in the loss’s SD",
                "Chance off the loss’s grid",
            ],
        ),
        Gridded::Payout => (
            "payout",
            [
                "Grid’s relative error in the mean payout",
                "Grid’s relative error in the payout’s SD",
                "Chance off the payout’s grid",
            ],
        ),
    };
    findings.add(format!("{name}_grid_mean_error"), labels[0], Kind::Number, grid.mean_error);
    findings.add(format!("{name}_grid_sd_error"), labels[1], Kind::Number, grid.sd_error);
    findings.add(format!("{name}_off_grid"), labels[2], Kind::Number, grid.off_grid);

    let what = if matches!(gridded, Gridded::Loss) { "The loss" } else { "The payout" };
    let rough = |error: f64| format!("{:.0e}", error.max(1e-15));
    let (grids, points, off) = (grid.grids, significant(grid.points as f64, 9), format!("{:.0e}", grid.off_grid));
    let on = if grids == 1 { "one grid".into() } else { format!("{grids} nested grids") };
    let sentences = [
        Some(format!("{what} was worked out on {on} of {points} points in all.")),
        grid.mean_error.map(rough).map(|error| format!("Its mean is within {error} of the exact one.")),
        grid.sd_error.map(rough).map(|error| format!("Its standard deviation is within {error} of the exact one.")),
        Some(format!("A chance of {off} lies off the grid.")),
    ];
    findings.accuracy.push(sentences.into_iter().flatten().collect::<Vec<_>>().join(" "));

    if grid.too_coarse
        || grid.mean_error.is_some_and(|error| error > 2e-3)
        || grid.sd_error.is_some_and(|error| error > 1e-2)
    {
        findings.warn("coarse-grid", format!("{what} could not be resolved finely, so losses by return period and layers may be out by a few per cent or more. See Accuracy."));
    }
}
