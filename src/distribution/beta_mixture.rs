//! The loss of one event drawn from a table in which each event's loss is exposure x beta.
//!
//! Tracing 100,000 beta distributions would take minutes. Instead each is cut into weighted points, evenly spaced in
//! log-odds where its density is smooth, and the points are gathered in a histogram. An event gets points in
//! proportion to its share of the curve at its own size, and the points of successive events are staggered, so the
//! steps that they would leave cancel.

use super::alike::{BetaEvent, merged};
use super::family::{Beta, to_loss};
use super::{Curve, Detail, Loss, Tail};
use crate::numeric::Tabulated;
use rustc_hash::FxHashMap;

/// With more uncertain events than this, the histogram is used.
const TRACED: usize = 48;
/// The histogram has 2^9 bins for each doubling of the loss: a bin's number is the top bits of the float.
const BIN_SHIFT: u32 = 52 - 9;

/// In a longer table, events that are alike are merged first.
const UNMERGED: usize = 30_000;
/// The points that events share evenly, on top of those that each gets for its size. Merged events are fewer, and so
/// cancel fewer of one another's steps, but their points cost far less.
const SHARED: f64 = 5e5;
const SHARED_BY_MERGED: f64 = 2e6;

/// An uncertain event, and the number of its shape if it is a merged one.
struct Uncertain {
    event: BetaEvent,
    beta: Beta,
    shape: Option<u32>,
}

pub fn beta_mixture(events: &[BetaEvent]) -> Loss {
    let total: f64 = events.iter().map(|event| event.rate).sum();
    if total == 0.0 {
        return Loss::fixed(0.0);
    }
    let fewer =
        if events.len() > UNMERGED { merged(events) } else { events.iter().map(|event| (*event, None)).collect() };
    let (mut uncertain, mut atoms, mut certain_rate) = (Vec::new(), Vec::new(), 0.0);
    for (event, shape) in fewer.into_iter().filter(|(event, _)| event.rate > 0.0) {
        match event.beta() {
            Some(beta) => uncertain.push(Uncertain { event, beta, shape }),
            None => {
                atoms.push(event.atom());
                certain_rate += event.rate;
            }
        }
    }

    atoms.iter_mut().for_each(|atom| atom.1 /= certain_rate);
    let mut parts = vec![(certain_rate, Curve::of_atoms(atoms))];
    if uncertain.len() <= TRACED {
        let detail = Detail::for_parts(uncertain.len());
        parts.extend(uncertain.iter().map(|one| (one.event.rate, to_loss(&one.beta, detail).curve)));
    } else {
        parts.push((uncertain.iter().map(|one| one.event.rate).sum(), histogram(uncertain)));
    }

    let mean = events.iter().map(|event| event.rate * event.mean).sum::<f64>() / total;
    let square = |event: &BetaEvent| {
        let (own, greatest, offset) =
            (event.sd * event.sd, event.mean * (event.exposure - event.mean), event.mean - mean);
        event.rate * (if own < greatest { own } else { greatest } + offset * offset)
    };
    let curve = Curve::mixture(parts);
    Loss::new(curve.clone(), Tail::Bounded(curve.end()))
        .with_moments(mean, events.iter().map(square).sum::<f64>() / total)
}

fn bin(loss: f64) -> usize {
    (loss.to_bits() >> BIN_SHIFT) as usize
}

fn histogram(mut events: Vec<Uncertain>) -> Curve {
    let size = |one: &Uncertain| one.event.mean + 2.0 * one.event.sd;
    events.sort_unstable_by(|a, b| size(b).total_cmp(&size(a)));
    let first = bin(1e-7 * events.iter().map(|one| one.event.mean).fold(f64::INFINITY, f64::min));
    let top = events.iter().map(|one| one.event.exposure).fold(0.0, f64::max);
    let merged = events.iter().filter(|one| one.shape.is_some()).count();
    let shared = SHARED / (events.len() - merged) as f64;

    let (exp, softplus) = (Tabulated::new(f64::exp), Tabulated::new(softplus));
    let cut = |beta: &Beta, spacing: (f64, f64), points: &mut Vec<(f64, f64)>| {
        // The tables' error in a weight is about 1e-8 of the smaller parameter.
        if beta.alpha.min(beta.beta) < 100.0 {
            weighted_points(beta, spacing, (|x| exp.at(x), |y| softplus.at(y)), points)
        } else {
            weighted_points(beta, spacing, (f64::exp, self::softplus), points)
        }
    };
    let (mut rates, mut larger) = (vec![0.0; bin(top) - first + 1], 0.0);
    let (mut points, mut by_shape) = (Vec::new(), FxHashMap::default());
    for (index, Uncertain { event, beta, shape }) in events.iter().enumerate() {
        larger += event.rate;
        let (own, stagger) = (40_000.0 * event.rate / larger, (index as f64 * 0.618_033_988_749_895).fract());
        let Some(shape) = shape else {
            let total = cut(beta, (own + shared, stagger), &mut points);
            gather(&mut rates, first, (&points, total), event);
            continue;
        };

        // Events of one shape use the same points, to the nearest doubling. Their sizes stagger them.
        let doublings = (own + SHARED_BY_MERGED / merged as f64).log2().round() as i32;
        let (total, points) = by_shape
            .entry((*shape, doublings))
            .or_insert_with(|| (cut(beta, (2_f64.powi(doublings), stagger), &mut points), points.clone()));
        gather(&mut rates, first, (points, *total), event);
    }

    let mut above = 0.0;
    let mut corners: Vec<(f64, f64)> = vec![(top, 0.0)];
    for (index, rate) in rates.iter().enumerate().rev() {
        above += rate / larger;
        corners.push((f64::from_bits(((first + index) as u64) << BIN_SHIFT), above));
    }
    Curve::through(corners.into_iter().rev())
}

