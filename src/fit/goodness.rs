//! How far a sample lies from a distribution.

use crate::distribution::family::Continuous;
use std::f64::consts::{PI, TAU};

pub struct Goodness {
    /// Kolmogorov and Smirnov's D: the largest gap between the two cumulative curves.
    pub ks_statistic: f64,
    /// Anderson and Darling's A², which weighs the tails more.
    pub anderson_darling: f64,
    count: f64,
}

impl Goodness {
    pub fn of(sorted: &[f64], distribution: &dyn Continuous) -> Self {
        let count = sorted.len() as f64;
        let (mut ks_statistic, mut sum) = (0.0_f64, 0.0);
        for (rank, value) in (0..).map(f64::from).zip(sorted) {
            let above = distribution.survival(*value).clamp(1e-15, 1.0 - 1e-15);
            let below = 1.0 - above;
            ks_statistic = ks_statistic.max(below - rank / count).max((rank + 1.0) / count - below);
            sum += (2.0 * rank + 1.0) * below.ln() + (2.0 * (count - rank) - 1.0) * above.ln();
        }
        Self { ks_statistic, anderson_darling: -count - sum / count, count }
    }

    /// From Kolmogorov's limiting distribution. Too high when the parameters were fitted to the same sample.
    pub fn ks_p_value(&self) -> f64 {
        let x = self.ks_statistic * self.count.sqrt();
        let terms = (1..20).map(f64::from);
        if x < 1.0 {
            1.0 - TAU.sqrt() / x * terms.map(|k| (-((2.0 * k - 1.0) * PI / x).powi(2) / 8.0).exp()).sum::<f64>()
        } else {
            2.0 * terms.map(|k| (-1.0_f64).powf(k - 1.0) * (-2.0 * k * k * x * x).exp()).sum::<f64>()
        }
    }

    /// Rejected at 5% even by the test for known parameters, which is lenient to a fit.
    pub fn is_poor(&self) -> bool {
        self.anderson_darling > 2.492
    }
}
