//! The year's loss as thin slices: for each amount, the chance of reaching it and the price of insuring it.

use super::funding::Measures;
use crate::distribution::{Curve, Loss};

/// Slices rarer than this are not shared out one by one. It is the longest return period that can be entered.
const RAREST: f64 = 1e-6;
const MOST_KNOTS: usize = 4000;

#[derive(Clone, Copy, Debug)]
pub struct Knot {
    pub loss: f64,
    pub chance: f64,
    pub price: f64,
}

impl Knot {
    fn towards(self, next: Self, loss: f64) -> Self {
        let share = (loss - self.loss) / (next.loss - self.loss);
        let between = |from: f64, to: f64| from + share * (to - from);
        Self { loss, chance: between(self.chance, next.chance), price: between(self.price, next.price) }
    }

    /// `before`, with the stretch from here to `next` added.
    fn adding(self, next: Self, before: Measures) -> Measures {
        let half = (next.loss - self.loss) / 2.0;
        Measures {
            size: next.loss,
            expected: before.expected + half * (self.chance + next.chance),
            premium: before.premium + half * (self.price + next.price),
        }
    }
}

/// Chance and price are both straight between knots, so that layers add up exactly.
pub struct Profile {
    knots: Vec<Knot>,
    /// The measures of all the loss below each knot.
    below: Vec<Measures>,
    /// The expected loss past the last knot.
    beyond: f64,
    /// The loss at the chance `RAREST`.
    pub top: f64,
    /// Infinite if the loss has no bound.
    pub largest: f64,
}

/// A long curve as level steps of the same area, each spanning a fall in chance of 0.2% at most.
fn pooled(curve: &Curve) -> Curve {
    let (mut corners, mut start, mut area) = (Vec::new(), curve.points()[0], 0.0);
    for (from, to) in curve.pieces() {
        if to.chance < 0.998 * start.chance {
            if from.loss > start.loss {
                let mean = area / (from.loss - start.loss);
                corners.extend([(start.loss, mean), (from.loss, mean)]);
            }
            (start, area) = (from, 0.0);
        }
        if to.chance < 0.998 * from.chance {
            corners.extend([(from.loss, from.chance), (to.loss, to.chance)]);
            start = to;
        } else {
            area += (to.loss - from.loss) * (from.chance + to.chance) / 2.0;
        }
    }
    Curve::through(corners)
}

impl Profile {
    pub fn of(loss: &Loss, price: impl Fn(f64) -> f64) -> Self {
        let shorter =
            |curve: Curve, by: fn(&Curve) -> Curve| if curve.points().len() > MOST_KNOTS { by(&curve) } else { curve };
        let curve = shorter(shorter(loss.curve.clone(), |curve| curve.thinned(1e-6)), pooled);

        let knot = |loss: f64, chance: f64| Knot {
            loss,
            chance,
            price: if chance > 0.0 && chance < 1.0 { price(chance) } else { chance },
        };
        let mut knots = vec![knot(0.0, 1.0)];
        for (from, to) in curve.pieces() {
            // The price bends where the chance is straight, so a long slope needs knots of its own.
            let is_slope = to.loss > from.loss && from.chance > RAREST;
            let parts = if is_slope { (200.0 * (1.0 - to.chance / from.chance)).ceil() as u32 } else { 1 };
            knots.extend((1..parts).map(|part| f64::from(part) / f64::from(parts)).map(|share| {
                knot(from.loss + share * (to.loss - from.loss), from.chance + share * (to.chance - from.chance))
            }));
            knots.push(knot(to.loss, to.chance));
        }
        Self::through(knots, loss.beyond_end(1.0, 1.0), curve.at_chance(RAREST), loss.tail.maximum().max(curve.end()))
    }

    fn through(knots: Vec<Knot>, beyond: f64, top: f64, largest: f64) -> Self {
        let mut below = vec![Measures::default()];
        for pair in knots.windows(2) {
            below.push(pair[0].adding(pair[1], below[below.len() - 1]));
        }
        Self { knots, below, beyond, top, largest }
    }

    /// With a knot for about every 6% of fall in chance, for work that is done many times over.
    pub fn coarse(&self) -> Self {
        let mut kept = vec![self.knots[0]];
        for pair in self.knots[1..].windows(2) {
            if pair[1].chance < 0.94 * kept[kept.len() - 1].chance {
                kept.push(pair[0]);
            }
        }
        kept.extend(self.knots.last());
        Self::through(kept, self.beyond, self.top, self.largest)
    }

    /// The first knot above `loss`.
    fn next(&self, loss: f64) -> usize {
        self.knots.partition_point(|knot| knot.loss <= loss)
    }

    /// The knot at `loss` on the stretch that ends at knot `next`.
    fn on(&self, next: usize, loss: f64) -> Knot {
        match (next.checked_sub(1), self.knots.get(next)) {
            (Some(last), Some(next)) => self.knots[last].towards(*next, loss),
            (None, _) => self.knots[0],
            (_, None) => Knot { loss, chance: 0.0, price: 0.0 },
        }
    }

    /// The slice just above `loss`.
    pub fn above(&self, loss: f64) -> Knot {
        self.on(self.next(loss), loss)
    }

    /// The slice just below `loss`.
    pub fn under(&self, loss: f64) -> Knot {
        self.on(self.knots.partition_point(|knot| knot.loss < loss), loss)
    }

    /// The knots of a layer, with one at each end; none if it is empty.
    pub fn within(&self, from: f64, to: f64) -> Vec<Knot> {
        if to <= from {
            return Vec::new();
        }
        let inside = self.knots[self.next(from)..].iter().copied().take_while(|knot| knot.loss < to);
        std::iter::once(self.above(from)).chain(inside).chain([self.under(to)]).collect()
    }

    fn up_to(&self, loss: f64) -> Measures {
        let next = self.next(loss);
        let before = self.below[next - 1];
        match self.knots.get(next) {
            Some(_) => self.knots[next - 1].adding(self.on(next, loss), before),
            None if loss.is_finite() => Measures { size: loss, ..before },
            None => Measures { size: loss, expected: before.expected + self.beyond, ..before },
        }
    }

    pub fn layer(&self, from: f64, to: f64) -> Measures {
        let (low, high) = (self.up_to(from), self.up_to(to));
        Measures { size: to - from, expected: high.expected - low.expected, premium: high.premium - low.premium }
    }

    pub fn mean(&self) -> f64 {
        self.up_to(f64::INFINITY).expected
    }
}
