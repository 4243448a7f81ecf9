//! What other readings of the evidence would do to the price and the verdict.

use super::{Case, Intervals};
use crate::distribution::Loss;
use crate::pricing::{Exposure, Verdict, more_likely};
use crate::risk::{Candidate, Rivals};

pub struct Priced {
    pub expected_payout: f64,
    /// For a shape of payout.
    pub verdict: Option<Verdict>,
    /// For a family.
    pub loss_at_100: Option<f64>,
}

pub(super) fn price(case: &Case) -> Vec<Priced> {
    let contract = &case.payout.contract;
    let shape = |exposure: &Exposure| {
        let payout = exposure.payout(contract);
        Priced {
            expected_payout: payout.mean,
            verdict: case.verdict_on(std::slice::from_ref(&payout)),
            loss_at_100: None,
        }
    };
    let family = |Candidate { exposure, .. }: &Candidate| Priced {
        expected_payout: exposure.quick_payout(contract),
        verdict: None,
        loss_at_100: exposure.quick_losses(&[100.0])[0],
    };
    match &case.risk.rivals {
        Some(Rivals::Shapes { exposures, .. }) => exposures.iter().map(shape).collect(),
        Some(Rivals::Families(candidates)) => candidates.iter().map(family).collect(),
        None => Vec::new(),
    }
}

/// The cheapest and the dearest verdict over the rivals and the ends of the interval, if they differ.
pub(super) fn open_verdict(
    case: &Case,
    central: Option<Verdict>,
    rivals: &[Priced],
    intervals: Option<&Intervals>,
) -> Option<[Verdict; 2]> {
    let payout = central.map(|_| &case.payout.loss)?;
    // Each end is judged as the same cover with its payouts more or less likely.
    let judge = |end: f64| match end / payout.mean {
        0.0 => Verdict::AboveMarket,
        ratio => case.verdict_on(&[at_mean(payout, ratio)]).unwrap_or(Verdict::BelowExpectedPayout),
    };
    let ends = intervals.and_then(Intervals::payout_span);
    let verdicts: Vec<Verdict> =
        rivals.iter().filter_map(|rival| rival.verdict).chain(ends.into_iter().flatten().map(judge)).collect();
    Some([*verdicts.iter().min()?, *verdicts.iter().max()?]).filter(|[cheapest, dearest]| cheapest != dearest)
}

/// The payout with its mean multiplied by `ratio`: through its chances as far as they can rise, then its amounts.
fn at_mean(payout: &Loss, ratio: f64) -> Loss {
    let likelier = more_likely(payout, ratio.min(1.0 / payout.curve.passes(0.0)));
    likelier.scaled((ratio * payout.mean / likelier.mean).min(1e30))
}
