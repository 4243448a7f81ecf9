//! Seeded random numbers. Each area or resample has its own stream, so no result depends on the order of work.

use rand::{Rng, SeedableRng};

pub type Generator = rand_xoshiro::Xoshiro256PlusPlus;

pub fn generator(seed: u64, stream: usize) -> Generator {
    Generator::seed_from_u64(Generator::seed_from_u64(seed).next_u64() ^ stream as u64)
}

/// Uniform between 0 and 1, both excluded.
pub fn open_unit(generator: &mut Generator) -> f64 {
    ((generator.next_u64() >> 12) as f64 + 0.5) / (1_u64 << 52) as f64
}
