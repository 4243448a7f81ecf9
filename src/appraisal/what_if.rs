//! What if disasters become more frequent or costly.

use super::Case;
use super::judgement::{Firmness, Judged};
use crate::findings::Verdict;
use crate::keys::{Range, keys};
use crate::pricing::Change;

const CHANGE: Range = Range::between(-0.9, 5.0).called("range-change");

keys! {
    pub struct WhatIf = "what-if" {
        frequency: f64 = share().within(CHANGE).or(0),
        cost: f64 = share().within(CHANGE).or(0),
        rank_inputs: bool = flag().or(false),
    }
}

pub struct Stress {
    pub frequency: f64,
    pub cost: f64,
    pub expected_payout: f64,
    pub premium: Option<f64>,
    /// The quote's multiple, and the verdict on it.
    pub quote: Option<(f64, Verdict, Firmness)>,
}

impl Stress {
    pub(super) fn of(case: &Case, cover: &Judged, &WhatIf { frequency, cost, .. }: &WhatIf) -> Option<Self> {
        if frequency == 0.0 && cost == 0.0 {
            return None;
        }
        let change = Change { frequency: 1.0 + frequency, cost: 1.0 + cost };
        let (payout, package) = case.changed(change);
        let pricer = case.pricer(package.as_ref());
        let quote = cover.priced().zip(cover.standing()).filter(|_| payout.mean > 0.0).map(|(priced, standing)| {
            let (verdict, firmness) = pricer.after_change(standing.cost, &priced.estimate, &payout);
            (standing.cost / payout.mean, verdict, firmness)
        });
        Some(Self {
            frequency,
            cost,
            expected_payout: payout.mean,
            premium: case.cost(&case.prices[0], &payout, package.as_ref()),
            quote,
        })
    }
}
