//! Pareto: S(x) = (minimum / x)^shape. Moments exist below the shape.

use super::{Continuous, Tail};
use crate::keys::Range;

pub struct Pareto {
    pub shape: f64,
    pub minimum: f64,
}

impl Pareto {
    pub(crate) const SHAPE: Range = Range::between(0.1, 1000.0);
}

impl Continuous for Pareto {
    fn survival_within(&self, x: f64) -> f64 {
        (self.minimum / x).powf(self.shape)
    }

    fn support(&self) -> (f64, f64) {
        (self.minimum, f64::INFINITY)
    }

    fn tail(&self) -> Tail {
        Tail::Power(self.shape)
    }

    fn moments(&self) -> Option<(f64, f64)> {
        let mean = self.minimum * self.shape / (self.shape - 1.0).max(0.0);
        Some((mean, mean * mean / (self.shape * (self.shape - 2.0).max(0.0))))
    }
}
