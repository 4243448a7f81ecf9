//! 90% intervals, from resampling the record and fitting again.

use super::Case;
use crate::keys::{Range, Result, keys, limits};
use crate::numeric::generator;
use crate::numeric::statistics::{percentile, sample_variance, sorted};
use crate::pricing::{Contract, Exposure};
use crate::risk::{Resampler, Stage};

/// Return periods that are always resampled, so that the chart's band has a shape.
const BAND_PERIODS: [f64; 5] = [2.0, 5.0, 10.0, 25.0, 100.0];
/// Resampled risks up to this size in all are kept, so that a new cover is priced on them without fitting again.
const KEPT_BYTES: usize = 64_000_000;

keys! {
    pub struct UncertaintyKeys = "uncertainty" {
        resamples: Option<usize> = count(Range::whole(20.0, limits::RESAMPLES as f64)),
    }
}

#[derive(Clone)]
pub struct Intervals {
    pub resamples: usize,
    periods: Vec<f64>,
    pub years: usize,
    pub failed: usize,
    /// (name, estimate, SD, interval).
    pub parameters: Vec<(&'static str, f64, f64, [f64; 2])>,
    pub payout: Option<[f64; 2]>,
    losses: Vec<Option<[f64; 2]>>,
}

/// A risk's last resampling, from which the next run takes what still applies.
pub struct Resamples {
    intervals: Intervals,
    contract: Contract,
    exposures: Option<Vec<Exposure>>,
}

fn interval(values: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    let values = sorted(values.filter(|value| !value.is_nan()));
    (values.len() > 1).then(|| [0.05, 0.95].map(|share| percentile(&values, share)))
}

/// The quick method errs alike on every resample, so its error on the record itself is divided out.
fn corrected(values: impl Iterator<Item = f64>, exact: f64, quick: f64) -> Option<[f64; 2]> {
    let correction = Some(exact / quick).filter(|ratio| (0.8..1.25).contains(ratio)).unwrap_or(1.0);
    interval(values).map(|ends| ends.map(|end| end * correction))
}

fn payout_interval(case: &Case, payouts: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    corrected(payouts, case.payout.loss.mean, case.risk.outcomes.exposure.quick_payout(&case.payout.contract))
}

impl Intervals {
    /// The intervals that the scenario asks for. `kept` holds the model's last, of which as much as applies is reused.
    pub(super) fn of(case: &Case, kept: &mut Option<Resamples>) -> Result<Option<Self>> {
        let UncertaintyKeys { keys, resamples } = case.inputs.keys.uncertainty.clone()?;
        let Some((resamples, resampler)) = resamples.zip(case.risk.resampler.as_ref()) else { return Ok(None) };
        if resampler.rows.saturating_mul(resamples) > limits::RESAMPLED_ROWS {
            let most = limits::RESAMPLED_ROWS / resampler.rows;
            let message = say!("intervals-record-too-long", most);
            return keys.refuse("resamples", message);
        }
        let longest = case.risk.outcomes.gross().ranks.as_ref().map(|ranks| ranks.longest_period());
        let mut periods = sorted(case.periods.iter().copied().chain(BAND_PERIODS).chain(longest));
        periods.dedup();
        let reused =
            kept.take().filter(|kept| kept.intervals.resamples == resamples && kept.intervals.periods == periods);
        let reused = reused.and_then(|kept| kept.for_cover(case));
        Ok(Some(
            kept.insert(reused.unwrap_or_else(|| Resamples::drawn(case, resampler, resamples, periods)))
                .intervals
                .clone(),
        ))
    }

    /// The interval of the expected payout, if it has any width.
    pub fn payout_span(&self) -> Option<[f64; 2]> {
        self.payout.filter(|[low, high]| low < high)
    }

    pub(super) fn loss_at(&self, period: f64) -> Option<[f64; 2]> {
        self.losses[self.periods.iter().position(|known| *known == period)?]
    }

    /// Out along the upper ends and back along the lower.
    pub fn band(&self) -> Vec<(f64, f64)> {
        let ends = |end: usize| {
            self.periods.iter().zip(&self.losses).filter_map(move |(period, ends)| Some((*period, (*ends)?[end])))
        };
        ends(1).chain(ends(0).rev()).collect()
    }
}

impl Resamples {
    fn for_cover(mut self, case: &Case) -> Option<Self> {
        let contract = &case.payout.contract;
        if self.contract != *contract {
            let exposures = self.exposures.as_ref()?;
            let payout = |(index, exposure): (usize, &Exposure)| {
                (case.inputs.progress)(Stage::Repricing, index as f64 / exposures.len() as f64);
                exposure.quick_payout(contract)
            };
            self.intervals.payout = payout_interval(case, exposures.iter().enumerate().map(payout));
            self.contract = contract.clone();
        }
        Some(self)
    }

    fn drawn(case: &Case, resampler: &Resampler, resamples: usize, periods: Vec<f64>) -> Self {
        let (contract, risk) = (case.payout.contract.clone(), &case.risk.outcomes);
        let (mut exposures, mut bytes) = (Some(Vec::new()), 0_usize);
        let draw = |index: usize| {
            (case.inputs.progress)(Stage::Resampling, index as f64 / resamples as f64);
            let (parameters, exposure) = (resampler.draw)(&mut generator(case.inputs.keys.seed, index))?;
            let results = (parameters, exposure.quick_payout(&contract), exposure.quick_losses(&periods));
            bytes = bytes.saturating_add(exposure.bytes());
            match &mut exposures {
                Some(kept) if bytes <= KEPT_BYTES => kept.push(exposure),
                too_many => *too_many = None,
            }
            Some(results)
        };
        let drawn: Vec<_> = (0..resamples).filter_map(draw).collect();
        let quick = risk.exposure.quick_losses(&periods);
        let loss = |(at, period): (usize, &f64)| {
            corrected(drawn.iter().filter_map(|(.., losses)| losses[at]), risk.gross().at_period(*period)?, quick[at]?)
        };
        let parameter = |(at, (name, estimate)): (usize, &(&'static str, f64))| {
            let values: Vec<f64> = drawn.iter().map(|(parameters, ..)| parameters[at]).collect();
            Some((*name, *estimate, sample_variance(&values).sqrt(), interval(values.into_iter())?))
        };
        let intervals = Intervals {
            years: resampler.years,
            failed: resamples - drawn.len(),
            parameters: resampler.parameters.iter().enumerate().filter_map(parameter).collect(),
            payout: payout_interval(case, drawn.iter().map(|(_, payout, _)| *payout)),
            losses: periods.iter().enumerate().map(loss).collect(),
            resamples,
            periods,
        };
        Self { intervals, contract, exposures }
    }
}