/// Shares the event's rate among the bins, from the `first`, in which its points fall.
#[inline(never)]
fn gather(rates: &mut [f64], first: usize, (points, total): (&[(f64, f64)], f64), event: &BetaEvent) {
    let (scale, exposure, last) = (event.rate / total, event.exposure, rates.len() - 1);
    for &(share, weight) in points {
        rates[bin(share * exposure).saturating_sub(first).min(last)] += weight * scale;
    }
}

/// ln(1 + exp(y)).
fn softplus(y: f64) -> f64 {
    y.exp().ln_1p()
}

/// Fills `points` with (share of exposure, weight) and returns the total weight.
///
/// In log-odds y the density is exp(a y) / (1 + exp(y))^(a + b), which peaks at exp(y) = a/b.
#[inline(never)]
fn weighted_points(
    beta: &Beta,
    (wanted, stagger): (f64, f64),
    (exp, softplus): (impl Fn(f64) -> f64, impl Fn(f64) -> f64),
    points: &mut Vec<(f64, f64)>,
) -> f64 {
    let (a, b) = (beta.alpha, beta.beta);
    let width = (1.0 / a + 1.0 / b).sqrt();
    let step = (0.5 * width.min(1.0)).min(8.0 * width.min(2.0) / wanted);
    let (peak, mode, stride) = (a / b, (a / b).ln(), step.exp());
    let at_peak = softplus(mode);
    let mut total = 0.0;
    points.clear();
    for (direction, decay, least) in [(1.0, b, 1e-11), (-1.0, a, 1e-5)] {
        let (mut offset, stride, end) = match direction > 0.0 {
            true => (step * stagger, stride, 1e5 * peak.max(1.0)),
            false => (step * (stagger - 1.0), stride.recip(), 1e-5 * peak.min(1.0)),
        };
        let mut odds = peak * exp(offset);
        loop {
            let weight = exp(a * offset - (a + b) * (softplus(mode + offset) - at_peak));
            // Past here the loss hardly moves and the weights fall geometrically, so their sum goes on this point.
            let at_end = direction * odds > direction * end;
            let weight = if at_end { weight / -(-decay * step).exp_m1() } else { weight };
            points.push((odds / (1.0 + odds), weight));
            total += weight;
            if at_end || weight < least {
                break;
            }
            offset += direction * step;
            odds *= stride;
        }
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distribution::family::Continuous;
    use crate::numeric::{assert_close, generator};
    use rand::RngExt;

    #[test]
    fn merging_like_events_leaves_the_curve_as_it_was() {
        // Rates that are much alike, and rates that span six orders of magnitude.
        for (count, orders) in [(UNMERGED + 1, 0.5), (200_000, 0.5), (60_000, 6.0)] {
            let mut dice = generator(1, 0);
            let event = |_| {
                let (exposure, rate) = (dice.random_range(200.0..2000.0), 10_f64.powf(dice.random_range(0.0..orders)));
                let mean = exposure * dice.random_range(0.002..0.2);
                BetaEvent { rate, mean, sd: mean * dice.random_range(0.15..1.3), exposure }
            };
            let events: Vec<BetaEvent> = (0..count).map(event).collect();
            assert!(count < 200_000 || merged(&events).len() < count / 3);

            // Against every event's own beta, which is statrs's incomplete beta function.
            let (loss, total) = (beta_mixture(&events), events.iter().map(|event| event.rate).sum::<f64>());
            assert_close(loss.mean, events.iter().map(|event| event.rate * event.mean).sum::<f64>() / total, 1e-12);
            for amount in [6.0, 100.0, 400.0, 800.0, 1200.0] {
                let passing = |event: &BetaEvent| Some(event.rate * event.beta()?.survival(amount));
                let exact = events.iter().filter_map(passing).sum::<f64>() / total;
                assert_close(loss.curve.at_chance(exact), amount, 1e-3);
                if count == 200_000 && amount <= 800.0 {
                    assert_close(loss.curve.passes(amount), exact, 1e-3);
                }
            }
        }
    }
}
