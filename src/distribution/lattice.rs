//! Losses on the multiples of a step, and the transforms that add them.

use super::{Count, Curve};
use realfft::RealFftPlanner;
use realfft::num_complex::Complex64;
use std::cell::RefCell;

/// The first `points` multiples of `step`, from zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    pub step: f64,
    pub points: usize,
}

impl Grid {
    pub fn span(self) -> f64 {
        self.step * self.points as f64
    }
}

/// Which of a loss is put on the grid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Whole,
    /// Only the atoms, whose sums are the total's atoms.
    Atoms,
    /// Only those that are likelier than this.
    LikelyAtoms(f64),
    /// Only those that sit on grid points.
    AtomsOnGrid,
}

/// The probability of each grid point, less 1 at zero, so that rare losses keep their digits.
/// Probability beyond the grid is left out, which leaves every sum within the grid exact.
#[derive(Clone, Debug)]
pub(super) struct Lattice(pub Vec<f64>);

thread_local! {
    static PLANS: RefCell<RealFftPlanner<f64>> = RefCell::new(RealFftPlanner::new());
}

fn forward(masses: &[f64], length: usize) -> Vec<Complex64> {
    let plan = PLANS.with_borrow_mut(|plans| plans.plan_fft_forward(length));
    let mut values = vec![0.0; length];
    values[..masses.len()].copy_from_slice(masses);
    let mut spectrum = plan.make_output_vec();
    plan.process(&mut values, &mut spectrum).expect("the buffers were sized for the plan");
    spectrum
}

fn backward(mut spectrum: Vec<Complex64>, kept: usize) -> Vec<f64> {
    let length = 2 * (spectrum.len() - 1);
    let plan = PLANS.with_borrow_mut(|plans| plans.plan_fft_inverse(length));
    (spectrum[0].im, spectrum[length / 2].im) = (0.0, 0.0);
    let mut values = plan.make_output_vec();
    plan.process(&mut spectrum, &mut values).expect("the buffers were sized for the plan");
    values.truncate(kept);
    let scale = 1.0 / length as f64;
    values.iter_mut().for_each(|value| *value *= scale);
    values
}

/// `loss` in steps, moved onto a grid point if only rounding keeps it off.
fn in_steps(loss: f64, step: f64) -> f64 {
    let exact = loss / step;
    let nearest = (exact + 0.5) as i64 as f64;
    if (exact - nearest).abs() <= 1e-10 * nearest { nearest } else { exact }
}

impl Lattice {
    /// Each loss is shared between the two points around it, in the proportions that keep its mean.
    pub fn of(curve: &Curve, grid: Grid, part: Part) -> Self {
        let length = (curve.end() / grid.step + 2.0).min(grid.points as f64) as usize;
        if part != Part::Whole {
            let mut masses = vec![0.0; length + 1];
            masses[0] = -curve.passes(0.0);
            for (loss, probability) in curve.atoms().filter(|atom| atom.0 > 0.0) {
                let position = in_steps(loss, grid.step);
                let is_wanted = match part {
                    Part::LikelyAtoms(least) => probability > least,
                    Part::AtomsOnGrid => position.fract() == 0.0,
                    Part::Atoms | Part::Whole => true,
                };
                if is_wanted && position < length as f64 {
                    masses[position as usize] += probability * (1.0 - position.fract());
                    masses[position as usize + 1] += probability * position.fract();
                }
            }
            masses.truncate(length);
            return Self(masses);
        }
        // The chance of passing grid point k is then the curve's average over the step after it.
        let mut averages = vec![0.0; length];
        let mut from = 0.0;
        for (a, b) in curve.pieces().filter(|(a, b)| a.loss < b.loss) {
            let (start, end) = (from, in_steps(b.loss, grid.step));
            let slope = (b.chance - a.chance) / (end - start);
            let mut cell = from as usize;
            while cell < length && from < end {
                let to = if end < (cell + 1) as f64 { end } else { (cell + 1) as f64 };
                averages[cell] += (to - from) * (a.chance + slope * ((from + to) / 2.0 - start));
                (from, cell) = (to, cell + 1);
            }
            if from >= length as f64 {
                break;
            }
        }
        Self::from_passing(averages)
    }

