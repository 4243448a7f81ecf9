//! A pool whose members' payouts are each as uncertain as their own evidence leaves them.

use super::{Resampler, Sampling, Source, Taker};
use crate::distribution::{Curve, Loss, quick_sum};
use crate::numeric::{Generator, generator, normal, open_unit};
use crate::pricing::{Contract, Exposure};
use crate::risk::evidence::{Evidence, Member, with_mean};
use rand::Rng;
use std::rc::Rc;

struct Drawable {
    contract: Contract,
    /// The payout that a resample makes more or less likely.
    typical: Loss,
    evidence: Rc<Evidence>,
}

/// `None` if no member rests on a record.
pub fn of_pool(members: &[Member], correlation: f64) -> Option<Resampler> {
    let resamplers = || members.iter().filter_map(|member| member.evidence.resampler.as_ref());
    let years = resamplers().map(|resampler| resampler.years).min()?;
    let rows = resamplers().map(|resampler| resampler.rows).sum::<usize>() + 4000 * members.len();
    // Members' errors partly cancel, and their unseen years do not. With half a year each, a large pool's whole interval
    // would lie too high, so that half shrinks as the error of their average does.
    let added = 0.5 * (correlation + (1.0 - correlation) / resamplers().count() as f64).sqrt();

    let drawable = |member: &Member| Drawable {
        contract: member.payout.contract.clone(),
        typical: member.typical_payout(),
        evidence: member.evidence.clone(),
    };
    let members: Vec<Drawable> = members.iter().map(drawable).collect();
    Some(Resampler::of_risks((years, rows), Vec::new(), move |Sampling { seed, count }, take: Taker| {
        let generator = &mut generator(seed, 0);
        let shared: Vec<f64> = (0..count).map(|_| normal::quantile(open_unit(generator))).collect();
        let draws: Vec<_> =
            members.iter().map(|member| member.draws(&shared, (correlation, added), generator)).collect();
        for index in 0..count {
            let payouts: Vec<Loss> = draws.iter().map(|draw| draw(index)).collect();
            take(Vec::new(), Exposure::Single { loss: quick_sum(&payouts, correlation), is_total: true });
        }
    }))
}

impl Drawable {
    /// Gives its payout in each resample. Members whose years are tied have records that err together, so the
    /// draws are put in the order of scores that are tied as closely.
    fn draws(
        &self,
        shared: &[f64],
        (correlation, added): (f64, f64),
        generator: &mut Generator,
    ) -> Box<dyn Fn(usize) -> Loss> {
        let typical = self.typical.clone();
        let Some(resampler) = &self.evidence.resampler else { return Box::new(move |_| typical.clone()) };
        let sampling = Sampling { seed: generator.next_u64(), count: shared.len() };
        let (means, years) = match &resampler.source {
            Source::Record(record) => {
                let draws = record.draws(&self.contract, sampling.seed, added);
                (draws.means(sampling.count), record.is_by_year().then_some(draws))
            }
            Source::Risks(_) => (resampler.drawn_payouts(&self.contract, sampling, &|_, _| {}), None),
        };
        let score = |shared: &f64| {
            correlation.sqrt() * shared + (1.0 - correlation).sqrt() * normal::quantile(open_unit(generator))
        };
        let scores: Vec<f64> = shared.iter().map(score).collect();

        let mut picks = vec![0; shared.len()];
        rising(&scores).into_iter().zip(rising(&means)).for_each(|(resample, draw)| picks[resample] = draw);
        match years {
            Some(draws) => Box::new(move |index| Loss::bounded(Curve::of_atoms(draws.get(picks[index])))),
            None => Box::new(move |index| with_mean(&typical, means[picks[index]])),
        }
    }
}

/// The places of `values`, from the least.
fn rising(values: &[f64]) -> Vec<usize> {
    let mut places: Vec<usize> = (0..values.len()).collect();
    places.sort_by(|a, b| values[*a].total_cmp(&values[*b]));
    places
}
