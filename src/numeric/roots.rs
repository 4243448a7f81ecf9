//! The root of a function of one variable.

/// The point between `low` and `high` where `f` changes sign, or `None` if it does not.
///
/// False position with the Illinois correction; every third step halves the bracket, so steps,
/// flats and infinite values cannot stall it.
pub fn root(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> Option<f64> {
    let (mut at_low, mut at_high) = (f(low), f(high));
    if at_low == 0.0 || at_high == 0.0 {
        return Some(if at_low == 0.0 { low } else { high });
    }
    if at_low.is_nan() || at_high.is_nan() || (at_low > 0.0) == (at_high > 0.0) {
        return None;
    }
    let low_is_positive = at_low > 0.0;
    let mut moved_low = None;
    for step in 1..=900 {
        let secant = low + (high - low) * (at_low / (at_low - at_high));
        let x = if step % 3 != 0 && secant > low && secant < high { secant } else { low + (high - low) / 2.0 };
        if high - low <= 1e-13 * x.abs() {
            break;
        }
        let value = f(x);
        if value == 0.0 || value.is_nan() {
            return (value == 0.0).then_some(x);
        }
        let move_low = (value > 0.0) == low_is_positive;
        let damping = if moved_low.replace(move_low) == Some(move_low) { 0.5 } else { 1.0 };
        if move_low {
            (low, at_low, at_high) = (x, value, at_high * damping);
        } else {
            (high, at_high, at_low) = (x, value, at_low * damping);
        }
    }
    Some(low + (high - low) / 2.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn finds_smooth_roots_and_steps() {
        assert_close(root(|x| x * x - 2.0, 0.0, 1e6).unwrap(), 2f64.sqrt(), 1e-12);
        assert_close(root(|x| if x < 0.3 { f64::NEG_INFINITY } else { 1.0 }, 0.0, 1.0).unwrap(), 0.3, 1e-12);
        assert_eq!(root(|x| x * x + 1.0, -1.0, 1.0), None);
    }
}
