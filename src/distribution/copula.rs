//! The sum of losses tied by a one-factor normal copula.
//!
//! Given the shared factor the losses are independent, so the sum is an average of independent sums over it.

use super::grid::Total;
use super::lattice::{Grid, Lattice, Part};
use super::sum::{ENUMERATED, add_all, enumerate, mean_and_tail, possible};
use super::{Curve, Loss, Term, comonotone_sum, independent_sum};
use crate::numeric::{normal, spaced};

struct Factor {
    correlation: f64,
    /// Values of the shared factor, with their probabilities.
    nodes: Vec<(f64, f64)>,
}

impl Factor {
    /// The trapezium rule converges very fast here, once its step is below the width over which the sum changes.
    fn new(correlation: f64, members: usize) -> Self {
        let width = ((1.0 - correlation) / correlation / members as f64).sqrt();
        let step = (1.2 * width).clamp(0.012, 0.7);
        let values = spaced(-6.0, 7.5, (13.5 / step).ceil() as usize + 1);
        let total: f64 = values.clone().map(|z| (-z * z / 2.0).exp()).sum();
        Self { correlation, nodes: values.map(|z| (z, (-z * z / 2.0).exp() / total)).collect() }
    }

    /// The chance, given the factor, of something whose chance has the normal score `score`.
    fn given(&self, factor: f64, score: f64) -> f64 {
        match (score + self.correlation.sqrt() * factor) / (1.0 - self.correlation).sqrt() {
            z if z < -9.0 => 0.0,
            z if z > 8.3 => 1.0,
            z => normal::cdf(z),
        }
    }

    fn enumerate(&self, terms: &[Term]) -> Option<Curve> {
        let curves: Vec<Curve> = terms.iter().map(|term| term.loss().curve).collect();
        let (mut outcomes, mut budget) = (Vec::new(), 2 * ENUMERATED);
        for &(factor, weight) in curves.iter().all(Curve::is_discrete).then_some(&self.nodes)? {
            let given = curves.iter().map(|curve| curve.map_chance(|p| self.given(factor, normal::quantile(p))));
            outcomes.extend(enumerate(given, &mut budget)?.into_iter().map(|atom| (atom.0, atom.1 * weight)));
        }
        Some(Curve::of_atoms(outcomes))
    }

    fn lattice(&self, terms: &[Term], grid: Grid) -> Lattice {
        // Runs of equal chance, as (score, length): a lumpy loss has few.
        let runs = |term: &Term| -> Vec<(f64, usize)> {
            let passing = term.lattice(grid, Part::Whole).passing();
            passing.chunk_by(|a, b| a == b).map(|run| (normal::quantile(run[0]), run.len())).collect()
        };
        let scores: Vec<Vec<(f64, usize)>> = terms.iter().map(runs).collect();
        let mut average = vec![0.0; grid.points];
        for &(factor, weight) in &self.nodes {
            let given = scores.iter().map(|runs| {
                let mut passing = Vec::new();
                for &(score, length) in runs {
                    let chance = self.given(factor, score);
                    if chance == 0.0 {
                        passing.push(0.0);
                        break;
                    }
                    passing.extend(std::iter::repeat_n(chance, length));
                }
                Lattice::from_passing(passing)
            });
            average.iter_mut().zip(add_all(given, grid).0).for_each(|(sum, mass)| *sum += weight * mass);
        }
        Lattice(average)
    }

    fn any_loss(&self, terms: &[Term]) -> f64 {
        let scores: Vec<f64> = terms.iter().map(|term| normal::quantile(term.passes(0.0))).collect();
        let given = |factor| -scores.iter().map(|score| (-self.given(factor, *score)).ln_1p()).sum::<f64>().exp_m1();
        self.nodes.iter().map(|&(factor, weight)| weight * given(factor)).sum()
    }
}

/// `correlation` is that between each pair's normal scores, from 0 to 1.
pub fn correlated_sum(terms: &[Term], correlation: f64) -> Loss {
    let terms = possible(terms);
    if correlation == 0.0 || terms.len() <= 1 {
        return independent_sum(&terms);
    }
    let factor = Factor::new(correlation, terms.len());
    let any_loss = factor.any_loss(&terms);
    // This near to 1, the factor's steps could not be made small enough, and the sum differs by under 0.1%.
    if correlation > 0.9998 || any_loss == 0.0 {
        return comonotone_sum(&terms);
    }
    let (mean, tail) = mean_and_tail(&terms);
    if let Some(curve) = factor.enumerate(&terms) {
        let known_to = if curve.reaches(tail.maximum()) > 1e-12 { 0.0 } else { 1e-13 };
        return Loss { mean, known_to, ..Loss::new(curve, tail) };
    }
    // Only a guide for choosing grids: the SD if pairs were correlated as their scores are.
    let variance = |sizes: &[(f64, f64)]| {
        let each = terms.iter().zip(sizes).map(|(term, size)| term.variance_with(*size));
        (1.0 - correlation) * each.clone().sum::<f64>() + correlation * each.map(f64::sqrt).sum::<f64>().powi(2)
    };
    let lattice = |grid, _, _| factor.lattice(&terms, grid);
    let transforms = factor.nodes.len() * terms.len() * 2;
    Total { terms: &terms, variance: &variance, lattice: &lattice, any_loss, tail, gives_atoms: false, transforms }
        .solve(mean, None)
}
