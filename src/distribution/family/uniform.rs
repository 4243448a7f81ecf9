//! Uniform: S(x) = (maximum - x) / (maximum - minimum).

use super::{Continuous, Tail};

pub struct Uniform {
    pub minimum: f64,
    pub maximum: f64,
}

impl Continuous for Uniform {
    fn survival_within(&self, x: f64) -> f64 {
        (self.maximum - x) / (self.maximum - self.minimum)
    }

    fn support(&self) -> (f64, f64) {
        (self.minimum, self.maximum)
    }

    fn tail(&self) -> Tail {
        Tail::Bounded(self.maximum)
    }

    fn moments(&self) -> Option<(f64, f64)> {
        Some(((self.minimum + self.maximum) / 2.0, (self.maximum - self.minimum).powi(2) / 12.0))
    }
}
