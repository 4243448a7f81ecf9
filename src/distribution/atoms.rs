//! Exact arithmetic on losses that take only a few values. An atom is (loss, probability).

/// Losses this close, relative to their size, differ only by rounding.
pub(super) const SAME_LOSS: f64 = 1e-12;

pub(super) type Atoms = Vec<(f64, f64)>;

/// Sorted, with losses that differ only by rounding made one.
pub(super) fn merged(mut atoms: Atoms) -> Atoms {
    atoms.retain(|atom| atom.1 > 0.0);
    atoms.sort_by(|a, b| a.0.total_cmp(&b.0));
    atoms.dedup_by(|next, kept| {
        let same = next.0 - kept.0 <= SAME_LOSS / 10.0 * next.0;
        kept.1 += if same { next.1 } else { 0.0 };
        same
    });
    atoms
}

/// Every outcome of the sum of two independent losses, or `None` once `budget` outcomes have been listed.
pub(super) fn add(first: &Atoms, second: &Atoms, budget: &mut usize) -> Option<Atoms> {
    *budget = budget.checked_sub(first.len().checked_mul(second.len())?)?;
    Some(merged(second.iter().flat_map(|b| first.iter().map(move |a| (a.0 + b.0, a.1 * b.1))).collect()))
}

/// The largest step of which every loss is a multiple, if there is one of at least `least`.
pub(super) fn common_step(losses: impl Iterator<Item = f64> + Clone, least: f64) -> Option<f64> {
    let off_step = |loss: f64, step: f64| (loss - (loss / step).round() * step).abs();
    let mut step: Option<f64> = None;
    for loss in losses.clone() {
        let (mut larger, mut smaller) = (loss, step.unwrap_or(0.0));
        while smaller > least / 2.0 {
            (larger, smaller) = (smaller, off_step(larger, smaller));
        }
        // Dividing the loss again clears the rounding that Euclid's subtractions gather.
        step = Some(loss / (loss / larger).round()).filter(|step| *step >= least);
        step?;
    }
    step.filter(|step| losses.into_iter().all(|loss| off_step(loss, *step) <= 1e-11 * loss))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_decimal_step_and_no_false_one() {
        crate::numeric::assert_close(common_step([0.3, 1.7, 25.1].into_iter(), 1e-4).unwrap(), 0.1, 1e-12);
        assert_eq!(common_step([1.0, std::f64::consts::PI].into_iter(), 1e-5), None);
    }
}
