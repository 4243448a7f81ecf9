//! A family fitted to the seasons. Where it cannot reach zero, seasons with no rain have a chance of their own.

use crate::distribution::Tail;
use crate::distribution::family::Continuous;
use crate::fit::{Failure, Family, Fit, fit};
use std::rc::Rc;

pub(super) struct SeasonCurve {
    pub family: Family,
    /// The values that the family was fitted to, and their share of all.
    pub fitted_values: Vec<f64>,
    pub fitted_share: f64,
    pub fit: Fit,
}

impl SeasonCurve {
    pub fn of(family: Family, values: &[f64]) -> Result<Self, Failure> {
        let reaches_zero = matches!(family, Family::Gev | Family::Gumbel);
        let fitted_values: Vec<f64> = values.iter().copied().filter(|value| reaches_zero || *value != 0.0).collect();
        let fitted_share = fitted_values.len() as f64 / values.len() as f64;
        Ok(Self { family, fit: fit(family, &fitted_values, None)?, fitted_values, fitted_share })
    }

    /// The distribution of all seasons, given this or another `fit` to the same values.
    pub fn whole(&self, fit: &Fit) -> Rc<dyn Continuous> {
        let rest = fit.distribution.clone();
        if self.fitted_share == 1.0 { rest } else { Rc::new(WithZeros { rest, share: self.fitted_share }) }
    }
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
