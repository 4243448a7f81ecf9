//! Sums of many logarithms, with few calls to the logarithm.

/// The sum of log(1 + slope x) over `values`, each of whose 1 + slope x lies between 1e-12 and 1e12.
///
/// One logarithm serves for the product of sixteen. The product's difference from 1 is kept beside it, so that a
/// small slope keeps its digits.
pub fn sum_ln_1p(values: &[f64], slope: f64) -> f64 {
    let of_group = |group: &[f64]| {
        let (mut gain, mut product) = (0.0, 1.0);
        for value in group {
            let step = slope * value;
            (gain, product) = (gain + step * product, product * (1.0 + step));
        }
        if product > 0.5 { libm::log1p(gain) } else { libm::log(product) }
    };
    values.chunks(16).map(of_group).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::{assert_close, spaced};

    #[test]
    fn the_sum_matches_libm_over_the_whole_range() {
        let values: Vec<f64> = spaced(0.0, 1.0, 101).collect();
        let rising = spaced(-12.0, 12.0, 97).map(|power| 10_f64.powf(power));
        for slope in rising.chain([-1e-12, -1e-3, -0.5, -0.99, -1.0 + 1e-12]) {
            assert_close(sum_ln_1p(&values, slope), values.iter().map(|x| libm::log1p(slope * x)).sum(), 1e-14);
        }
    }
}
