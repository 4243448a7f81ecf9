//! Other risks that could have given the same evidence.

mod events;
mod levels;
mod pool;
mod record;

pub use events::{drawn_count, of_count};
pub(super) use pool::of_pool;
pub use record::Reweighted;

use crate::numeric::statistics::{percentile, sorted};
use crate::numeric::{Generator, generator, open_unit};
use crate::pricing::{Change, Contract, Exposure};
use crate::risk::trend::LevelErrors;
use crate::risk::{Progress, Stage};
use rand_distr::Distribution;
use std::cell::RefCell;
use std::rc::Rc;

/// Drawn risks up to this size in all are kept, so that a new cover is priced on them without fitting again.
const KEPT_BYTES: usize = 64_000_000;
/// As many as a quote, its offers and its designs.
const KEPT_COVERS: usize = 32;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Sampling {
    pub seed: u64,
    pub count: usize,
}

/// Is given each drawn risk, after its fitted parameters.
pub type Taker<'a> = &'a mut dyn FnMut(Vec<f64>, Exposure);
type Drawer = Box<dyn Fn(Sampling, Taker)>;

pub struct Resampler {
    pub years: usize,
    /// The work in one resample.
    pub rows: usize,
    pub parameters: Vec<(&'static str, f64)>,
    source: Source,
    /// The risk itself, if its resamples are priced by a quick method whose error on it can be divided out.
    centre: Option<Exposure>,
    kept: RefCell<Kept>,
}

enum Source {
    Record(Reweighted),
    Risks(Drawer),
}

/// What has been worked out for one sampling.
#[derive(Default)]
struct Kept {
    sampling: Sampling,
    exposures: Option<Rc<[Exposure]>>,
    parameters: Vec<Vec<f64>>,
    payouts: Vec<(Contract, Vec<f64>)>,
    losses: Vec<(f64, Vec<f64>)>,
}

/// From the 5th to the 95th percentile of some rising values, stretched to hold `estimate`. That can lie at the very
/// edge of what the evidence allows, as nothing does for a cover that never paid.
fn interval(estimate: f64, values: &[f64]) -> Option<[f64; 2]> {
    (values.len() > 1).then(|| [percentile(values, 0.05).min(estimate), percentile(values, 0.95).max(estimate)])
}

/// In rising order. The quick method errs alike on every resample, so its error on the risk itself is divided out.
fn corrected(values: &[f64], exact: f64, quick: Option<f64>) -> Vec<f64> {
    let correction = quick.map(|quick| exact / quick).filter(|ratio| (0.8..1.25).contains(ratio)).unwrap_or(1.0);
    sorted(values.iter().filter(|value| !value.is_nan()).map(|value| value * correction))
}

impl Resampler {
    pub(in crate::risk) fn of_record(record: Reweighted) -> Self {
        let years = usize::try_from(record.periods()).unwrap_or(usize::MAX);
        Self::new((years, years.min(Reweighted::MOST_GROUPS)), Vec::new(), Source::Record(record))
    }

