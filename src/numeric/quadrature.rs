//! Gauss-Legendre quadrature.

/// The positive nodes of the eight-point rule on [-1, 1], with their weights.
const RULE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

/// Nodes and weights between `low` and `high`.
pub fn gauss_nodes(low: f64, high: f64) -> impl Iterator<Item = (f64, f64)> {
    let (middle, half) = ((low + high) / 2.0, (high - low) / 2.0);
    RULE.iter().flat_map(move |(node, weight)| [-node, *node].map(|node| (middle + node * half, weight * half)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn is_exact_to_degree_fifteen() {
        crate::numeric::assert_close(
            super::gauss_nodes(0.0, 2.0).map(|(x, weight)| weight * x.powi(15)).sum(),
            4096.0,
            1e-14,
        );
    }
}
