//! The standard normal distribution, accurate far into the lower tail.

use std::f64::consts::SQRT_2;

pub fn cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / SQRT_2)
}

/// log Phi(z), by its asymptotic series where Phi(z) would underflow.
pub fn ln_cdf(z: f64) -> f64 {
    if z > -30.0 {
        return cdf(z).ln();
    }
    -z * z / 2.0 - (-z * std::f64::consts::TAU.sqrt()).ln() - z.powi(-2) + 2.5 * z.powi(-4)
}

/// Infinite at 0 and 1.
pub fn quantile(probability: f64) -> f64 {
    -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * probability.clamp(0.0, 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn quantile_inverts_the_cdf() {
        assert_close(quantile(0.975), 1.959_963_984_540_054, 1e-12);
        [1e-60, 1e-12, 0.01, 0.7].into_iter().for_each(|p| assert_close(cdf(quantile(p)), p, 1e-10));
    }
}
