//! A loss that is a Poisson number of equal steps.

use crate::distribution::{Count, Curve, Loss, Tail};

pub(super) fn steps(mean: f64) -> Loss {
    // Beyond this reach every chance is below 1e-60.
    let reach = 17.0 * mean.sqrt() + 100.0;
    let values = ((mean - reach).max(0.0) as u32..=(mean + reach) as u32).map(f64::from);
    let mut atoms: Vec<(f64, f64)> = values.map(|value| (value, Count::Poisson { mean }.probability(value))).collect();
    let total: f64 = atoms.iter().map(|atom| atom.1).sum();
    atoms.iter_mut().for_each(|atom| atom.1 /= total);
    Loss::new(Curve::of_atoms(atoms), Tail::Exponential(f64::INFINITY)).with_moments(mean, mean)
}
