//! Events so alike that one beta, with their joint mean and variance, stands for them all.
//!
//! A million events have far fewer shapes. Those merged differ in mean by under a quarter of their SD, and the largest
//! twentieth, which make the tail, are left alone. Against SciPy's beta, quantiles then move by about one part in 10,000.

use super::family::Beta;
use crate::numeric::statistics::sorted;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug)]
pub struct BetaEvent {
    pub rate: f64,
    pub mean: f64,
    pub sd: f64,
    pub exposure: f64,
}

impl BetaEvent {
    /// The SD of a loss that is either nothing or the whole exposure, which no beta reaches.
    pub fn greatest_sd(&self) -> f64 {
        (self.mean * (self.exposure - self.mean)).sqrt()
    }

    pub fn beta(&self) -> Option<Beta> {
        Beta::with_moments(self.mean, self.sd, self.exposure)
    }

    /// For an event with no beta: (loss, rate) of its mean, or of its whole exposure if its SD is too large.
    pub fn atom(&self) -> (f64, f64) {
        let all_or_nothing = self.mean > 0.0 && self.sd > 0.5 * self.greatest_sd();
        if all_or_nothing { (self.exposure, self.rate * self.mean / self.exposure) } else { (self.mean, self.rate) }
    }

    /// The same for events that may be merged. `None` for one that is nearly certain, or piles up at its exposure.
    fn likeness(&self) -> Option<u64> {
        let (spread, share) = (self.sd / self.mean, self.mean / self.exposure);
        let is_smooth = spread > 0.01 && share < 0.5 && self.sd < 0.5 * self.greatest_sd();
        // A float's exponent and first few binary digits are its class on a logarithmic scale.
        let class = |value: f64, digits: i64| value.to_bits() >> (52 - digits);
        is_smooth.then(|| {
            let digits = (1025 - class(spread, 0) as i64).max(4);
            (class(self.mean, digits) << 24) | (class(spread, 4) << 8) | (share * 32.0) as u64
        })
    }
}

/// Every event is in the result once, alone or merged.
pub(super) fn merged(events: &[BetaEvent]) -> Vec<BetaEvent> {
    let reach = |event: &BetaEvent| event.mean + 4.0 * event.sd;
    let sample = sorted(events.iter().step_by(events.len() / 5000 + 1).map(reach));
    let large = sample[sample.len() * 19 / 20];

    let (mut places, mut kept) = (FxHashMap::<u64, usize>::default(), Vec::new());
    // Each is the sum of the rate, and of the rate times the mean, the mean square and the mean's share of the exposure.
    let mut sums: Vec<[f64; 4]> = Vec::new();
    for event in events.iter().filter(|event| event.rate > 0.0) {
        let Some(likeness) = event.likeness().filter(|_| reach(event) <= large) else {
            kept.push(*event);
            continue;
        };
        let place = *places.entry(likeness).or_insert_with(|| {
            sums.push([0.0; 4]);
            sums.len() - 1
        });
        let own = [1.0, event.mean, event.mean * event.mean + event.sd * event.sd, event.mean / event.exposure];
        sums[place].iter_mut().zip(own).for_each(|(sum, own)| *sum += event.rate * own);
    }

    let joint = |[rate, total, squares, share]: [f64; 4]| {
        let mean = total / rate;
        BetaEvent { rate, mean, sd: (squares / rate - mean * mean).sqrt(), exposure: total / share }
    };
    kept.extend(sums.into_iter().map(joint));
    kept
}
