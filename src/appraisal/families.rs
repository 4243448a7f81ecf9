//! What choosing each fitted family would give.

use super::Case;
use crate::risk::Candidate;

pub struct WithFamily {
    /// `None` if the cover could not be written on it.
    pub expected_payout: Option<f64>,
    pub loss_at_100: Option<f64>,
}

impl WithFamily {
    /// For each of the risk's candidates. Terms that are given as return periods move with the family.
    pub(super) fn all(case: &Case) -> Vec<Self> {
        let with = |Candidate { is_chosen, outcomes, .. }: &Candidate| {
            if *is_chosen {
                let loss_at_100 = case.risk.outcomes.gross().at_period(100.0);
                return Self { expected_payout: Some(case.payout.loss.mean), loss_at_100 };
            }
            let expected_payout = if case.cover.follows_risk() {
                case.cover.on(outcomes).ok().map(|payout| payout.loss.mean)
            } else {
                Some(outcomes.exposure.quick_payout(&case.payout.contract))
            };
            Self { expected_payout, loss_at_100: outcomes.exposure.quick_losses(&[100.0])[0] }
        };
        case.risk.candidates.iter().map(with).collect()
    }
}
