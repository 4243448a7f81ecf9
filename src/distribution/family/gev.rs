//! Generalised extreme value: F(x) = exp(-(1 + shape z)^(-1 / shape)) with z = (x - location) / scale.
//! A positive shape is the heavy tail; shape zero is the Gumbel.

use super::{Continuous, Gpd, Tail, gpd};

pub struct Gev {
    pub location: f64,
    pub scale: f64,
    pub shape: f64,
}

impl Continuous for Gev {
    fn survival_within(&self, x: f64) -> f64 {
        let z = (x - self.location) / self.scale;
        // Rounding can put a point just inside the support on its edge.
        if self.shape * z <= -1.0 {
            return if self.shape > 0.0 { 1.0 } else { 0.0 };
        }
        -(-(-Gpd::hazard(self.shape, z)).exp()).exp_m1()
    }

    fn support(&self) -> (f64, f64) {
        let edge = self.location - self.scale / self.shape;
        (if self.shape > 0.0 { edge } else { f64::NEG_INFINITY }, if self.shape < 0.0 { edge } else { f64::INFINITY })
    }

    fn tail(&self) -> Tail {
        gpd::tail(self.shape, self.scale, self.support().1)
    }

    fn moments(&self) -> Option<(f64, f64)> {
        // The closed forms cancel badly near shape zero, and hold only without the floor at no loss.
        None
    }
}
