//! Events so alike that one beta stands for them all.
//!
//! A long table has few shapes: an event's SD over its mean, and its mean over its exposure. Events of one shape whose
//! means differ by under a quarter of their SD are merged, and each shape takes its members' average. The largest events,
//! which make the tail, are left alone. Against SciPy's beta, chances then move by about 2 parts in 10,000.

use super::family::Beta;
use crate::numeric::statistics::sorted;
use rustc_hash::FxHashMap;

/// About this many of the largest events are left alone.
const LARGEST: usize = 5000;
/// The low bits of a likeness, which say the shape.
const SHAPE_BITS: u32 = 24;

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
    #[inline(always)]
    fn likeness(&self) -> Option<u64> {
        let (spread, share) = (self.sd / self.mean, self.mean / self.exposure);
        // The last test is that the SD is under half of `greatest_sd`, without its square root.
        let is_smooth = spread > 0.01 && share < 0.5 && 4.0 * spread * spread * share < 1.0 - share;
        // A float's exponent and first few binary digits are its class on a logarithmic scale.
        let class = |value: f64, digits: i64| value.to_bits() >> (52 - digits);
        is_smooth.then(|| {
            let digits = (1025 - class(spread, 0) as i64).max(4);
            (class(self.mean, digits) << SHAPE_BITS) | (class(spread, 4) << 8) | (share * 64.0) as u64
        })
    }
}

/// For each likeness: the sum of the rate, and of the rate times the mean, the mean square and the mean's share of the exposure.
type Sums = FxHashMap<u64, [f64; 4]>;

fn reach(event: &BetaEvent) -> f64 {
    event.mean + 8.0 * event.sd
}

/// It takes a batch at a time, because a browser optimises a function only between calls.
#[inline(never)]
fn sort_out(events: &[BetaEvent], large: f64, sums: &mut Sums, alone: &mut Vec<(BetaEvent, Option<u32>)>) {
    for event in events.iter().filter(|event| event.rate > 0.0) {
        let Some(likeness) = event.likeness().filter(|_| reach(event) <= large) else {
            alone.push((*event, None));
            continue;
        };
        let (BetaEvent { rate, mean, sd, exposure }, sum) = (*event, sums.entry(likeness).or_default());
        *sum = [
            sum[0] + rate,
            sum[1] + rate * mean,
            sum[2] + rate * (mean * mean + sd * sd),
            sum[3] + rate * mean / exposure,
        ];
    }
}

/// Every event is in the result once: alone, or merged and with the number of its shape.
pub(super) fn merged(events: &[BetaEvent]) -> Vec<(BetaEvent, Option<u32>)> {
    let stride = events.len() / 20_000 + 1;
    let sample = sorted(events.iter().step_by(stride).map(reach));
    let large = sample[sample.len().saturating_sub(1 + LARGEST / stride)];
    let (mut sums, mut all) = (Sums::default(), Vec::new());
    events.chunks(4096).for_each(|batch| sort_out(batch, large, &mut sums, &mut all));

    // In order, so that the sums come out the same on every machine.
    let mut sums: Vec<(u64, [f64; 4])> = sums.into_iter().collect();
    sums.sort_unstable_by_key(|(likeness, _)| (likeness % (1 << SHAPE_BITS), *likeness));
    for (number, shape) in (0..).zip(sums.chunk_by(|a, b| (a.0 ^ b.0) % (1 << SHAPE_BITS) == 0)) {
        let total = |of: &dyn Fn([f64; 4]) -> f64| shape.iter().map(|(_, sums)| of(*sums)).sum::<f64>();
        let square = total(&|[rate, sum, squares, _]| squares * (rate / sum) * (rate / sum)) / total(&|sums| sums[0]);
        let (spread, share) = ((square - 1.0).sqrt(), total(&|sums| sums[3]) / total(&|sums| sums[0]));
        all.extend(shape.iter().map(|&(_, [rate, sum, ..])| {
            let mean = sum / rate;
            (BetaEvent { rate, mean, sd: mean * spread, exposure: mean / share }, Some(number))
        }));
    }
    all
}
