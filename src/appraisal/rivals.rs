//! What other readings of the evidence would do to the price and the verdict.

use super::{Case, Intervals};
use crate::pricing::{Exposure, Verdict};
use crate::risk::{Candidate, FamilySpan, Fault, Rivals, with_mean};

/// A fault matters to the reader if mending it moves the expected payout by this factor.
const MATERIAL: f64 = 1.2;

pub struct Priced {
    /// `None` if the cover cannot be written on this reading.
    pub expected_payout: Option<f64>,
    /// For a shape of payout.
    pub verdict: Option<Verdict>,
    /// For a family.
    pub loss_at_100: Option<f64>,
}

/// What the checks on a record mean for this cover.
pub struct Doubts {
    pub families: Option<FamilySpan>,
    /// The expected payout with each fault mended, where that is far from the one reported. The farthest is first.
    pub swings: Vec<(Fault, f64)>,
}

pub(super) fn price(case: &Case) -> Vec<Priced> {
    let shape = |exposure: &Exposure| {
        let payout = exposure.payout(&case.payout.contract);
        let verdict = case.verdict_on(std::slice::from_ref(&payout));
        Priced { expected_payout: Some(payout.mean), verdict, loss_at_100: None }
    };
    let family = |(candidate, expected_payout): (&Candidate, Option<f64>)| Priced {
        expected_payout,
        verdict: None,
        loss_at_100: match candidate.is_chosen {
            true => case.risk.outcomes.gross().at_period(100.0),
            false => candidate.outcomes.exposure.quick_losses(&[100.0])[0],
        },
    };
    match (&case.risk.rivals, &case.inputs.keys.cover) {
        (Some(Rivals::Shapes { exposures, .. }), _) => exposures.iter().map(shape).collect(),
        (Some(Rivals::Families(candidates)), Ok(cover)) => {
            candidates.iter().zip(case.risk.payouts_by_family(cover, &case.payout)).map(family).collect()
        }
        _ => Vec::new(),
    }
}

impl Doubts {
    pub(super) fn of(case: &Case, rivals: &[Priced]) -> Self {
        let payouts: Vec<Option<f64>> = rivals.iter().map(|rival| rival.expected_payout).collect();
        let distance = |payout: f64| (payout / case.payout.loss.mean).ln().abs();
        let mut swings: Vec<(Fault, f64)> = case.risk.payouts_mended(&case.payout).collect();
        swings.retain(|(_, payout)| distance(*payout) > MATERIAL.ln());
        swings.sort_by(|a, b| distance(b.1).total_cmp(&distance(a.1)));
        Self { families: FamilySpan::of(case.risk.candidates(), &payouts), swings }
    }

    /// Each other expected payout that they allow.
    fn payouts(&self) -> impl Iterator<Item = f64> {
        self.swings.iter().map(|swing| swing.1).chain(self.families.iter().flat_map(|span| span.payouts))
    }

    /// The fault that bears most on the price.
    pub fn gravest(&self) -> Option<Fault> {
        self.swings.first().map(|swing| swing.0).or(self.families.as_ref().map(|_| Fault::Family))
    }
}

/// The cheapest and the dearest verdict over the rivals, the doubts and the ends of the interval, if they differ.
pub(super) fn open_verdict(
    case: &Case,
    central: Option<Verdict>,
    (rivals, doubts): (&[Priced], &Doubts),
    intervals: Option<&Intervals>,
) -> Option<[Verdict; 2]> {
    // Each is judged as the same cover with its payouts more or less likely.
    let judge = |mean: f64| match mean {
        0.0 => Verdict::AboveMarket,
        mean => case.verdict_on(&[with_mean(&case.payout.loss, mean)]).unwrap_or(Verdict::BelowExpectedPayout),
    };
    let means = intervals.and_then(Intervals::payout_span).into_iter().flatten().chain(doubts.payouts());
    let verdicts: Vec<Verdict> =
        [central?].into_iter().chain(rivals.iter().filter_map(|rival| rival.verdict)).chain(means.map(judge)).collect();
    Some([*verdicts.iter().min()?, *verdicts.iter().max()?]).filter(|[cheapest, dearest]| cheapest != dearest)
}
