//! The largest of a zero-truncated Poisson number of Weibull losses:
//! G(y) = (exp(-rate S(y)) - exp(-rate)) / (1 - exp(-rate)). At rate zero it is the Weibull itself.

use super::{Continuous, Tail, Weibull};
use crate::numeric::gauss_nodes;

#[derive(Clone, Copy)]
pub struct PoissonWeibull {
    pub rate: f64,
    pub each: Weibull,
}

impl PoissonWeibull {
    /// The log of the density at y, as a function of log y.
    fn ln_density(self) -> impl Fn(f64) -> f64 {
        let events = if self.rate == 0.0 { 1.0 } else { self.rate / -libm::expm1(-self.rate) };
        let (constant, ln_scale) = (libm::log(events * self.each.shape), libm::log(self.each.scale));
        move |ln_y| {
            let ln_hazard = self.each.shape * (ln_y - ln_scale);
            let hazard = libm::exp(ln_hazard);
            constant - ln_y + ln_hazard - hazard - self.rate * libm::exp(-hazard)
        }
    }

    /// The integral of y g(y) between two losses.
    pub fn expected_between(self, from: f64, to: f64) -> f64 {
        const PANELS: usize = 100;
        let to = to.min(self.at_chance(1e-200));
        let from = from.max(to.min(self.at_chance(0.5)) * (-30.0 / (1.0 + self.each.shape)).exp());
        let (ln_density, width) = (self.ln_density(), (to / from).ln().max(0.0) / PANELS as f64);
        let nodes = (0..PANELS)
            .map(|panel| from.ln() + panel as f64 * width)
            .flat_map(|start| gauss_nodes(start, start + width));
        nodes.filter(|node| node.1 > 0.0).map(|(ln_y, weight)| weight * (ln_density(ln_y) + 2.0 * ln_y).exp()).sum()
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
