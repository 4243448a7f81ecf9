//! What if disasters become more frequent or costly.

use super::Case;
use crate::keys::{Range, keys};
use crate::pricing::{Change, Verdict};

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
    pub quote: Option<(f64, Verdict)>,
}

impl Stress {
    pub(super) fn of(case: &Case, &WhatIf { frequency, cost, .. }: &WhatIf) -> Option<Self> {
        if frequency == 0.0 && cost == 0.0 {
            return None;
        }
        let change = Change { frequency: 1.0 + frequency, cost: 1.0 + cost };
        let (payout, parts) = case.payout.changed(&case.risk.outcomes.exposure, change);
        let quote = case.quote.as_ref().and_then(|quote| Some((quote.premium / payout.mean, case.verdict_on(&parts)?)));
        Some(Self {
            frequency,
            cost,
            expected_payout: payout.mean,
            premium: case.cost(&case.prices[0], &payout, &parts),
            quote,
        })
    }
}
