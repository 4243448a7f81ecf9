//! A risk's 90% intervals, and when it is resampled.

use super::Case;
use crate::keys::{Range, Result, keys, limits};
use crate::numeric::statistics::{sample_variance, sorted};
use crate::pricing::Payout;
use crate::risk::{Evidence, Sampling};

/// Return periods that are always resampled, so that the chart's band has a shape.
const BAND_PERIODS: [f64; 5] = [2.0, 5.0, 10.0, 25.0, 100.0];
const FEWEST_RESAMPLES: usize = 20;
const USUAL_RESAMPLES: usize = 200;

keys! {
    pub struct UncertaintyKeys = "uncertainty" {
        resamples: Option<usize> = count(Range::whole(FEWEST_RESAMPLES as f64, limits::RESAMPLES as f64)),
    }
}

pub struct Intervals {
    pub resamples: usize,
    /// The record was weighted as it stands, with no curve.
    pub is_of_record: bool,
    pub parameters: Vec<Parameter>,
    pub payout: Option<[f64; 2]>,
    losses: Vec<(f64, Option<[f64; 2]>)>,
}

pub struct Parameter {
    pub name: &'static str,
    pub estimate: f64,
    pub sd: f64,
    pub interval: [f64; 2],
}

impl Case<'_> {
    /// The resamples that were asked for. Unasked, short evidence is resampled whenever something is judged on it,
    /// unless its record has so many rows that not even a few resamples are allowed.
    fn sampling(&self, evidence: &Evidence) -> Option<Sampling> {
        let usual = USUAL_RESAMPLES.min(limits::RESAMPLED_ROWS / evidence.resampler.as_ref()?.rows.max(1));
        let is_needed = self.is_judged() && evidence.is_short() && usual >= FEWEST_RESAMPLES;
        let asked = self.inputs.keys.uncertainty.as_ref().ok()?.resamples;
        Some(Sampling { seed: self.inputs.keys.seed, count: asked.or(is_needed.then_some(usual))? })
    }

    /// The expected payout on each resample, rising, and its 90% interval.
    pub(super) fn resampled(&self, payout: &Payout, evidence: &Evidence) -> (Vec<f64>, Option<[f64; 2]>) {
        let (evidence, contract) = evidence.beneath(&payout.contract);
        match evidence.resampler.as_ref().zip(self.sampling(evidence)) {
            Some((resampler, sampling)) => {
                resampler.payouts((&contract, payout.loss.mean), sampling, self.inputs.progress)
            }
            None => (Vec::new(), None),
        }
    }
}

impl Intervals {
    pub(super) fn of(case: &Case) -> Result<Option<Self>> {
        let (keys, evidence) = (case.inputs.keys.uncertainty.clone()?.keys, &case.risk.evidence);
        let Some((resampler, sampling)) = evidence.resampler.as_ref().zip(case.sampling(evidence)) else {
            return Ok(None);
        };
        if resampler.rows.saturating_mul(sampling.count) > limits::RESAMPLED_ROWS {
            let most = limits::RESAMPLED_ROWS / resampler.rows;
            return keys.refuse("resamples", say!("intervals-record-too-long", most));
        }

        let (gross, progress) = (case.risk.outcomes.gross(), case.inputs.progress);
        let longest = gross.ranks.as_ref().map(|ranks| ranks.longest_period());
        let mut periods = sorted(case.periods.iter().copied().chain(BAND_PERIODS).chain(longest));
        periods.dedup();
        let exact: Vec<Option<f64>> = periods.iter().map(|period| gross.at_period(*period)).collect();
        let losses = resampler.losses((&periods, &exact), sampling, progress);

        let parameter = |(&(name, estimate), (values, interval)): (_, (Vec<f64>, Option<[f64; 2]>))| {
            Some(Parameter { name, estimate, sd: sample_variance(&values).sqrt(), interval: interval? })
        };
        let drawn = resampler.parameters.iter().zip(resampler.drawn_parameters(sampling, progress));
        Ok(Some(Self {
            resamples: sampling.count,
            is_of_record: resampler.is_of_record(),
            parameters: drawn.filter_map(parameter).collect(),
            payout: case.resampled(&case.payout, evidence).1,
            losses: periods.into_iter().zip(losses).collect(),
        }))
    }

    pub(super) fn loss_at(&self, period: f64) -> Option<[f64; 2]> {
        self.losses.iter().find(|(known, _)| *known == period)?.1
    }

    /// Out along the upper ends and back along the lower.
    pub fn band(&self) -> Vec<(f64, f64)> {
        let ends = |end: usize| self.losses.iter().filter_map(move |(period, ends)| Some((*period, (*ends)?[end])));
        ends(1).chain(ends(0).rev()).collect()
    }
}
