//! Places that each may or may not be struck in each year of a term.

use super::Contract;
use crate::distribution::{Curve, Layer, Loss, Term, comonotone_sum, correlated_sum, independent_sum, largest_term};
use crate::numeric::interpolate;

/// A longer term's running total is worked out at about this many years, and interpolated between them.
const MOST_STAGES: usize = 20;

#[derive(Clone)]
pub struct Sites {
    /// For each place, each year's loss in that year's money.
    pub places: Vec<Vec<Term>>,
    /// What a unit paid in each year is worth at the start.
    pub discounts: Vec<f64>,
    pub years_together: bool,
    pub correlation: f64,
}

impl Sites {
    /// One place's expected loss over the term, discounted.
    pub fn expected_in(&self, place: &[Term]) -> f64 {
        let each = place.iter().zip(&self.discounts).filter(|(term, _)| term.chance > 0.0);
        each.map(|(term, discount)| term.chance * term.size.mean * term.scale * discount).sum()
    }

    pub(super) fn total(&self, event: Layer) -> Loss {
        self.weighted(event, &self.discounts)
    }

    /// The total of the first `years`, not discounted.
    pub(super) fn running_total(&self, event: Layer, years: usize) -> Loss {
        self.weighted(event, &vec![1.0; years])
    }

    fn weighted(&self, event: Layer, weights: &[f64]) -> Loss {
        let paid = |place: &Vec<Term>| -> Vec<Term> {
            let years = place.iter().zip(weights).filter(|(term, _)| term.scale > 0.0);
            years.map(|(term, weight)| Term { scale: term.scale * weight, ..term.layer(event) }).collect()
        };
        let places = self.places.iter().map(paid);
        if !self.years_together && self.correlation == 0.0 {
            return independent_sum(&places.flatten().collect::<Vec<_>>());
        }
        let over_term = if self.years_together { comonotone_sum } else { independent_sum };
        correlated_sum(&places.map(|years| over_term(&years).into()).collect::<Vec<Term>>(), self.correlation)
    }

    /// What a unit that `cover` pays is worth on average at the start, given that it pays `expected` in all.
    ///
    /// Each year it pays the rise in what its terms give on the running total, so the mean needs only those totals.
    pub(super) fn average_discount(&self, cover: &Contract, expected: f64) -> f64 {
        let term = self.discounts.len();
        if expected == 0.0 || expected.is_infinite() {
            return self.discounts[term - 1];
        }
        let stride = term.div_ceil(MOST_STAGES);
        let earlier = (1..term)
            .step_by(stride)
            .map(|years| (years as f64, cover.on_year(&self.running_total(cover.event, years)).mean));
        let paid_by: Vec<(f64, f64)> =
            [(0.0, 0.0)].into_iter().chain(earlier).chain([(term as f64, expected)]).collect();

        let paid_in = |year: usize| interpolate(&paid_by, year as f64 + 1.0) - interpolate(&paid_by, year as f64);
        self.discounts.iter().enumerate().map(|(year, discount)| discount * paid_in(year)).sum::<f64>() / expected
    }

    /// The copula ties the places' totals, which does not fix how their worst years are tied.
    pub(super) fn largest(&self) -> Option<Curve> {
        let worst =
            |place: &Vec<Term>| largest_term(place.iter().map(|term| term.curve().thinned(1e-6)), self.years_together);
        (self.correlation == 0.0 || self.places.len() == 1).then(|| largest_term(self.places.iter().map(worst), false))
    }
}
