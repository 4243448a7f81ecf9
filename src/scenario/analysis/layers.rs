//! Further layers beside the cover, and the loss that is kept.

use super::Case;
use super::losses::layer_words;
use crate::distribution::Layer;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::keys::{Result, limits};
use crate::pricing::{Contract, Cover, Payout};

pub(super) fn describe(case: &Case, findings: &mut Findings) -> Result<()> {
    let root = &case.inputs.root;
    let mut others: Vec<(String, Payout)> = Vec::new();
    for (index, layer) in root.sections("layers", limits::LIST / 10)?.into_iter().enumerate() {
        others.push((layer.name("Layer", index)?, Cover::read(layer)?.on(&case.model.risk)?));
    }
    if others.is_empty() {
        return Ok(());
    }
    let cover = root.section("cover")?;
    let main =
        Cover::read(cover.clone())?.is_given().then_some((cover.text("name")?.unwrap_or("The cover"), &case.payout));
    let layers: Vec<(&str, &Payout)> =
        main.into_iter().chain(others.iter().map(|(name, payout)| (name.as_str(), payout))).collect();
    let contracts: Vec<&Contract> = layers.iter().map(|(_, payout)| &payout.contract).collect();
    let (whole, ceded) =
        (case.model.risk.gross().loss.mean, layers.iter().map(|(_, payout)| payout.loss.mean).sum::<f64>());
    let overlapping = overlap(&contracts);
    if overlapping {
        findings.warn("layers-overlap", "The layers can pay for the same loss twice, so no kept loss is given. Make them meet without overlapping, all by event or all by year.");
    }
    let kept = (!overlapping).then_some((whole - ceded).max(0.0)).filter(|_| whole.is_finite());
    findings.add("expected_ceded", "Expected loss passed to the layers", Kind::Loss, ceded);
    findings.add("expected_kept", "Expected loss kept", Kind::Loss, kept);

    let terms = |contract: &Contract| {
        let parts = [("an event", contract.event), ("a year", contract.year)]
            .into_iter()
            .filter(|(_, layer)| *layer != Layer::WHOLE);
        let mut words: Vec<String> =
            parts.map(|(basis, layer)| format!("{} {basis}", layer_words(layer, &case.style))).collect();
        words.extend((contract.share != 1.0).then(|| format!("{} share", case.style.percent(contract.share))));
        words.join("; ")
    };
    let names: Vec<String> =
        layers.iter().map(|(name, _)| *name).chain(["Kept", "Whole loss"]).map(Into::into).collect();
    let means: Vec<Option<f64>> =
        layers.iter().map(|(_, payout)| Some(payout.loss.mean)).chain([kept, Some(whole)]).collect();
    let table = Listing::new("layers", "Who bears the loss")
        .noting(format!("Premiums are by {}.", case.prices[0].label()))
        .with("name", "Layer", Kind::Text, names.iter().cloned())
        .with(
            "terms",
            "Terms",
            Kind::Text,
            contracts.iter().map(|contract| terms(contract)).chain([String::new(), String::new()]),
        )
        .with("expected_payout", "Expected", Kind::Loss, means.iter().copied())
        .with("payout_sd", "SD", Kind::Loss, layers.iter().map(|(_, payout)| payout.loss.sd()))
        .with(
            "attachment_probability",
            "Chance of paying",
            Kind::Chance,
            layers.iter().map(|(_, payout)| payout.loss.curve.passes(0.0)),
        )
        .with("premium", "Premium", Kind::Loss, layers.iter().map(|(_, payout)| case.prices[0].premium(&payout.loss)));
    let chart = Chart::of_rows("layers", &table.title, Axis::new("Expected loss", Kind::Loss), names).showing("layers");
    findings.charts.push(chart.with_row_values("Expected loss", Mark::Bars, 0, means));
    findings.tables.push(table);
    Ok(())
}

/// Whether more than the whole of some slice of the loss can be paid.
fn overlap(contracts: &[&Contract]) -> bool {
    let by_event = |contract: &Contract| contract.event != Layer::WHOLE;
    let (event, year): (Vec<&Contract>, Vec<&Contract>) = contracts.iter().partition(|contract| by_event(contract));
    // Within one stretch of each event, layers by year are stacked in their turn.
    let holds = |layer: Layer, at: f64| layer.attachment <= at && at < layer.exhaustion() * (1.0 - 1e-12);
    let deepest = |group: &[&Contract]| {
        let stacked = |probe: &Contract| {
            let met = group.iter().filter(|other| holds(other.event, probe.event.attachment));
            let at_once = |at: f64| {
                met.clone()
                    .filter(|other| other.event != probe.event || holds(other.year, at))
                    .map(|other| other.share)
                    .sum::<f64>()
            };
            at_once(probe.year.attachment)
        };
        group.iter().map(|probe| stacked(probe)).fold(0.0, f64::max)
    };
    deepest(&event) + deepest(&year) > 1.0 + 1e-9
}
