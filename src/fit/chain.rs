//! Draws from a density in up to three variables, by differential evolution (ter Braak, 2006).
//!
//! Each of some walkers steps along the difference between two others, so the steps take the density's own size and
//! slant without tuning. Positions come from arithmetic alone, and are the same on every machine.

use crate::numeric::{Generator, open_unit};
use rand::RngExt;
use std::rc::Rc;

/// Offsets of about unit scale from a point where the density is positive.
pub(super) type Point = [f64; 3];

const WALKERS: usize = 24;
const SETTLING_ROUNDS: usize = 80;
/// For each variable, the rounds after which a walker has all but forgotten where it was.
const ROUNDS_BETWEEN: usize = 4;

pub(super) struct Chain {
    ln_density: Rc<dyn Fn(Point) -> f64>,
    variables: usize,
    walkers: Vec<(Point, f64)>,
    /// How many of the walkers have not been read since they last moved.
    unread: usize,
}

impl Chain {
    /// `width` is roughly that of the density.
    pub fn new(ln_density: Rc<dyn Fn(Point) -> f64>, variables: usize, width: f64, generator: &mut Generator) -> Self {
        let start = |_| {
            let widths = std::iter::successors(Some(width), |width| Some(width * 0.8)).take(100);
            let mut tried = widths.map(|width| {
                let point: Point = std::array::from_fn(|_| width * (2.0 * open_unit(generator) - 1.0));
                (point, ln_density(point))
            });
            tried.find(|(_, density)| density.is_finite()).unwrap_or(([0.0; 3], f64::MIN))
        };
        let walkers = (0..WALKERS).map(start).collect();

        let mut chain = Self { ln_density, variables, walkers, unread: 0 };
        chain.advance(SETTLING_ROUNDS, generator);
        chain
    }

    fn advance(&mut self, rounds: usize, generator: &mut Generator) {
        let stride = 2.38 / (2.0 * self.variables as f64).sqrt();
        for walker in (0..rounds).flat_map(|_| 0..WALKERS) {
            let mut other = || self.walkers[(walker + generator.random_range(1..WALKERS as u32) as usize) % WALKERS].0;
            let (first, second, (here, density)) = (other(), other(), self.walkers[walker]);
            let stride = stride * (0.3 + open_unit(generator));

            let step = |axis: usize| if axis < self.variables { stride * (first[axis] - second[axis]) } else { 0.0 };
            let there: Point = std::array::from_fn(|axis| here[axis] + step(axis));
            let proposed = (self.ln_density)(there);
            if libm::log(open_unit(generator)) < proposed - density && proposed.is_finite() {
                self.walkers[walker] = (there, proposed);
            }
        }
    }

    pub fn draw(&mut self, generator: &mut Generator) -> Point {
        if self.unread == 0 {
            self.advance(ROUNDS_BETWEEN * self.variables, generator);
            self.unread = WALKERS;
        }
        self.unread -= 1;
        self.walkers[self.unread].0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::statistics::{covariance, mean, variance};
    use crate::numeric::{assert_close, generator};

    #[test]
    fn finds_a_slanted_normal_that_is_far_wider_than_its_start() {
        // x is normal about 3 with SD 2, and y is x plus a standard normal.
        let ln_density = |[x, y, _]: Point| -(x - 3.0).powi(2) / 8.0 - (y - x).powi(2) / 2.0;
        let generator = &mut generator(1, 0);
        let mut chain = Chain::new(Rc::new(ln_density), 2, 0.1, generator);
        let (x, y): (Vec<f64>, Vec<f64>) = (0..20_000).map(|_| chain.draw(generator)).map(|at| (at[0], at[1])).unzip();

        assert_close(mean(&x), 3.0, 0.02);
        assert_close(variance(&y), 5.0, 0.04);
        assert_close(covariance(&x, &y), 4.0, 0.04);
    }
}
