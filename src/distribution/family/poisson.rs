//! A size that is a Poisson number of steps of `scale`, as in Simwa's equation 2.3.

use super::{Curve, Loss, Size, Tail};
use crate::distribution::Count;
use crate::keys::{Range, Result, Section};

pub(super) fn read(keys: &Section) -> Result<Size> {
    let mean = keys.number("mean", Range::between(1e-9, 1e7))?;
    // Beyond this reach every chance is below 1e-60.
    let reach = 17.0 * mean.sqrt() + 100.0;
    let values = ((mean - reach).max(0.0) as u32..=(mean + reach) as u32).map(f64::from);
    let mut atoms: Vec<(f64, f64)> = values.map(|value| (value, Count::Poisson { mean }.probability(value))).collect();
    let total: f64 = atoms.iter().map(|atom| atom.1).sum();
    atoms.iter_mut().for_each(|atom| atom.1 /= total);
    let count = Loss::new(Curve::of_atoms(atoms), Tail::Exponential(f64::INFINITY)).with_moments(mean, mean);
    Ok(Size::Discrete(count.scaled(keys.number_or("scale", Range::POSITIVE, 1.0)?)))
}
