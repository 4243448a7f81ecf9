//! The product of two independent sizes.

use super::{Curve, Detail, Loss, Tail};

/// A discrete size may have this many values when the other size is uncertain too.
pub const MOST_FACTOR_VALUES: usize = 1000;

/// Each size is asked for at the detail that its part needs. `None` if one has too many values.
pub fn product(sizes: [&dyn Fn(Detail) -> Loss; 2], detail: Detail) -> Option<Loss> {
    let rough = sizes.map(|size| size(detail));
    if let Some(fixed) = rough.iter().rposition(|size| size.variance == 0.0) {
        return Some(rough[1 - fixed].scaled(rough[fixed].mean));
    }
    if rough.iter().any(|size| size.curve.atoms().count() > MOST_FACTOR_VALUES) {
        return None;
    }

    let both = if detail == Detail::Fine { rough } else { sizes.map(|size| size(Detail::Fine)) };
    let [a, b] = &both;
    let tail = tail_of(a.tail, b.tail);
    let curve = if a.curve.is_discrete() && b.curve.is_discrete() {
        let pairs = a.curve.atoms().flat_map(|(x, p)| b.curve.atoms().map(move |(y, q)| (x * y, p * q)));
        Curve::of_atoms(pairs.collect())
    } else {
        let narrow = usize::from(breadth(&b.curve) < breadth(&a.curve));
        traced(&sizes[narrow](Detail::Medium).curve, &both[1 - narrow].curve, tail)
    };

    let variance = a.variance * b.variance + a.variance * b.mean.powi(2) + b.variance * a.mean.powi(2);
    Some(Loss::new(curve, tail).with_moments(a.mean * b.mean, variance))
}

/// P(AB > x) = E[P(B > x / A)]. Averaging over the narrower size keeps what is averaged smooth.
fn traced(narrow: &Curve, broad: &Curve, tail: Tail) -> Curve {
    let nodes: Vec<(f64, f64)> = narrow.nodes().filter(|(size, _)| *size > 0.0).collect();
    let survival = |x: f64| nodes.iter().map(|(size, chance)| chance * broad.passes(x / size)).sum::<f64>();
    Curve::trace(survival, &[0.0, tail.maximum()], Detail::Medium)
}

/// The spread of the middle four fifths, relative to its size. A discrete size counts as the narrowest.
fn breadth(curve: &Curve) -> f64 {
    let (low, high) = (curve.at_chance(0.9), curve.at_chance(0.1));
    match curve.is_discrete() {
        true => -1.0,
        false if high > 0.0 => 1.0 - low / high,
        false => 1.0,
    }
}

fn tail_of(first: Tail, second: Tail) -> Tail {
    match (first, second) {
        (Tail::Bounded(most), other) | (other, Tail::Bounded(most)) => other.scaled(most),
        // Two unbounded sizes can multiply to one with no exponential moments, however light each is.
        _ => first.with(second, f64::max).with(Tail::Heavy, f64::max),
    }
}
