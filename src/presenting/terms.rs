//! A cover's terms in words, as it pays.

use super::losses::layer_words;
use crate::appraisal::{Estimate, Judged};
use crate::distribution::Layer;
use crate::findings::{Kind, Style, significant};
use crate::pricing::Contract;

/// "50% of $170m above $70m".
pub(super) fn with_share(layer: Layer, share: f64, style: &Style) -> String {
    let layer = layer_words(layer, style);
    match share {
        1.0 => layer,
        ..1.0 => say!("terms-of", percent = style.percent(share), layer),
        _ => say!("terms-times", times = significant(share, 3), layer),
    }
}

/// To follow "the cover pays".
pub(super) fn in_words(contract: &Contract, style: &Style) -> String {
    let Contract { event, year, share, .. } = *contract;
    if let Some(most) = contract.limit.filter(|_| contract.pays_by_trigger).map(|limit| style.loss(limit)) {
        let kept = event.attachment + year.attachment;
        return if kept > 0.0 {
            say!("terms-trigger-above", most, kept = style.loss(kept))
        } else {
            say!("terms-up-when-triggered", most)
        };
    }
    match (event == Layer::WHOLE, year == Layer::WHOLE) {
        (true, true) if share == 1.0 => say!("terms-the-whole-loss").into(),
        (true, true) => say!("terms-whole-loss", percent = style.percent(share)),
        (true, false) => say!("terms-total-loss", layer = with_share(year, share, style)),
        (false, true) => say!("losses-of-each-event", layer = with_share(event, share, style)),
        (false, false) => {
            let (layer, total) = (layer_words(event, style), with_share(year, share, style));
            say!("terms-total-counting-each", total, layer)
        }
    }
}

pub(super) fn sentence(cover: &Judged, estimate: Option<&Estimate>, style: &Style) -> String {
    let terms = in_words(&cover.contract, style);
    let mut sentences = vec![say!("terms-the-cover-pays", terms)];
    if cover.most.is_finite() && !cover.contract.pays_by_trigger {
        sentences.push(say!("terms-most-can-pay", most = style.loss(cover.most)));
    }
    if let Some(estimate) = estimate.filter(|estimate| estimate.chance() > 0.0) {
        let chance = estimate.chance();
        let any = style.show(Kind::Chance, chance);
        sentences.push(match estimate.chance_in_full.filter(|full| *full > 1e-7 && *full < chance * (1.0 - 1e-9)) {
            Some(full) => say!("terms-chance-payout-payment", any, full = style.show(Kind::Chance, full)),
            None => say!("terms-chance-payout", any),
        });
    }
    sentences.join(" ")
}
