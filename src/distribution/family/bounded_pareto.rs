//! Bounded Pareto: density proportional to x^-(shape + 1) between a minimum and a maximum.

use super::{Continuous, Tail};
use crate::keys::Range;

#[derive(Clone, Copy)]
pub struct BoundedPareto {
    pub shape: f64,
    pub minimum: f64,
    pub maximum: f64,
}

/// The integral of exp(rate t) from 0 to `length`, which stays accurate as the rate passes through zero.
fn exp_integral(rate: f64, length: f64) -> f64 {
    if (rate * length).abs() < 1e-200 { length } else { (rate * length).exp_m1() / rate }
}

impl BoundedPareto {
    pub(crate) const SHAPE: Range = Range::between(1e-6, 1000.0);

    fn log_span(&self) -> f64 {
        (self.maximum / self.minimum).ln()
    }

    /// E[X^order], also where the shape equals the order.
    pub fn raw_moment(&self, order: i32) -> f64 {
        let span = self.log_span();
        self.minimum.powi(order) * exp_integral(f64::from(order) - self.shape, span) / exp_integral(-self.shape, span)
    }

    pub fn ln_density(&self, x: f64) -> f64 {
        -self.shape * (x / self.minimum).ln() - (x * exp_integral(-self.shape, self.log_span())).ln()
    }

    /// The function from P(X <= x) to x.
    pub fn quantile(self) -> impl Fn(f64) -> f64 {
        let span = (-self.shape * self.log_span()).exp_m1();
        move |share| (self.minimum * (-(share * span).ln_1p() / self.shape).exp()).min(self.maximum)
    }
}

impl Continuous for BoundedPareto {
    fn survival_within(&self, x: f64) -> f64 {
        let (span, at) = (self.log_span(), (x / self.minimum).ln());
        (-self.shape * at).exp() * exp_integral(-self.shape, span - at) / exp_integral(-self.shape, span)
    }

    fn support(&self) -> (f64, f64) {
        (self.minimum, self.maximum)
    }

    fn tail(&self) -> Tail {
        Tail::Bounded(self.maximum)
    }

    fn moments(&self) -> Option<(f64, f64)> {
        let mean = self.raw_moment(1);
        Some((mean, self.raw_moment(2) - mean * mean))
    }
}
