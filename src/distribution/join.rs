//! Combining curves point by point, and dropping the points that this makes needless.

use super::Curve;
use super::curve::Point;
use crate::numeric::tree_reduce;

/// A curve, and the first of its points that has not been passed.
struct Walk<'a> {
    curve: &'a Curve,
    next: usize,
}

impl Walk<'_> {
    #[inline(always)]
    fn loss(&self) -> f64 {
        self.curve.points().get(self.next).map_or(f64::INFINITY, |point| point.loss)
    }

    /// The chances on reaching `loss` and on leaving it, which differ at an atom.
    #[inline(always)]
    fn pass(&mut self, loss: f64) -> (f64, f64) {
        let (points, from) = (self.curve.points(), self.next);
        while self.next < points.len() && points[self.next].loss == loss {
            self.next += 1;
        }
        if self.next > from {
            return (points[from].chance, points[self.next - 1].chance);
        }
        let chance = self.curve.on_piece(from, loss);
        (chance, chance)
    }
}

impl Curve {
    /// At each loss, `f` of the two chances.
    pub fn join(&self, other: &Self, f: impl Fn(f64, f64) -> f64) -> Self {
        let (mut first, mut second) = (Walk { curve: self, next: 0 }, Walk { curve: other, next: 0 });
        let mut corners = Vec::with_capacity(self.points().len() + other.points().len());
        while first.next < self.points().len() || second.next < other.points().len() {
            let loss = if first.loss() < second.loss() { first.loss() } else { second.loss() };
            let (a, b) = (first.pass(loss), second.pass(loss));
            corners.push((loss, f(a.0, b.0)));
            if a.0 != a.1 || b.0 != b.1 {
                corners.push((loss, f(a.1, b.1)));
            }
        }
        Self::through(corners)
    }

    /// One of the curves, picked in proportion to its weight.
    pub fn mixture(parts: impl IntoIterator<Item = (f64, Curve)>) -> Self {
        let mixed = tree_reduce(parts.into_iter().filter(|part| part.0 > 0.0), |(p, first), (q, second)| {
            (p + q, first.join(&second, |a, b| (p * a + q * b) / (p + q)))
        });
        mixed.map_or_else(|| Self::fixed(0.0), |(_, curve)| curve)
    }

    /// The sum of two losses that rise and fall together: at each chance, the two losses add.
    pub fn add_together(&self, other: &Self) -> Self {
        let mut chances: Vec<f64> = self.points().iter().chain(other.points()).map(|point| point.chance).collect();
        chances.sort_by(|a, b| b.total_cmp(a));
        chances.dedup();
        let ends = |curve: &Self, chance: f64| {
            let first = curve.points().partition_point(|point| point.chance > chance);
            let last = curve.points().partition_point(|point| point.chance >= chance);
            [curve.across(first, chance), curve.across(last, chance)]
        };
        Self::through(chances.into_iter().flat_map(|chance| {
            let (a, b) = (ends(self, chance), ends(other, chance));
            [(a[0] + b[0], chance), (a[1] + b[1], chance)]
        }))
    }

    /// About fifty slices of chance, each at its own mean, so that the whole keeps its mean.
    pub fn coarsened(&self) -> Self {
        let even = (1..=40).rev().map(|slice| f64::from(slice) / 40.0);
        let chances: Vec<f64> =
            even.chain((1..=10).map(|halvings| 0.025 / f64::from(1 << halvings))).chain([0.0]).collect();
        let beyond = |chance: f64| chance * self.at_chance(chance) + self.excess(self.at_chance(chance));
        let slice =
            |ends: &[f64]| ((beyond(ends[0]) - beyond(ends[1])).max(0.0) / (ends[0] - ends[1]), ends[0] - ends[1]);
        Self::of_atoms(chances.windows(2).map(slice).collect())
    }

    /// Without the points that lie within `tolerance`, relative to their chance, of a short chord. Atoms stay.
    pub fn thinned(&self, tolerance: f64) -> Self {
        let mut anchor = self.points()[0];
        let mut kept: Vec<Point> = Vec::new();
        let (mut lowest, mut highest) = (f64::NEG_INFINITY, f64::INFINITY);
        for (previous, point) in self.pieces() {
            let slope = |from: Point, chance: f64| (chance - from.chance) / (point.loss - from.loss);
            let fits = (lowest..=highest).contains(&slope(anchor, point.chance));
            if point.loss == previous.loss || !fits || point.chance < 0.98 * anchor.chance {
                kept.push(previous);
                (anchor, lowest, highest) = (previous, f64::NEG_INFINITY, f64::INFINITY);
            }
            if point.loss == previous.loss {
                kept.push(point);
                anchor = point;
            } else {
                lowest = lowest.max(slope(anchor, point.chance * (1.0 - tolerance)));
                highest = highest.min(slope(anchor, point.chance * (1.0 + tolerance)));
            }
        }
        Self::through(kept.into_iter().map(|point| (point.loss, point.chance)).chain([(self.end(), 0.0)]))
    }
}
