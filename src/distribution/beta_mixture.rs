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

/// With more uncertain events than this, the histogram is used.
const TRACED: usize = 48;
/// The histogram has 2^9 bins for each doubling of the loss: a bin's number is the top bits of the float.
const BIN_SHIFT: u32 = 52 - 9;

/// In a longer table, events that are alike are merged first.
const UNMERGED: usize = 200_000;

pub fn beta_mixture(events: &[BetaEvent]) -> Loss {
    // Fewer events cancel fewer of one another's steps, so merged ones are cut more finely.
    if events.len() > UNMERGED { mixture(&merged(events), 3e6) } else { mixture(events, 5e5) }
}

/// The events share about `shared` points evenly, on top of those that each gets for its size.
fn mixture(events: &[BetaEvent], shared: f64) -> Loss {
    let total: f64 = events.iter().map(|event| event.rate).sum();
    if total == 0.0 {
        return Loss::fixed(0.0);
    }
    let (mut uncertain, mut atoms, mut certain_rate) = (Vec::new(), Vec::new(), 0.0);
    for event in events.iter().filter(|event| event.rate > 0.0) {
        match event.beta() {
            Some(beta) => uncertain.push((event, beta)),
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
        parts.extend(uncertain.iter().map(|(event, beta)| (event.rate, to_loss(beta, detail).curve)));
    } else {
        parts.push((uncertain.iter().map(|(event, _)| event.rate).sum(), histogram(uncertain, shared)));
    }
    let average = |f: &dyn Fn(&BetaEvent) -> f64| events.iter().map(|event| event.rate * f(event)).sum::<f64>() / total;
    let mean = average(&|event| event.mean);
    let variance = average(&|event| event.sd.min(event.greatest_sd()).powi(2) + (event.mean - mean).powi(2));
    let curve = Curve::mixture(parts);
    Loss::new(curve.clone(), Tail::Bounded(curve.end())).with_moments(mean, variance)
}

fn histogram(mut events: Vec<(&BetaEvent, Beta)>, shared: f64) -> Curve {
    let bin = |loss: f64| (loss.to_bits() >> BIN_SHIFT) as usize;
    let edge = |bin: usize| f64::from_bits((bin as u64) << BIN_SHIFT);
    events.sort_unstable_by(|a, b| (b.0.mean + 2.0 * b.0.sd).total_cmp(&(a.0.mean + 2.0 * a.0.sd)));
    let first = bin(1e-7 * events.iter().map(|(event, _)| event.mean).fold(f64::INFINITY, f64::min));
    let top = events.iter().map(|(event, _)| event.exposure).fold(0.0, f64::max);
    let mut rates = vec![0.0; bin(top) - first + 1];
    let (mut larger, mut points) = (0.0, Vec::new());
    let (exp, softplus) = (Tabulated::new(f64::exp), Tabulated::new(softplus));
    for (index, (event, beta)) in events.iter().enumerate() {
        larger += event.rate;
        let wanted = 40_000.0 * event.rate / larger + shared / events.len() as f64;
        let stagger = (index as f64 * 0.618_033_988_749_895).fract();
        // The tables' error in a weight is about 1e-8 of the smaller parameter.
        let total = if beta.alpha.min(beta.beta) < 100.0 {
            weighted_points(beta, (wanted, stagger), (|x| exp.at(x), |y| softplus.at(y)), &mut points)
        } else {
            weighted_points(beta, (wanted, stagger), (f64::exp, self::softplus), &mut points)
        };
        let scale = event.rate / total;
        let last = rates.len() - 1;
        for &(share, weight) in &points {
            rates[bin(share * event.exposure).saturating_sub(first).min(last)] += weight * scale;
        }
    }
    let mut above = 0.0;
    let mut corners: Vec<(f64, f64)> = vec![(top, 0.0)];
    for (index, rate) in rates.iter().enumerate().rev() {
        above += rate / larger;
        corners.push((edge(first + index), above));
    }
    Curve::through(corners.into_iter().rev())
}

/// ln(1 + exp(y)).
fn softplus(y: f64) -> f64 {
    y.exp().ln_1p()
}

/// Fills `points` with (share of exposure, weight) and returns the total weight.
///
/// In log-odds y the density is exp(a y) / (1 + exp(y))^(a + b), which peaks at exp(y) = a/b.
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
        let mut dice = generator(1, 0);
        let event = |_| {
            let exposure = dice.random_range(200.0..2000.0);
            let mean = exposure * dice.random_range(0.002..0.2);
            BetaEvent { rate: dice.random_range(1.0..3.0), mean, sd: mean * dice.random_range(0.15..1.3), exposure }
        };
        let events: Vec<BetaEvent> = (0..=UNMERGED).map(event).collect();
        let fewer = merged(&events);
        assert!(fewer.len() < events.len() / 3);

        // Against every event's own beta, which is statrs's incomplete beta function.
        let (loss, total) = (beta_mixture(&events), events.iter().map(|event| event.rate).sum::<f64>());
        assert_close(loss.mean, events.iter().map(|event| event.rate * event.mean).sum::<f64>() / total, 1e-12);
        for amount in [6.0, 100.0, 400.0, 800.0] {
            let passing = |event: &BetaEvent| {
                event
                    .beta()
                    .map(|beta| event.rate * if amount < event.exposure { beta.survival_within(amount) } else { 0.0 })
            };
            assert_close(loss.curve.passes(amount), events.iter().filter_map(passing).sum::<f64>() / total, 1e-3);
        }
    }
}
