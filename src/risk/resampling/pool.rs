//! A pool whose members' payouts are each as uncertain as their own evidence leaves them.

use super::{Resampler, Sampling, Source, Taker};
use crate::distribution::{Curve, Loss, quick_sum};

use crate::numeric::{Generator, generator, normal, open_unit};
use crate::pricing::{Contract, Exposure};
use crate::risk::doubts::{Doubt, Fault, with_mean};
use rand::Rng;

pub struct Member {
    pub contract: Contract,
    pub payout: Loss,
    pub resampler: Option<Resampler>,
}

/// `None` if no member rests on a record.
pub fn of_pool(mut members: Vec<Member>, correlation: f64) -> Option<Resampler> {
    // Members' errors partly cancel, and their unseen years do not. With half a year each, a large pool's whole interval
    // would lie too high, so that half shrinks as the error of their average does.
    let count = members.iter().filter(|member| member.resampler.is_some()).count() as f64;
    for member in &mut members {
        if let Some(Resampler { source: Source::Record(record), .. }) = &mut member.resampler {
            record.added *= (correlation + (1.0 - correlation) / count).sqrt();
        }
    }

    let resamplers = || members.iter().filter_map(|member| member.resampler.as_ref());
    let years = resamplers().map(|resampler| resampler.years).min()?;
    let rows = resamplers().map(|resampler| resampler.rows).sum::<usize>() + 4000 * members.len();

    let draw = move |Sampling { seed, count }, take: Taker| {
        let generator = &mut generator(seed, 0);
        let shared: Vec<f64> = (0..count).map(|_| normal::quantile(open_unit(generator))).collect();
        let draws: Vec<_> = members.iter().map(|member| member.draws(&shared, correlation, generator)).collect();
        for index in 0..count {
            let payouts: Vec<Loss> = draws.iter().map(|draw| draw(index)).collect();
            take(Vec::new(), Exposure::Single { loss: quick_sum(&payouts, correlation), is_total: true });
        }
    };
    Some(Resampler { years, rows, parameters: Vec::new(), source: Source::Risks(Box::new(draw)) })
}

/// The pool with a fault mended in all the members that have it. Each swing is a member's place, a fault and the
/// expected payout without it. A choice of family has two, the lower first.
pub fn doubts(members: &[Member], swings: &[(usize, Fault, f64)], correlation: f64) -> Vec<Doubt> {
    let mended = |(fault, which): (Fault, usize)| {
        let mean = |place: usize| swings.iter().filter(|swing| (swing.0, swing.1) == (place, fault)).nth(which);
        (0..members.len()).find_map(mean)?;
        let payout = |(place, member): (usize, &Member)| {
            mean(place).map_or_else(|| member.payout.clone(), |swing| with_mean(&member.shape(), swing.2))
        };
        let payouts: Vec<Loss> = members.iter().enumerate().map(payout).collect();
        Some(Doubt { fault, exposure: Exposure::Single { loss: quick_sum(&payouts, correlation), is_total: true } })
    };
    let all = [(Fault::Trend, 0), (Fault::Floor, 0), (Fault::PartYear, 0), (Fault::Family, 0), (Fault::Family, 1)];
    all.into_iter().filter_map(mended).collect()
}

impl Member {
    /// Gives its payout in each resample. Members whose years are tied have records that err together, so the
    /// draws are put in the order of scores that are tied as closely.
    fn draws(&self, shared: &[f64], correlation: f64, generator: &mut Generator) -> Box<dyn Fn(usize) -> Loss> {
        let shape = self.shape();
        let Some(resampler) = &self.resampler else { return Box::new(move |_| shape.clone()) };
        let sampling = Sampling { seed: generator.next_u64(), count: shared.len() };
        let means = resampler.payouts(&self.contract, sampling);
        let score = |shared: &f64| {
            correlation.sqrt() * shared + (1.0 - correlation).sqrt() * normal::quantile(open_unit(generator))
        };
        let scores: Vec<f64> = shared.iter().map(score).collect();

        let mut picks = vec![0; shared.len()];
        rising(&scores).into_iter().zip(rising(&means)).for_each(|(resample, draw)| picks[resample] = draw);
        match &resampler.source {
            Source::Record(record) if record.is_by_year() => {
                let draw = record.draws(&self.contract, sampling.seed);
                Box::new(move |index| Loss::bounded(Curve::of_atoms(draw(picks[index]))))
            }
            _ => Box::new(move |index| with_mean(&shape, means[picks[index]])),
        }
    }

    /// The payout that a resample makes more or less likely. One that has never been made is taken at the limit.
    fn shape(&self) -> Loss {
        if self.payout.mean == 0.0 && self.resampler.is_some() {
            return Loss::fixed(
                self.contract.limit.unwrap_or(self.contract.year.attachment + self.contract.event.attachment),
            );
        }
        Loss { curve: self.payout.curve.thinned(5e-3), ..self.payout.clone() }
    }
}

/// The places of `values`, from the least.
fn rising(values: &[f64]) -> Vec<usize> {
    let mut places: Vec<usize> = (0..values.len()).collect();
    places.sort_by(|a, b| values[*a].total_cmp(&values[*b]));
    places
}
