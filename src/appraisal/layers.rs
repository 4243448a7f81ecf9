//! Further layers beside the cover, and the loss that is kept.

use super::Case;
use crate::distribution::Layer;
use crate::keys::Result;
use crate::pricing::{Contract, Payout};

pub struct Tower<'a> {
    /// The cover first, if the scenario gives one.
    pub layers: Vec<TowerLayer<'a>>,
    pub whole: f64,
    pub ceded: f64,
    /// `None` if the layers overlap, or the loss has no mean.
    pub kept: Option<f64>,
    pub overlaps: bool,
}

pub struct TowerLayer<'a> {
    pub name: Option<&'a str>,
    /// Its place among the further layers, from 1; `None` for the cover.
    pub number: Option<usize>,
    pub payout: Payout,
    pub premium: Option<f64>,
}

impl<'a> Tower<'a> {
    pub(super) fn of(case: &Case<'a>) -> Result<Option<Self>> {
        let (cover, others) = (&case.cover, case.inputs.keys.layers.clone()?);
        if others.is_empty() {
            return Ok(None);
        }

        let mut layers = Vec::new();
        let further = others.iter().zip((1..).map(Some));
        for (layer, number) in cover.is_given().then_some((cover, None)).into_iter().chain(further) {
            let payout = layer.on(&case.risk.outcomes)?;
            layers.push(TowerLayer { name: layer.name, number, premium: case.first_price(&payout), payout });
        }

        let (whole, ceded) =
            (case.risk.outcomes.gross().loss.mean, layers.iter().map(|layer| layer.payout.loss.mean).sum::<f64>());
        let overlaps = overlap(&layers.iter().map(|layer| &layer.payout.contract).collect::<Vec<_>>());
        let kept = (!overlaps && whole.is_finite()).then_some((whole - ceded).max(0.0));
        Ok(Some(Self { layers, whole, ceded, kept, overlaps }))
    }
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
