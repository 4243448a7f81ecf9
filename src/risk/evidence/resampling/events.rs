//! A record's events with no curve, each at another rate.
//!
//! The rate of each is gamma, and Jeffreys's half an event is added that is worse than any on record.

use super::{Resampler, Sampling, Taker, WorseLosses, weight};
use crate::distribution::{Count, Loss};
use crate::numeric::{Generator, generator, interpolate};
use crate::pricing::Exposure;

/// The largest events each have a rate of their own. Further down, a group is this share of those above it.
const GROUP: f64 = 0.05;

/// A count of one stands for a year's total, whose events are not known.
pub fn of_count(count: Count, size: Loss) -> Exposure {
    if count == Count::ONE {
        Exposure::Single { loss: size, is_total: true }
    } else {
        Exposure::Compound { count, size }
    }
}

/// The count when the rates of the `seen` events add up to `drawn`.
pub fn drawn_count(count: Count, (seen, drawn): (f64, f64), generator: &mut Generator) -> Count {
    match count {
        Count::Poisson { mean } => Count::Poisson { mean: mean * drawn / seen },
        Count::NegativeBinomial { mean, excess } => {
            let clusters = seen / (1.0 + excess);
            Count::NegativeBinomial { mean: mean * weight(clusters + 0.5, generator) / clusters, excess }
        }
        one => one,
    }
}

impl Resampler {
    /// `size` is the distribution of the `seen` events of a record of `years`, and `losses` has each one's mean.
    pub(in crate::risk) fn of_events(years: usize, (count, size): (Count, Loss), seen: f64, losses: Vec<f64>) -> Self {
        let next = |rank: &f64| (*rank < seen).then(|| (rank + (GROUP * rank).floor().max(1.0)).min(seen));
        let ranks: Vec<f64> = std::iter::successors(Some(0.0), next).collect();
        Self::of_risks(
            (years, 10 * ranks.len()),
            Vec::new(),
            move |Sampling { seed, count: resamples }, take: Taker| {
                let (generator, worse) = (&mut generator(seed, 0), WorseLosses::than(losses.iter().copied()));
                let curve = size.curve.thinned(1e-3);
                for _ in 0..resamples {
                    // From the chance of passing a loss on the record, to the drawn number of events that pass it.
                    let mut passing = vec![(0.0, 0.0)];
                    for group in ranks.windows(2) {
                        passing.push((
                            group[1] / seen,
                            passing[passing.len() - 1].1 + weight(group[1] - group[0], generator),
                        ));
                    }
                    let (drawn, half) = (passing[passing.len() - 1].1, weight(0.5, generator));

                    let recorded = Loss::bounded(curve.map_chance(|chance| interpolate(&passing, chance) / drawn));
                    let size = Loss::mixture(&[(drawn, recorded), (half, Loss::fixed(worse.draw(generator)))]);
                    take(Vec::new(), of_count(drawn_count(count, (seen, drawn + half), generator), size));
                }
            },
        )
    }
}
