//! Other risks that could have given the same evidence.

mod levels;
mod pool;
mod record;

pub(super) use pool::{Member, doubts, of_pool};
pub use record::Reweighted;

use crate::numeric::{Generator, open_unit};
use crate::pricing::{Contract, Exposure};
use rand_distr::Distribution;

#[derive(Clone, Copy)]
pub struct Sampling {
    pub seed: u64,
    pub count: usize,
}

/// Is given each drawn risk, after its fitted parameters.
pub type Taker<'a> = &'a mut dyn FnMut(Vec<f64>, Exposure);
pub type Drawer = Box<dyn Fn(Sampling, Taker)>;

pub struct Resampler {
    pub years: usize,
    /// The work in one resample.
    pub rows: usize,
    pub parameters: Vec<(&'static str, f64)>,
    pub source: Source,
}

pub enum Source {
    Record(Reweighted),
    Risks(Drawer),
}

impl Resampler {
    pub(super) fn of_record(record: Reweighted) -> Self {
        let years = usize::try_from(record.periods()).unwrap_or(usize::MAX);
        Self { years, rows: years.min(Reweighted::MOST_GROUPS), parameters: Vec::new(), source: Source::Record(record) }
    }

    /// The expected payout on each resample.
    fn payouts(&self, contract: &Contract, sampling: Sampling) -> Vec<f64> {
        match &self.source {
            Source::Record(record) => record.payouts(contract, sampling),
            Source::Risks(draw) => {
                let mut payouts = Vec::with_capacity(sampling.count);
                draw(sampling, &mut |_, exposure| payouts.push(exposure.quick_payout(contract)));
                payouts
            }
        }
    }
}

/// A gamma variable of unit scale: how many of something are to be expected, where `shape` were seen.
pub(super) fn weight(shape: f64, generator: &mut Generator) -> f64 {
    rand_distr::Gamma::new(shape, 1.0).map_or(0.0, |gamma| gamma.sample(generator))
}

/// Losses worse than any on record: a Pareto tail from the worst, with Hill's index.
#[derive(Clone, Copy)]
pub(super) struct Unseen {
    worst: f64,
    index: f64,
}

impl Unseen {
    pub fn beyond(losses: impl Iterator<Item = f64>) -> Self {
        let losses = crate::numeric::statistics::sorted(losses.filter(|loss| *loss > 0.0));
        let top = &losses[losses.len().saturating_sub(losses.len().isqrt().max(4) + 1)..];
        let index = top.iter().map(|loss| libm::log(loss / top[0])).sum::<f64>() / (top.len() as f64 - 1.0);
        Self { worst: losses.last().copied().unwrap_or(0.0), index: if top.len() > 1 { index.min(1.0) } else { 1.0 } }
    }

    /// The loss that is `times` as rare as the worst.
    fn rarer(self, times: f64) -> f64 {
        self.worst * libm::pow(times, self.index)
    }

    pub fn draw(self, generator: &mut Generator) -> f64 {
        self.rarer(1.0 / open_unit(generator))
    }
}
