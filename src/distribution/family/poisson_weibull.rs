//! The largest of a zero-truncated Poisson number of Weibull losses:
//! G(y) = (exp(-rate S(y)) - exp(-rate)) / (1 - exp(-rate)). At rate zero it is the Weibull itself.

use super::{Continuous, Tail, Weibull};

#[derive(Clone, Copy)]
pub struct PoissonWeibull {
    pub rate: f64,
    pub each: Weibull,
}

impl PoissonWeibull {
    pub fn ln_density(&self, y: f64) -> f64 {
        let ln_hazard = self.each.shape * libm::log(y / self.each.scale);
        let hazard = libm::exp(ln_hazard);
        let events = if self.rate == 0.0 { 1.0 } else { self.rate / -libm::expm1(-self.rate) };
        libm::log(events * self.each.shape / y) + ln_hazard - hazard - self.rate * libm::exp(-hazard)
    }
}

impl Continuous for PoissonWeibull {
    fn survival_within(&self, x: f64) -> f64 {
        let one = self.each.survival(x);
        if self.rate == 0.0 { one } else { (-self.rate * one).exp_m1() / (-self.rate).exp_m1() }
    }

    fn at_chance(&self, chance: f64) -> f64 {
        let one = if self.rate == 0.0 { chance } else { -libm::log1p(chance * libm::expm1(-self.rate)) / self.rate };
        self.each.scale * libm::pow(-libm::log(one.min(1.0)), 1.0 / self.each.shape)
    }

    fn support(&self) -> (f64, f64) {
        (0.0, f64::INFINITY)
    }

    fn tail(&self) -> Tail {
        self.each.tail()
    }

    fn moments(&self) -> Option<(f64, f64)> {
        None
    }
}
