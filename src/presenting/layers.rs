//! Who bears the loss: each layer, and what is kept.

use super::Appraisal;
use super::losses::layer_words;
use super::premiums::label;
use crate::appraisal::TowerLayer;
use crate::distribution::Layer;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Style, Topic};
use crate::pricing::Contract;

fn name(layer: &TowerLayer) -> String {
    match (layer.name, layer.number) {
        (Some(name), _) => name.into(),
        (None, Some(number)) => say!("layers-layer", number),
        (None, None) => say!("layers-the-cover").into(),
    }
}

fn terms(contract: &Contract, style: &Style) -> String {
    let layer = |layer: Layer| (layer != Layer::WHOLE).then(|| layer_words(layer, style));
    let share = (contract.share != 1.0).then(|| style.percent(contract.share));
    let parts = [
        layer(contract.event).map(|layer| say!("layers-an-event", layer)),
        layer(contract.year).map(|layer| say!("layers-a-year", layer)),
        share.map(|share| say!("layers-share", share)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(tower) = &appraisal.tower else { return };
    if tower.overlaps {
        findings.warn("layers-overlap", say!("layers-layers-can-pay"));
    }
    findings.add("expected_ceded", say!("layers-expected-loss-passed"), Kind::Loss, tower.ceded);
    findings.add("expected_kept", say!("layers-expected-loss-kept"), Kind::Loss, tower.kept);

    let each = || tower.layers.iter();
    let names: Vec<String> =
        each().map(name).chain([say!("layers-kept").into(), say!("layers-whole-loss").into()]).collect();
    let means: Vec<Option<f64>> =
        each().map(|layer| Some(layer.payout.loss.mean)).chain([tower.kept, Some(tower.whole)]).collect();
    let terms =
        each().map(|layer| terms(&layer.payout.contract, &appraisal.style)).chain([String::new(), String::new()]);
    let price = label(&appraisal.case.prices[0]);
    let table = Listing::new("layers", say!("layers-who-bears-loss"))
        .about(Topic::Parts)
        .noting(say!("layers-premiums-are-by", price))
        .with("name", say!("layers-layer-2"), Kind::Text, names.iter().cloned())
        .with("terms", say!("layers-terms"), Kind::Text, terms)
        .with("expected_payout", say!("layers-expected"), Kind::Loss, means.iter().copied())
        .with("payout_sd", say!("layers-sd"), Kind::Loss, each().map(|layer| layer.payout.loss.sd()))
        .with(
            "attachment_probability",
            say!("layers-chance-of-paying"),
            Kind::Chance,
            each().map(|layer| layer.payout.loss.curve.passes(0.0)),
        )
        .with("premium", say!("headline-premium"), Kind::Loss, each().map(|layer| layer.premium));
    let expenses = &appraisal.case.expenses;
    let gross = each().map(|layer| layer.premium.filter(|_| !expenses.are_none()).map(|net| expenses.gross(net)));
    let table = table.with_any("gross_premium", say!("premiums-with-expenses"), Kind::Loss, gross);
    let chart = Chart::of_rows("layers", &table.title, Axis::new(say!("bonds-expected-loss"), Kind::Loss), names)
        .about(Topic::Parts)
        .showing("layers");
    findings.charts.push(chart.with_row_values(say!("bonds-expected-loss"), Mark::Bars, 0, means));
    findings.tables.push(table);
}
