//! Minima without derivatives. A point where `f` is NaN or infinite is simply never chosen.
//!
//! These run tens of thousands of times in a resampling, on one to three variables, where a general
//! optimiser's set-up would cost more than the search.

fn finite_or_worst(value: f64) -> f64 {
    if value.is_finite() { value } else { f64::MAX }
}

/// The minimum of `f` between `low` and `high`: the best of `probes` even steps, refined by Brent's method.
pub fn minimise_line(f: impl Fn(f64) -> f64, low: f64, high: f64, probes: usize) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let f = |x| finite_or_worst(f(x));
    let probed = super::spaced(low, high, probes).map(|x| (x, f(x)));
    let mut best = probed.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((low, f64::MAX));
    let gap = (high - low) / (probes - 1) as f64;
    let (mut low, mut high) = ((best.0 - gap).max(low), (best.0 + gap).min(high));
    let (mut second, mut third) = (best, best);
    let (mut step, mut earlier_step) = (0.0_f64, 0.0_f64);
    for _ in 0..200 {
        let (x, middle) = (best.0, (low + high) / 2.0);
        let tolerance = 2e-8 * (x.abs() + 0.1);
        if (x - middle).abs() <= 2.0 * tolerance - (high - low) / 2.0 {
            break;
        }
        let (r, q) = ((x - second.0) * (best.1 - third.1), (x - third.0) * (best.1 - second.1));
        let parabolic = ((x - third.0) * q - (x - second.0) * r) / (2.0 * (r - q));
        let inside = x + parabolic > low + tolerance && x + parabolic < high - tolerance;
        if inside && parabolic.abs() < earlier_step.abs() / 2.0 {
            (earlier_step, step) = (step, parabolic);
        } else {
            earlier_step = if x < middle { high - x } else { low - x };
            step = GOLDEN * earlier_step;
        }
        let trial = x + step.abs().max(tolerance).copysign(step);
        let trial = (trial, f(trial));
        let loser = if trial.1 <= best.1 {
            (third, second, best) = (second, best, trial);
            x
        } else {
            if trial.1 <= second.1 || second.0 == x {
                (third, second) = (second, trial);
            } else if trial.1 <= third.1 || third.0 == x || third.0 == second.0 {
                third = trial;
            }
            trial.0
        };
        if loser < best.0 { low = loser } else { high = loser }
    }
    best.0
}

/// The minimum of `f` by Nelder and Mead's simplex, for variables of about unit scale.
/// `None` if the simplex does not shrink to a point where `f` is finite.
pub fn minimise_simplex(f: impl Fn(&[f64]) -> f64, start: &[f64]) -> Option<Vec<f64>> {
    let size = start.len();
    let scored = |point: Vec<f64>| (finite_or_worst(f(&point)), point);
    let corner = |axis: usize| (0..size).map(|i| start[i] + if i == axis { 0.2 } else { 0.0 }).collect();
    let between = |from: &[f64], to: &[f64], t: f64| from.iter().zip(to).map(|(a, b)| a + t * (b - a)).collect();
    let mut simplex: Vec<(f64, Vec<f64>)> = (0..=size).map(|axis| scored(corner(axis))).collect();
    for _ in 0..3000 {
        simplex.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (best, worst) = (simplex[0].clone(), &simplex[size]);
        if simplex.iter().all(|(_, point)| point.iter().zip(&best.1).all(|(a, b)| (a - b).abs() < 1e-7)) {
            return (best.0 < f64::MAX).then_some(best.1);
        }
        let centre: Vec<f64> =
            (0..size).map(|i| simplex[..size].iter().map(|(_, point)| point[i]).sum::<f64>() / size as f64).collect();
        let toward_worst = |t: f64| scored(between(&centre, &worst.1, t));
        let reflected = toward_worst(-1.0);
        let next = if reflected.0 < best.0 {
            Some(toward_worst(-2.0)).filter(|expanded| expanded.0 < reflected.0).or(Some(reflected))
        } else if reflected.0 < simplex[size - 1].0 {
            Some(reflected)
        } else {
            let contracted = toward_worst(if reflected.0 < worst.0 { -0.5 } else { 0.5 });
            (contracted.0 < reflected.0.min(worst.0)).then_some(contracted)
        };
        match next {
            Some(point) => simplex[size] = point,
            None => simplex[1..].iter_mut().for_each(|vertex| *vertex = scored(between(&best.1, &vertex.1, 0.5))),
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn finds_known_minima() {
        assert_close(minimise_line(|x| x.exp() - 3.0 * x, -5.0, 5.0, 8), 3f64.ln(), 1e-7);
        let rosenbrock = |p: &[f64]| (1.0 - p[0]).powi(2) + 100.0 * (p[1] - p[0] * p[0]).powi(2);
        minimise_simplex(rosenbrock, &[-1.2, 1.0]).unwrap().into_iter().for_each(|x| assert_close(x, 1.0, 1e-6));
    }

    #[test]
    fn a_function_with_no_finite_value_has_no_minimum() {
        assert_eq!(minimise_simplex(|_| f64::NAN, &[0.0, 0.0]), None);
    }
}
