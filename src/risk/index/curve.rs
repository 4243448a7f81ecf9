//! A family fitted to the seasons. Where it cannot reach zero, seasons with no rain have a chance of their own.

use crate::distribution::Tail;
use crate::distribution::family::Continuous;
use crate::fit::{Failure, Family, Fit};
use crate::numeric::Generator;
use crate::risk::evidence::weight;
use crate::risk::families::Fits;
use std::rc::Rc;

const FAMILIES: [Family; 5] = [Family::Gamma, Family::Lognormal, Family::Weibull, Family::Gev, Family::Gumbel];

#[derive(Clone)]
pub(super) struct SeasonCurve {
    pub fits: Fits,
    pub seasons: usize,
}

impl SeasonCurve {
    /// With no family `named`, the best is used.
    pub fn of(named: Option<Family>, sorted: &[f64]) -> Result<Self, Failure> {
        let reaches_zero = |family: Family| matches!(family, Family::Gev | Family::Gumbel);
        let keeps_zeros = named.map_or(sorted[0] < 0.0, reaches_zero);
        let fitted: Vec<f64> = sorted.iter().copied().filter(|value| keeps_zeros || *value != 0.0).collect();

        // Likelihoods can be compared only on the same values.
        let is_alike = |family: &Family| !sorted.contains(&0.0) || reaches_zero(*family) == keeps_zeros;
        let families: Vec<Family> = FAMILIES.into_iter().filter(is_alike).collect();
        Ok(Self { fits: Fits::of(named, &families, fitted, None)?, seasons: sorted.len() })
    }

    /// The share of seasons that the family was fitted to.
    pub fn fitted_share(&self) -> f64 {
        self.fits.sorted.len() as f64 / self.seasons as f64
    }

    /// The distribution of all seasons, with `fit` for those that were fitted.
    pub fn with(&self, fit: &Fit) -> Rc<dyn Continuous> {
        whole(&fit.distribution, self.fitted_share())
    }

    /// A share that the record allows, by Jeffreys's prior.
    pub fn drawn_share(&self, generator: &mut Generator) -> f64 {
        let (fitted, zeros) = (self.fits.sorted.len(), self.seasons - self.fits.sorted.len());
        let [fitted, rest] = [fitted, zeros].map(|seasons| weight(seasons as f64 + 0.5, generator));
        if zeros == 0 { 1.0 } else { fitted / (fitted + rest) }
    }
}

/// The distribution of all seasons, when `share` of them follow `rest` and the others are zero.
pub(super) fn whole(rest: &Rc<dyn Continuous>, share: f64) -> Rc<dyn Continuous> {
    if share == 1.0 { rest.clone() } else { Rc::new(WithZeros { rest: rest.clone(), share }) }
}

struct WithZeros {
    rest: Rc<dyn Continuous>,
    share: f64,
}

impl Continuous for WithZeros {
    fn survival_within(&self, x: f64) -> f64 {
        self.share * self.rest.survival(x) + if x < 0.0 { 1.0 - self.share } else { 0.0 }
    }

    fn support(&self) -> (f64, f64) {
        (f64::NEG_INFINITY, self.rest.support().1)
    }

    fn tail(&self) -> Tail {
        self.rest.tail()
    }

    fn moments(&self) -> Option<(f64, f64)> {
        None
    }

    fn at_chance(&self, chance: f64) -> f64 {
        if chance < self.share { self.rest.at_chance(chance / self.share) } else { 0.0 }
    }
}
