//! A fixed value, or a list of values with their probabilities.

use super::{Curve, Loss, Size};
use crate::keys::{Range, Result, Section};

const MOST_VALUES: usize = 100_000;

pub(super) fn read_fixed(keys: &Section) -> Result<Size> {
    Ok(Size::Discrete(Loss::fixed(keys.number("value", Range::AMOUNT)?)))
}

pub(super) fn read(keys: &Section) -> Result<Size> {
    let values = keys.numbers("values", MOST_VALUES, Range::AMOUNT)?;
    let probabilities = keys.numbers("probabilities", MOST_VALUES, Range::CHANCE)?;
    if values.len() != probabilities.len() {
        let (values, probabilities) = (values.len(), probabilities.len());
        return keys.refuse(
            "probabilities",
            format!("There are {values} values and {probabilities} chances. Give one for each."),
        );
    }
    let total: f64 = probabilities.iter().sum();
    if (total - 1.0).abs() > 1e-6 {
        return keys.refuse("probabilities", format!("The chances add up to {total:.6}. Make them add up to 1."));
    }
    let atoms = values.into_iter().zip(probabilities).map(|(value, probability)| (value, probability / total));
    Ok(Size::Discrete(Loss::bounded(Curve::of_atoms(atoms.collect()))))
}
