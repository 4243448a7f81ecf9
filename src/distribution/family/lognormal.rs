//! Lognormal: log X is normal with mean mu and standard deviation sigma.

use super::{Continuous, Tail};
use crate::keys::Range;
use crate::numeric::normal;

pub struct Lognormal {
    pub mu: f64,
    pub sigma: f64,
}

impl Lognormal {
    pub(crate) const SIGMA: Range = Range::between(1e-6, 7.0);
}

impl Continuous for Lognormal {
    fn survival_within(&self, x: f64) -> f64 {
        normal::cdf((self.mu - x.ln()) / self.sigma)
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn tail(&self) -> Tail {
        Tail::Heavy
    }

    fn moments(&self) -> Option<(f64, f64)> {
        let mean = (self.mu + self.sigma * self.sigma / 2.0).exp();
        Some((mean, mean * mean * (self.sigma * self.sigma).exp_m1()))
    }
}
