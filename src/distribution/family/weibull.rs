//! Weibull: S(x) = exp(-(x / scale)^shape). Shape 1 is the exponential.

use super::{Continuous, Tail};
use crate::keys::Range;

#[derive(Clone, Copy)]
pub struct Weibull {
    pub shape: f64,
    pub scale: f64,
}

impl Weibull {
    pub(crate) const SHAPE: Range = Range::between(0.05, 1000.0);
}

impl Continuous for Weibull {
    fn survival_within(&self, x: f64) -> f64 {
        (-(x / self.scale).powf(self.shape)).exp()
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn tail(&self) -> Tail {
        match self.shape {
            1.0 => Tail::Exponential(1.0 / self.scale),
            shape if shape > 1.0 => Tail::Exponential(f64::INFINITY),
            _ => Tail::Heavy,
        }
    }

    fn as_gamma(&self) -> Option<(f64, f64)> {
        (self.shape == 1.0).then_some((1.0, self.scale))
    }

    fn moments(&self) -> Option<(f64, f64)> {
        let [first, second] = [1.0, 2.0].map(|order| libm::tgamma(1.0 + order / self.shape));
        Some((self.scale * first, self.scale * self.scale * (second - first * first)))
    }
}
