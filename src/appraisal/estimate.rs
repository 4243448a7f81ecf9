//! What a cover is expected to pay, and how far its evidence lets that move.

use super::Case;
use crate::distribution::Loss;
use crate::keys::Answer;
use crate::pricing::{Package, Payout};
use crate::risk::{Cause, Evidence, FamilySpan, Rival};

/// Another reading matters to the reader if it moves the expected payout by this factor.
const MATERIAL: f64 = 1.2;

pub struct Estimate {
    pub payout: Loss,
    /// The chance of paying the whole limit.
    pub chance_in_full: Option<f64>,
    /// The expected payout a year, as a share of the limit.
    pub loss_rate: Option<f64>,
    /// The independent years behind it, if it rests on a record.
    pub years: Option<usize>,
    /// The expected payout on each resample, rising.
    pub(super) resampled: Vec<f64>,
    pub interval: Option<[f64; 2]>,
    pub rivals: Vec<OnRival>,
    pub families: Option<FamilySpan>,
}

/// What the same terms pay on another reading of the evidence.
pub struct OnRival {
    pub cause: Cause,
    pub payout: Loss,
    pub(super) package: Option<Package>,
    pub choice: Option<Answer>,
}

impl Estimate {
    pub(super) fn of(payout: &Payout, evidence: &Evidence, case: &Case) -> Self {
        let (resampled, interval) = case.resampled(payout, evidence);
        let (evidence, contract) = evidence.beneath(&payout.contract);
        let on_rival = |rival: &Rival| OnRival {
            cause: rival.cause,
            payout: rival.payout(&contract, &payout.loss),
            package: rival.outcomes.package.clone(),
            choice: rival.choice.clone(),
        };
        let rivals: Vec<OnRival> = evidence.rivals.iter().map(on_rival).collect();
        let means = evidence.rivals.iter().zip(rivals.iter().map(|rival| rival.payout.mean));
        Self {
            payout: payout.loss.clone(),
            chance_in_full: payout.exhaustion_probability.filter(|_| payout.contract.limit.is_some()),
            loss_rate: payout.expected_loss_rate(case.risk.term),
            years: evidence.years(),
            families: FamilySpan::of(payout.loss.mean, means),
            resampled,
            interval,
            rivals,
        }
    }

    pub fn mean(&self) -> f64 {
        self.payout.mean
    }

    /// The chance of any payout.
    pub fn chance(&self) -> f64 {
        self.payout.curve.passes(0.0)
    }

    /// The fault in the record whose mending would move the expected payout most, if that is far.
    pub fn gravest_fault(&self) -> Option<&OnRival> {
        let distance = |rival: &&OnRival| (rival.payout.mean / self.mean()).ln().abs();
        let faults =
            self.rivals.iter().filter(|rival| matches!(rival.cause, Cause::Trend | Cause::Floor | Cause::PartYear));
        faults.filter(|rival| distance(rival) > MATERIAL.ln()).max_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}
