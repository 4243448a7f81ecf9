//! Drawing from a smooth quantile function without calling it: a power costs twenty times a table look-up.

use super::{Generator, open_unit};
use rand::Rng;

const PIECE_BITS: u32 = 10;
const PIECES: usize = 1 << PIECE_BITS;
const OFFSET_BITS: u32 = 32 - PIECE_BITS;

/// A quantile function as 1,024 cubic pieces. A piece that misses it by more than 1e-9 is left to the function.
pub struct InverseTable<F> {
    quantile: F,
    pieces: Box<[[f64; 4]; PIECES]>,
}

impl<F: Fn(f64) -> f64> InverseTable<F> {
    pub fn new(quantile: F) -> Self {
        let mut pieces = Box::new([[f64::NAN; 4]; PIECES]);
        for (index, piece) in pieces.iter_mut().enumerate() {
            let at = |t: f64| quantile((index as f64 + t) / PIECES as f64);
            let [a, b, c, d] = [0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0].map(at);
            let (first, second, third) = (b - a, c - 2.0 * b + a, d - 3.0 * (c - b) - a);
            let cubic = [a, 3.0 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third];
            // Interpolation at thirds errs most near an eighth from the end.
            let exact = at(0.873);
            if (evaluate(&cubic, 0.873) - exact).abs() <= 1e-9 * exact.abs() {
                *piece = cubic;
            }
        }
        Self { quantile, pieces }
    }

    #[inline(always)]
    fn draw(&self, bits: u32) -> f64 {
        let offset = (f64::from((bits & ((1 << OFFSET_BITS) - 1)) as i32) + 0.5) / f64::from(1 << OFFSET_BITS);
        evaluate(&self.pieces[(bits >> OFFSET_BITS) as usize], offset)
    }

    #[cold]
    fn exact(&self, bits: u32) -> f64 {
        (self.quantile)((f64::from(bits) + 0.5) / (1_u64 << 32) as f64)
    }

    /// Fills `draws`, two from each 64 random bits.
    #[inline(never)]
    pub fn fill(&self, generator: &mut Generator, draws: &mut [f64]) {
        let (pairs, odd) = draws.as_chunks_mut::<2>();
        // A copy can stay in registers.
        let mut local = generator.clone();
        for [first, second] in pairs {
            let bits = local.next_u64();
            let (low, high) = (bits as u32, (bits >> 32) as u32);
            let (a, b) = (self.draw(low), self.draw(high));
            (*first, *second) = if (a + b).is_nan() { (self.exact(low), self.exact(high)) } else { (a, b) };
        }
        *generator = local;
        odd.iter_mut().for_each(|draw| *draw = (self.quantile)(open_unit(generator)));
    }
}

#[inline(always)]
fn evaluate(cubic: &[f64; 4], t: f64) -> f64 {
    cubic[0] + t * (cubic[1] + t * (cubic[2] + t * cubic[3]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::{assert_close, generator};

    #[test]
    fn draws_match_libm_over_the_whole_range() {
        for (shape, span) in [(1.2, 0.93), (0.3, 0.999_999), (8.0, 1.0 - 1e-12)] {
            let quantile = |u: f64| libm::pow(1.0 - u * span, -1.0 / shape);
            let mut draws = vec![0.0; 100_000];
            InverseTable::new(quantile).fill(&mut generator(1, 0), &mut draws);
            let mut same = generator(1, 0);
            for pair in draws.chunks(2) {
                let bits = same.next_u64();
                for (draw, half) in pair.iter().zip([bits as u32, (bits >> 32) as u32]) {
                    assert_close(*draw, quantile((f64::from(half) + 0.5) / 2f64.powi(32)), 2e-9);
                }
            }
        }
    }
}
