//! The outcomes of a year with only a few events, listed exactly where a grid would smear them.
//!
//! A cover's attachment or limit often sits on such an outcome, and half of a smeared one would fall on each side.

use super::atoms::{self, Atoms, common_step};
use super::lattice::{Grid, Lattice, Part};
use super::{Count, Curve, Loss};

/// With fewer, the multiples of the largest loss are better kept by putting them on the grid.
const FEWEST: usize = 3;
const MOST: usize = 6;

pub(super) struct FirstEvents {
    /// One event's loss, given that it has one.
    size: Curve,
    /// The chance of one such event, of two, and so on.
    chances: Vec<f64>,
    pub atoms: Atoms,
}

impl FirstEvents {
    /// `None` where a grid as wide as `span` holds the total exactly, or too little can be listed.
    pub fn of(count: Count, size: &Loss, span: f64) -> Option<Self> {
        let paying = size.curve.passes(0.0);
        let one: Atoms =
            size.curve.atoms().filter(|atom| atom.0 > 0.0).map(|(loss, chance)| (loss, chance / paying)).collect();
        let least_step = (span + size.curve.end()) / f64::from(1 << 16);
        if !size.curve.is_discrete()
            || count.mean() * paying > 10.0
            || common_step(one.iter().map(|atom| atom.0), least_step).is_some()
        {
            return None;
        }

        let (mut sum, mut budget) = (vec![(0.0, 1.0)], 30_000);
        let (mut chances, mut listed) = (Vec::new(), Vec::new());
        while chances.len() < MOST
            && let Some(next) = atoms::add(&sum, &one, &mut budget)
        {
            let chance = chance_of_paying(count, paying, chances.len() as f64 + 1.0);
            listed.extend(next.iter().map(|atom| (atom.0, atom.1 * chance)));
            chances.push(chance);
            sum = next;
        }
        (chances.len() >= FEWEST).then(|| Self { size: Curve::of_atoms(one), chances, atoms: atoms::merged(listed) })
    }

    /// The listed outcomes, shared between grid points just as they are in the whole. All others lie beyond the grid.
    pub fn lattice(&self, grid: Grid, any_loss: f64) -> Lattice {
        let one = Lattice::of(&self.size, grid, Part::Atoms);
        let (mut sum, mut masses) = (Lattice(vec![0.0]), vec![0.0; grid.points]);
        for chance in &self.chances {
            sum = sum.add(one.clone(), grid.points);
            masses.iter_mut().zip(&sum.0).for_each(|(mass, part)| *mass += chance * part);
        }
        masses[0] += self.chances.iter().sum::<f64>() - any_loss;
        Lattice(masses)
    }
}

/// The chance that exactly `events` have a loss, when each has one with chance `paying`.
fn chance_of_paying(count: Count, paying: f64, events: f64) -> f64 {
    match count {
        Count::Poisson { mean } => Count::Poisson { mean: mean * paying }.probability(events),
        Count::Binomial { trials, .. } if events > trials => 0.0,
        Count::Binomial { trials, probability } => {
            Count::Binomial { trials, probability: probability * paying }.probability(events)
        }
        Count::NegativeBinomial { mean, excess } => {
            Count::NegativeBinomial { mean: mean * paying, excess: excess * paying }.probability(events)
        }
        Count::ZeroTruncated { rate } => Count::Poisson { mean: rate * paying }.probability(events) / -(-rate).exp_m1(),
    }
}