    pub(in crate::risk) fn of_risks(
        (years, rows): (usize, usize),
        parameters: Vec<(&'static str, f64)>,
        draw: impl Fn(Sampling, Taker) + 'static,
    ) -> Self {
        Self::new((years, rows), parameters, Source::Risks(Box::new(draw)))
    }

    fn new((years, rows): (usize, usize), parameters: Vec<(&'static str, f64)>, source: Source) -> Self {
        Self { years, rows, parameters, source, centre: None, kept: RefCell::default() }
    }

    pub(in crate::risk) fn centre_on(&mut self, risk: &Exposure) {
        self.centre = matches!(risk, Exposure::Compound { .. }).then(|| risk.clone());
    }

    /// The record is weighted as it stands, with no curve.
    pub fn is_of_record(&self) -> bool {
        matches!(self.source, Source::Record(_))
    }

    /// With the record changed by `on_record`, or each drawn risk by `on_risk`, whose draws come from `stream`.
    fn map(
        self,
        on_record: impl FnOnce(Reweighted) -> Reweighted,
        stream: usize,
        on_risk: impl Fn(Exposure, &mut Generator) -> Exposure + 'static,
    ) -> Self {
        let source = match self.source {
            Source::Record(record) => Source::Record(on_record(record)),
            Source::Risks(draw) => Source::Risks(Box::new(move |sampling, take| {
                let generator = &mut generator(sampling.seed, stream);
                draw(sampling, &mut |parameters, exposure| take(parameters, on_risk(exposure, generator)));
            })),
        };
        Self { source, ..self }
    }

    pub(super) fn bounded(mut self, most: f64) -> Self {
        if let Source::Record(record) = &mut self.source {
            record.ceiling = most;
        }
        self
    }

    pub(super) fn scaled(mut self, share: f64) -> Self {
        self.centre = self.centre.map(|centre| centre.scaled(share));
        self.map(|record| record.scaled(share), 0, move |exposure, _| exposure.scaled(share))
    }

    /// With the errors that a fitted trend leaves in the logarithm of every loss.
    pub(in crate::risk) fn unsure_of_sizes(self, errors: LevelErrors) -> Self {
        let of_risks = errors.clone();
        let on_record = |years: Reweighted| {
            let record = years.record.clone();
            years.unsure_of_level(errors, move |error| record.scaled(libm::exp(error)))
        };
        self.map(on_record, 1, move |exposure, generator| exposure.scaled(libm::exp(of_risks.draw(generator))))
    }

    /// The same for the number of events.
    pub(in crate::risk) fn unsure_of_counts(self, errors: LevelErrors) -> Self {
        self.map(std::convert::identity, 2, move |exposure, generator| match exposure {
            Exposure::Compound { count, size } => {
                Exposure::Compound { count: Change::more_often(count, libm::exp(errors.draw(generator))), size }
            }
            other => other,
        })
    }

    fn kept(&self, sampling: Sampling) -> std::cell::RefMut<'_, Kept> {
        let mut kept = self.kept.borrow_mut();
        if kept.sampling != sampling {
            *kept = Kept { sampling, ..Kept::default() };
        }
        kept
    }

    /// `measure` of each drawn risk. They are drawn only once, if there is room to keep them.
    fn each<T>(
        &self,
        draw: &Drawer,
        sampling: Sampling,
        progress: Progress,
        measure: impl Fn(&Exposure) -> T,
    ) -> Vec<T> {
        let mut measures = Vec::with_capacity(sampling.count);
        let mut take = |stage: Stage, exposure: &Exposure| {
            progress(stage, measures.len() as f64 / sampling.count as f64);
            measures.push(measure(exposure));
        };
        if let Some(exposures) = self.kept(sampling).exposures.clone() {
            exposures.iter().for_each(|exposure| take(Stage::Repricing, exposure));
            return measures;
        }

        let (mut exposures, mut parameters, mut bytes) = (Vec::new(), Vec::new(), 0_usize);
        draw(sampling, &mut |drawn, exposure| {
            take(Stage::Resampling, &exposure);
            parameters.push(drawn);
            bytes = bytes.saturating_add(exposure.bytes());
            exposures.extend((bytes <= KEPT_BYTES).then_some(exposure));
        });
        let mut kept = self.kept(sampling);
        (kept.exposures, kept.parameters) = ((bytes <= KEPT_BYTES).then(|| exposures.into()), parameters);
        measures
    }

    /// The expected payout on each resample, in the order drawn.
    fn drawn_payouts(&self, contract: &Contract, sampling: Sampling, progress: Progress) -> Vec<f64> {
        if let Some((_, payouts)) = self.kept(sampling).payouts.iter().find(|(known, _)| known == contract) {
            return payouts.clone();
        }
        let payouts = match &self.source {
            Source::Record(record) => {
                progress(
                    if self.kept(sampling).payouts.is_empty() { Stage::Resampling } else { Stage::Repricing },
                    0.0,
                );
                record.payouts(contract, sampling)
            }
            Source::Risks(draw) => self.each(draw, sampling, progress, |exposure| exposure.quick_payout(contract)),
        };
        let mut kept = self.kept(sampling);
        kept.payouts.truncate(KEPT_COVERS);
        kept.payouts.insert(0, (contract.clone(), payouts.clone()));
        payouts
    }

    /// The expected payout on each resample, rising, and its 90% interval. On the risk itself it is `exact`.
    pub fn payouts(
        &self,
        (contract, exact): (&Contract, f64),
        sampling: Sampling,
        progress: Progress,
    ) -> (Vec<f64>, Option<[f64; 2]>) {
        let quick = self.centre.as_ref().map(|centre| centre.quick_payout(contract));
        let payouts = corrected(&self.drawn_payouts(contract, sampling, progress), exact, quick);
        let interval = interval(exact, &payouts);
        (payouts, interval)
    }

    /// The 90% interval of the loss at each of some rising periods, which on the risk itself is `exact`.
    pub fn losses(
        &self,
        (periods, exact): (&[f64], &[Option<f64>]),
        sampling: Sampling,
        progress: Progress,
    ) -> Vec<Option<[f64; 2]>> {
        let draw = match &self.source {
            Source::Risks(draw) => draw,
            Source::Record(record) => {
                let around =
                    |(ends, exact): ([f64; 2], &Option<f64>)| exact.map(|it| [ends[0].min(it), ends[1].max(it)]);
                return record.losses(periods).into_iter().zip(exact).map(around).collect();
            }
        };
        if !self.kept(sampling).losses.iter().map(|known| &known.0).eq(periods) {
            let drawn = self.each(draw, sampling, progress, |exposure| exposure.quick_losses(periods));
            let quick = self.centre.as_ref().map(|centre| centre.quick_losses(periods));
            let at_period = |(at, period): (usize, &f64)| {
                let losses: Vec<f64> = drawn.iter().filter_map(|losses| losses[at]).collect();
                (*period, corrected(&losses, exact[at].unwrap_or(0.0), quick.as_ref().and_then(|quick| quick[at])))
            };
            self.kept(sampling).losses = periods.iter().enumerate().map(at_period).collect();
        }
        self.kept(sampling).losses.iter().zip(exact).map(|((_, losses), exact)| interval((*exact)?, losses)).collect()
    }

    /// Each fitted parameter's value in every resample, rising, and its 90% interval.
    pub fn drawn_parameters(&self, sampling: Sampling, progress: Progress) -> Vec<(Vec<f64>, Option<[f64; 2]>)> {
        let is_drawn = !self.kept(sampling).parameters.is_empty();
        if let (Source::Risks(draw), false) = (&self.source, is_drawn) {
            self.each(draw, sampling, progress, |_| ());
        }
        let of_one = |(at, (_, estimate)): (usize, &(_, f64))| {
            let values = sorted(self.kept(sampling).parameters.iter().map(|drawn| drawn[at]));
            let interval = interval(*estimate, &values);
            (values, interval)
        };
        self.parameters.iter().enumerate().map(of_one).collect()
    }
}

/// A gamma variable of unit scale: how many of something are to be expected, where `shape` were seen.
pub fn weight(shape: f64, generator: &mut Generator) -> f64 {
    rand_distr::Gamma::new(shape, 1.0).map_or(0.0, |gamma| gamma.sample(generator))
}

/// Losses worse than any on record: a Pareto tail from the worst, with Hill's index.
#[derive(Clone, Copy)]
struct WorseLosses {
    worst: f64,
    index: f64,
}

impl WorseLosses {
    fn than(losses: impl Iterator<Item = f64>) -> Self {
        let losses = sorted(losses.filter(|loss| *loss > 0.0));
        let top = &losses[losses.len().saturating_sub(losses.len().isqrt().max(4) + 1)..];
        let index = top.iter().map(|loss| libm::log(loss / top[0])).sum::<f64>() / (top.len() as f64 - 1.0);
        Self { worst: losses.last().copied().unwrap_or(0.0), index: if top.len() > 1 { index.min(1.0) } else { 1.0 } }
    }

    /// The loss that is `times` as rare as the worst.
    fn rarer(self, times: f64) -> f64 {
        self.worst * libm::pow(times, self.index)
    }

    fn draw(self, generator: &mut Generator) -> f64 {
        self.rarer(1.0 / open_unit(generator))
    }
}
