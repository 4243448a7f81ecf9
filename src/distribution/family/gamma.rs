//! Gamma: density proportional to x^(shape - 1) exp(-x / scale).

use super::{Continuous, Tail};
use crate::keys::Range;

#[derive(Clone, Copy)]
pub struct Gamma {
    pub shape: f64,
    pub scale: f64,
}

impl Gamma {
    pub(crate) const SHAPE: Range = Range::between(0.001, 1e5);
}

impl Continuous for Gamma {
    fn survival_within(&self, x: f64) -> f64 {
        let x = x / self.scale;
        // statrs takes anything this small for zero, but a small shape has real probability there.
        if x < 1e-12 {
            return -(self.shape * x.ln() - libm::lgamma(self.shape + 1.0)).exp_m1();
        }
        statrs::function::gamma::checked_gamma_ur(self.shape, x).unwrap_or(0.0)
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn tail(&self) -> Tail {
        Tail::Exponential(1.0 / self.scale)
    }

    fn as_gamma(&self) -> Option<(f64, f64)> {
        Some((self.shape, self.scale))
    }

    fn moments(&self) -> Option<(f64, f64)> {
        Some((self.shape * self.scale, self.shape * self.scale * self.scale))
    }
}