    /// From the chance of passing each point.
    pub fn from_passing(mut passing: Vec<f64>) -> Self {
        let mut before = 0.0;
        for value in &mut passing {
            *value = std::mem::replace(&mut before, *value) - *value;
        }
        Self(passing)
    }

    /// The chance of passing each point.
    pub fn passing(&self) -> Vec<f64> {
        let mut chance = 0.0;
        self.0
            .iter()
            .map(|mass| {
                chance -= mass;
                chance
            })
            .collect()
    }

    /// The loss that is this one with probability `chance`, and otherwise zero.
    pub fn occurring(mut self, chance: f64) -> Self {
        self.0.iter_mut().for_each(|mass| *mass *= chance);
        self
    }

    /// The sum of two independent losses, as far as `points`: (1 + a)(1 + b) - 1 = a + b + ab.
    pub fn add(self, other: Self, points: usize) -> Self {
        const FEW: usize = 40;
        let filled = |lattice: &Self| lattice.0.iter().filter(|mass| **mass != 0.0).take(FEW + 1).count();
        let (dense, sparse) = if filled(&self) >= filled(&other) { (self, other) } else { (other, self) };
        let length = dense.0.len() + sparse.0.len() - 1;
        let mut sum = if filled(&sparse) <= FEW {
            let mut product = vec![0.0; length.min(points)];
            for (offset, mass) in sparse.0.iter().enumerate().filter(|(_, mass)| **mass != 0.0) {
                product[offset..].iter_mut().zip(&dense.0).for_each(|(sum, value)| *sum += mass * value);
            }
            product
        } else {
            let [mut a, b] = [&dense, &sparse].map(|lattice| forward(&lattice.0, length.next_power_of_two()));
            a.iter_mut().zip(&b).for_each(|(a, b)| *a *= b);
            backward(a, length.min(points))
        };
        for lattice in [dense, sparse] {
            sum.iter_mut().zip(lattice.0).for_each(|(sum, mass)| *sum += mass);
        }
        Self(sum)
    }

    /// The sum of `count` such losses. `overflow` bounds the share of it that lies beyond the grid.
    ///
    /// That share would wrap round onto the grid. Padding to twice the length, and damping by exp(-tk) before the
    /// transform and undoing it after, removes it; t balances what is left against the rounding that undoing magnifies.
    pub fn compound(self, count: Count, points: usize, overflow: f64) -> Self {
        self.damped_sum(count, (points, 2 * points), (overflow.clamp(1e-16, 1.0) / 1e-16).ln() / 3.0)
    }

    /// The same with no padding, in half the time. About 1e-5 of what overflows wraps round, and rounding stays near 1e-11.
    pub fn quick_compound(self, count: Count, points: usize) -> Self {
        self.damped_sum(count, (points, points), 1e5_f64.ln())
    }

    /// By a transform of `length`, damped by exp(-`depth`) over the grid.
    fn damped_sum(mut self, count: Count, (points, length): (usize, usize), depth: f64) -> Self {
        let damping = depth / points as f64;
        rescale(&mut self.0, -damping);
        let mut spectrum = forward(&self.0, length);
        spectrum.iter_mut().for_each(|value| *value = count.generating(*value));
        let mut masses = backward(spectrum, points);
        rescale(&mut masses, damping);
        Self(masses)
    }
}

/// Multiplies entry k by exp(rate x k), with one exponential for each block of entries.
fn rescale(values: &mut [f64], rate: f64) {
    let size = values.len().isqrt().max(1);
    let within: Vec<f64> = (0..size).map(|k| (rate * k as f64).exp()).collect();
    for (block, values) in values.chunks_mut(size).enumerate() {
        let base = (rate * (size * block) as f64).exp();
        values.iter_mut().zip(&within).for_each(|(value, factor)| *value *= base * factor);
    }
}
