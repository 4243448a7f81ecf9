//! The sum of losses tied by a one-factor normal copula.
//!
//! Given the shared factor the losses are independent, so the sum is an average of independent sums over it.

use super::atoms::Atoms;
use super::lattice::{Grid, Lattice, Part};
use super::sum::{add_all, enumerate, listing, mean_and_tail, possible};
use super::total::Total;
use super::{Curve, Detail, Loss, Term, comonotone_sum, independent_sum};
use crate::numeric::{normal, spaced};

/// A curve's corners as (loss, normal score of the chance).
type Scores = Vec<(f64, f64)>;

struct Factor {
    correlation: f64,
    /// Values of the shared factor, with their probabilities.
    nodes: Vec<(f64, f64)>,
}

impl Factor {
    /// The trapezium rule converges very fast here, once its step is below the width over which the sum changes.
    fn new(correlation: f64, members: usize) -> Self {
        let width = ((1.0 - correlation) / correlation / members as f64).sqrt();
        Self::over(correlation, (-6.0, 7.5), (1.2 * width).clamp(0.012, 0.7))
    }

    fn over(correlation: f64, (low, high): (f64, f64), step: f64) -> Self {
        let values = spaced(low, high, ((high - low) / step).ceil() as usize + 1);
        let total: f64 = values.clone().map(|z| (-z * z / 2.0).exp()).sum();
        Self { correlation, nodes: values.map(|z| (z, (-z * z / 2.0).exp() / total)).collect() }
    }

    /// The chance, given the factor, of something whose chance has the normal score `score`.
    fn given(&self, factor: f64, score: f64) -> f64 {
        match (score + self.correlation.sqrt() * factor) / (1.0 - self.correlation).sqrt() {
            z if z < -12.0 => 0.0,
            z if z > 8.3 => 1.0,
            z => normal::cdf(z),
        }
    }

    /// A member's curve given the factor, as far as `reach`.
    fn curve(&self, factor: f64, member: &Scores, reach: f64) -> Curve {
        let within = member.partition_point(|corner| corner.0 <= reach) + 1;
        Curve::through(member.iter().take(within).map(|&(loss, score)| (loss, self.given(factor, score))))
    }

    fn enumerate(&self, members: &[Scores], mut budget: usize) -> Option<Atoms> {
        let mut outcomes = Vec::new();
        for &(factor, weight) in &self.nodes {
            let given = members.iter().map(|member| self.curve(factor, member, f64::INFINITY));
            outcomes.extend(enumerate(given, &mut budget)?.into_iter().map(|atom| (atom.0, atom.1 * weight)));
        }
        Some(outcomes)
    }

    /// Each loss is conditioned before it is shared between grid points. The other way round, every member would be
    /// rounded up together in a bad year.
    fn lattice(&self, members: &[Scores], grid: Grid, part: Part) -> Lattice {
        let mut average = vec![0.0; grid.points];
        for &(factor, weight) in &self.nodes {
            let given = members.iter().map(|member| Lattice::of(&self.curve(factor, member, grid.span()), grid, part));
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
    let scores = |term: &Term| {
        term.curve().thinned(2e-6).points().iter().map(|point| (point.loss, normal::quantile(point.chance))).collect()
    };
    let members: Vec<Scores> = terms.iter().map(scores).collect();
    let (discrete, budget) = listing(&terms);
    let atoms = factor.enumerate(&members, 2 * budget);
    if let Some(curve) = atoms.as_ref().filter(|_| discrete).cloned().map(Curve::of_atoms) {
        let known_to = if curve.reaches(tail.maximum()) > 1e-12 { 0.0 } else { 1e-13 };
        return Loss { mean, known_to, ..Loss::new(curve, tail) };
    }
    // Only a guide for choosing grids: the SD if pairs were correlated as their scores are.
    let variance = |sizes: &[(f64, f64)]| {
        let each = terms.iter().zip(sizes).map(|(term, size)| term.variance_with(*size));
        (1.0 - correlation) * each.clone().sum::<f64>() + correlation * each.map(f64::sqrt).sum::<f64>().powi(2)
    };
    let lattice = |grid, part, _| factor.lattice(&members, grid, part);
    let transforms = factor.nodes.len() * terms.len() * 2;
    Total {
        terms: &terms,
        variance: &variance,
        lattice: &lattice,
        any_loss,
        tail,
        atoms,
        detail: Detail::Fine,
        transforms,
    }
    .solve(mean, None)
}

/// The same sum on a few small grids, for one of many resamples. Only its mean is exact.
pub fn quick_sum(losses: &[Loss], correlation: f64) -> Loss {
    let factor = match correlation.min(0.99) {
        0.0 => Factor { correlation, nodes: vec![(0.0, 1.0)] },
        tie => Factor::over(tie, (-3.5, 4.5), (1.5 * ((1.0 - tie) / tie / losses.len() as f64).sqrt()).clamp(0.3, 1.0)),
    };
    let passing = |grid: Grid| {
        let scores =
            |loss: &Loss| Lattice::of(&loss.curve, grid, Part::Whole).passing().into_iter().map(normal::quantile);
        let members: Vec<Vec<f64>> = losses.iter().map(|loss| scores(loss).collect()).collect();
        let mut average = vec![0.0; grid.points];
        for &(value, weight) in &factor.nodes {
            let given =
                |scores: &Vec<f64>| Lattice::from_passing(scores.iter().map(|z| factor.given(value, *z)).collect());
            let sum = add_all(members.iter().map(given), grid).passing();
            average.iter_mut().zip(sum).for_each(|(average, chance)| *average += weight * chance);
        }
        average
    };

    // Finer grids are added below while most of the chance lies in the first steps of the last.
    let points = (16 * losses.len()).next_power_of_two().clamp(64, 256);
    let mut span = 1.05 * losses.iter().map(|loss| loss.curve.at_chance(1e-5)).sum::<f64>();
    let mut corners: Vec<(f64, f64)> = Vec::new();
    for _ in (0..5).filter(|_| losses.iter().any(|loss| loss.curve.passes(0.0) > 1e-5)) {
        let grid = Grid { step: span / points as f64, points };
        let chances = passing(grid);
        corners.retain(|corner| corner.0 > span);
        corners.splice(..0, (0..).zip(&chances).map(|(k, chance)| ((f64::from(k) + 0.5) * grid.step, *chance)));
        if chances[points / 16] > 0.1 * chances[0] {
            break;
        }
        span /= 8.0;
    }

    let start = corners.first().map(|first| (0.0, first.1));
    let curve = Curve::through(start.into_iter().chain(corners).chain(start.is_none().then_some((0.0, 0.0))));
    Loss { mean: losses.iter().map(|loss| loss.mean).sum(), ..Loss::bounded(curve) }
}
