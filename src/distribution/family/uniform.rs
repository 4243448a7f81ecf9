//! Uniform: S(x) = (maximum - x) / (maximum - minimum).

use super::{Continuous, Size, Tail};
use crate::keys::{Range, Result, Section};

struct Uniform {
    minimum: f64,
    maximum: f64,
}

pub(super) fn read(keys: &Section) -> Result<Size> {
    let minimum = keys.number("minimum", Range::AMOUNT)?;
    Size::of(Uniform { minimum, maximum: keys.above("maximum", Range::POSITIVE, minimum, "the minimum")? })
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
