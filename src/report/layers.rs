//! Who bears the loss: each layer, and what is kept.

use super::Telling;
use super::losses::layer_words;
use super::premiums::label;
use crate::appraisal::Storey;
use crate::distribution::Layer;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Style};
use crate::pricing::Contract;

fn name(storey: &Storey) -> String {
    match (storey.name, storey.number) {
        (Some(name), _) => name.into(),
        (None, Some(number)) => format!("Layer {number}"),
        (None, None) => "The cover".into(),
    }
}

fn terms(contract: &Contract, style: &Style) -> String {
    let layer = |layer: Layer| (layer != Layer::WHOLE).then(|| layer_words(layer, style));
    let share = (contract.share != 1.0).then(|| style.percent(contract.share));
    let parts = [
        layer(contract.event).map(|layer| format!("{layer} an event")),
        layer(contract.year).map(|layer| format!("{layer} a year")),
        share.map(|share| format!("{share} share")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some(tower) = &told.tower else { return };
    if tower.overlaps {
        findings.warn("layers-overlap", "The layers can pay for the same loss twice, so no kept loss is given. Make them meet without overlapping, all by event or all by year.");
    }
    findings.add("expected_ceded", "Expected loss passed to the layers", Kind::Loss, tower.ceded);
    findings.add("expected_kept", "Expected loss kept", Kind::Loss, tower.kept);

    let each = || tower.storeys.iter();
    let names: Vec<String> = each().map(name).chain(["Kept".into(), "Whole loss".into()]).collect();
    let means: Vec<Option<f64>> =
        each().map(|storey| Some(storey.payout.loss.mean)).chain([tower.kept, Some(tower.whole)]).collect();
    let terms = each().map(|storey| terms(&storey.payout.contract, &told.style)).chain([String::new(), String::new()]);
    let price = label(&told.case.prices[0]);
    let table = Listing::new("layers", "Who bears the loss")
        .noting(format!("Premiums are by {price}."))
        .with("name", "Layer", Kind::Text, names.iter().cloned())
        .with("terms", "Terms", Kind::Text, terms)
        .with("expected_payout", "Expected", Kind::Loss, means.iter().copied())
        .with("payout_sd", "SD", Kind::Loss, each().map(|storey| storey.payout.loss.sd()))
        .with(
            "attachment_probability",
            "Chance of paying",
            Kind::Chance,
            each().map(|storey| storey.payout.loss.curve.passes(0.0)),
        )
        .with("premium", "Premium", Kind::Loss, each().map(|storey| storey.premium));
    let chart = Chart::of_rows("layers", &table.title, Axis::new("Expected loss", Kind::Loss), names).showing("layers");
    findings.charts.push(chart.with_row_values("Expected loss", Mark::Bars, 0, means));
    findings.tables.push(table);
}
