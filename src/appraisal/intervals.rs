//! 90% intervals, from other risks that could have given the same record.

use super::Case;
use crate::keys::{Range, Result, keys, limits};

use crate::numeric::statistics::{percentile, sample_variance, sorted};
use crate::pricing::{Contract, Exposure};
use crate::risk::{Drawer, Resampler, Sampling, Source, Stage};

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
    /// The record was weighted as it stands, with no curve.
    pub is_of_record: bool,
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
fn corrected(values: impl Iterator<Item = f64>, exact: f64, quick: Option<f64>) -> Option<[f64; 2]> {
    let correction = quick.map(|quick| exact / quick).filter(|ratio| (0.8..1.25).contains(ratio)).unwrap_or(1.0);
    interval(values).map(|ends| around(exact, ends.map(|end| end * correction)))
}

/// An estimate can lie at the very edge of what the evidence allows, as nothing does for a cover that never paid.
fn around(estimate: f64, [low, high]: [f64; 2]) -> [f64; 2] {
    [low.min(estimate), high.max(estimate)]
}

/// The risk, if its resamples are priced by the same quick method as it can be.
fn quickly_priced<'a>(case: &Case<'a>) -> Option<&'a Exposure> {
    Some(&case.risk.outcomes.exposure)
        .filter(|risk| matches!(risk, Exposure::Single { .. } | Exposure::Compound { .. }))
}

fn payout_interval(case: &Case, payouts: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    let quick = quickly_priced(case).map(|exposure| exposure.quick_payout(&case.payout.contract));
    corrected(payouts, case.payout.loss.mean, quick)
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
        let sampling = Sampling { seed: case.inputs.keys.seed, count: resamples };
        let reused = reused.and_then(|kept| kept.for_cover(case, resampler, sampling));
        Ok(Some(
            kept.insert(reused.unwrap_or_else(|| Resamples::of(case, resampler, sampling, periods))).intervals.clone(),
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
    fn for_cover(mut self, case: &Case, resampler: &Resampler, sampling: Sampling) -> Option<Self> {
        let contract = &case.payout.contract;
        if self.contract == *contract {
            return Some(self);
        }

        let payouts = match &resampler.source {
            Source::Record(record) => record.payouts(contract, sampling),
            Source::Risks(_) => {
                let payout = |(index, exposure): (usize, &Exposure)| {
                    (case.inputs.progress)(Stage::Repricing, index as f64 / sampling.count as f64);
                    exposure.quick_payout(contract)
                };
                self.exposures.as_ref()?.iter().enumerate().map(payout).collect()
            }
        };
        self.intervals.payout = payout_interval(case, payouts.into_iter());
        Some(Self { contract: contract.clone(), ..self })
    }

    fn of(case: &Case, resampler: &Resampler, sampling: Sampling, periods: Vec<f64>) -> Self {
        let intervals = Intervals {
            resamples: sampling.count,
            years: resampler.years,
            is_of_record: matches!(resampler.source, Source::Record(_)),
            parameters: Vec::new(),
            payout: None,
            losses: Vec::new(),
            periods,
        };
        let mut made = Self { intervals, contract: case.payout.contract.clone(), exposures: Some(Vec::new()) };

        match &resampler.source {
            Source::Risks(draw) => made.draw(case, &resampler.parameters, draw, sampling),
            Source::Record(record) => {
                (case.inputs.progress)(Stage::Resampling, 0.0);
                let (gross, periods) = (case.risk.outcomes.gross(), &made.intervals.periods);
                let known = |(period, ends): (&f64, [f64; 2])| Some(around(gross.at_period(*period)?, ends));
                made.intervals.losses = periods.iter().zip(record.losses(periods)).map(known).collect();
                made.intervals.payout = payout_interval(case, record.payouts(&made.contract, sampling).into_iter());
            }
        }
        made
    }

    fn draw(&mut self, case: &Case, estimates: &[(&'static str, f64)], draw: &Drawer, sampling: Sampling) {
        let (periods, mut drawn, mut bytes) = (&self.intervals.periods, Vec::new(), 0_usize);
        draw(sampling, &mut |parameters, exposure| {
            (case.inputs.progress)(Stage::Resampling, drawn.len() as f64 / sampling.count as f64);
            drawn.push((parameters, exposure.quick_payout(&self.contract), exposure.quick_losses(periods)));
            bytes = bytes.saturating_add(exposure.bytes());
            match &mut self.exposures {
                Some(kept) if bytes <= KEPT_BYTES => kept.push(exposure),
                too_many => *too_many = None,
            }
        });

        let quick = quickly_priced(case).map(|exposure| exposure.quick_losses(periods));
        let loss = |(at, period): (usize, &f64)| {
            let (exact, quick) =
                (case.risk.outcomes.gross().at_period(*period)?, quick.as_ref().and_then(|quick| quick[at]));
            corrected(drawn.iter().filter_map(|(.., losses)| losses[at]), exact, quick)
        };
        let parameter = |(at, &(name, estimate)): (usize, &(&'static str, f64))| {
            let values: Vec<f64> = drawn.iter().map(|(parameters, ..)| parameters[at]).collect();
            Some((name, estimate, sample_variance(&values).sqrt(), around(estimate, interval(values.into_iter())?)))
        };
        self.intervals.losses = periods.iter().enumerate().map(loss).collect();
        self.intervals.parameters = estimates.iter().enumerate().filter_map(parameter).collect();
        self.intervals.payout = payout_interval(case, drawn.iter().map(|(_, payout, _)| *payout));
    }
}
