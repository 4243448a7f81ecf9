//! Student's t distribution.

use super::root;
use statrs::function::beta::checked_beta_reg;

pub fn cdf(t: f64, freedom: f64) -> f64 {
    let tail = checked_beta_reg(freedom / 2.0, 0.5, freedom / (freedom + t * t)).unwrap_or(0.0) / 2.0;
    if t > 0.0 { 1.0 - tail } else { tail }
}

pub fn quantile(probability: f64, freedom: f64) -> f64 {
    if probability < 0.5 {
        return -quantile(1.0 - probability, freedom);
    }
    root(|t| cdf(t, freedom) - probability, 0.0, 1e6).unwrap_or(1e6)
}
