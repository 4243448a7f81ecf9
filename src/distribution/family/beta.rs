//! Beta: X / maximum has density proportional to u^(alpha - 1) (1 - u)^(beta - 1).

use super::{Continuous, Tail};

use crate::numeric::normal;

#[derive(Clone, Copy)]
pub struct Beta {
    pub alpha: f64,
    pub beta: f64,
    pub maximum: f64,
}

impl Beta {
    /// `None` if the SD is negligible, or as large as only an all-or-nothing loss has.
    pub fn with_moments(mean: f64, sd: f64, maximum: f64) -> Option<Self> {
        let concentration = mean * (maximum - mean) / (sd * sd) - 1.0;
        let (alpha, beta) = (concentration * mean / maximum, concentration * (maximum - mean) / maximum);
        (concentration > 1e-6 && sd > 1e-6 * mean && concentration.is_finite()).then_some(Self { alpha, beta, maximum })
    }
}

impl Continuous for Beta {
    fn survival_within(&self, x: f64) -> f64 {
        let (a, b, u) = (self.alpha, self.beta, x / self.maximum);
        if a.min(b) > 3000.0 {
            // The continued fraction stops short here. Paulson’s cube-root transformation errs by under 1e-6.
            let (root, c, d) = ((u * b / ((1.0 - u) * a)).cbrt(), 1.0 / (9.0 * a), 1.0 / (9.0 * b));
            return normal::cdf(((1.0 - c) - (1.0 - d) * root) / (c + d * root * root).sqrt());
        }
        // Whichever tail is the smaller is computed from its own end, where 1 - u would have lost digits.
        let lower = |a, b, u| statrs::function::beta::checked_beta_reg(a, b, u).unwrap_or(0.0);
        if u < (a + 1.0) / (a + b + 2.0) { 1.0 - lower(a, b, u) } else { lower(b, a, 1.0 - u) }
    }

    fn support(&self) -> (f64, f64) {
        (0.0, self.maximum)
    }

    fn tail(&self) -> Tail {
        Tail::Bounded(self.maximum)
    }

    fn moments(&self) -> Option<(f64, f64)> {
        let total = self.alpha + self.beta;
        let mean = self.maximum * self.alpha / total;
        Some((mean, mean * (self.maximum * self.beta / total) / (total + 1.0)))
    }
}
