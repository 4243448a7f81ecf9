//! The cheapest weighted average of some candidates that stays within a few limits, by the simplex method.

use super::payer::Payer;

/// Each payer's size, and the premium.
pub const LIMITS: usize = Payer::ALL.len() + 1;
/// One for each limit, and a last that makes the weights add up to one.
const ROWS: usize = LIMITS + 1;
const MOST_PIVOTS: usize = 200;
/// Rounding builds up in the inverse among candidates that are nearly alike, so a second pass mends the first.
const PASSES: usize = 2;

type Vector = [f64; ROWS];

/// A candidate's cost, near 1 in size, and the share of each limit that it uses.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub cost: f64,
    pub uses: [f64; LIMITS],
}

pub struct Blend {
    /// Each limit's slack, then the candidates.
    columns: Vec<(f64, Vector)>,
    basis: [usize; ROWS],
    /// Of the basis, by rows.
    inverse: [Vector; ROWS],
    weights: Vector,
    duals: Vector,
    /// Its last improvement ran out of pivots.
    pub is_cut_short: bool,
}

#[inline]
fn dot(a: &Vector, b: &Vector) -> f64 {
    let mut sum = 0.0;
    for at in 0..ROWS {
        sum += a[at] * b[at];
    }
    sum
}

#[inline]
fn add(to: &mut Vector, factor: f64, vector: &Vector) {
    for at in 0..ROWS {
        to[at] += factor * vector[at];
    }
}

fn column(candidate: Candidate) -> (f64, Vector) {
    (candidate.cost, std::array::from_fn(|row| candidate.uses.get(row).copied().unwrap_or(1.0)))
}

impl Blend {
    /// `first` must be within every limit.
    pub fn new(first: Candidate) -> Self {
        let unit = |at: usize| -> Vector { std::array::from_fn(|row| f64::from(u8::from(row == at))) };
        let mut inverse: [Vector; ROWS] = std::array::from_fn(unit);
        inverse.iter_mut().zip(first.uses).for_each(|(row, used)| row[LIMITS] = -used);
        Self {
            columns: (0..LIMITS).map(|limit| (0.0, unit(limit))).chain([column(first)]).collect(),
            basis: std::array::from_fn(|row| row),
            inverse,
            is_cut_short: false,
            weights: std::array::from_fn(|row| first.uses.get(row).map_or(1.0, |used| 1.0 - used)),
            duals: std::array::from_fn(|row| if row == LIMITS { first.cost } else { 0.0 }),
        }
    }

    /// What the whole of each limit is worth at the margin.
    pub fn shadow_prices(&self) -> [f64; LIMITS] {
        std::array::from_fn(|limit| (-self.duals[limit]).max(0.0))
    }

    /// Each candidate in the blend, by its place in the order of adding, with its weight.
    pub fn weights(&self) -> impl Iterator<Item = (usize, f64)> {
        let each = self.basis.into_iter().zip(self.weights).filter(|(_, weight)| *weight > 0.0);
        each.filter_map(|(column, weight)| Some((column.checked_sub(LIMITS)?, weight)))
    }

    fn saving(&self, (cost, column): &(f64, Vector)) -> f64 {
        dot(column, &self.duals) - cost
    }

    pub fn offer(&mut self, candidate: Candidate) {
        self.columns.push(column(candidate));
    }

    /// Blends again. False if no candidate could lower the cost by more than `tolerance`.
    pub fn improve(&mut self, tolerance: f64) -> bool {
        let before = self.basis;
        self.is_cut_short = true;
        for _ in 0..MOST_PIVOTS {
            let mut best = (None, tolerance);
            for (at, column) in self.columns.iter().enumerate() {
                let saving = self.saving(column);
                if saving > best.1 && !self.basis.contains(&at) {
                    best = (Some(at), saving);
                }
            }
            if best.0.and_then(|entering| self.pivot(entering)).is_none() {
                self.is_cut_short = false;
                break;
            }
        }
        self.basis != before
    }

    fn pivot(&mut self, entering: usize) -> Option<()> {
        let direction = self.solved(&self.columns[entering].1);
        let room = |row: &usize| (self.weights[*row].max(0.0) + 1e-14) / direction[*row];
        let leaving = (0..ROWS).filter(|row| direction[*row] > 1e-9).min_by(|a, b| room(a).total_cmp(&room(b)))?;

        let lead = self.inverse[leaving].map(|cell| cell / direction[leaving]);
        self.inverse.iter_mut().zip(direction).for_each(|(row, along)| add(row, -along, &lead));
        (self.inverse[leaving], self.basis[leaving]) = (lead, entering);

        self.weights = self.solved(&[1.0; ROWS]);
        for _ in 0..PASSES {
            let errors = self.basis.map(|column| self.saving(&self.columns[column]));
            self.inverse.iter().zip(errors).for_each(|(row, error)| add(&mut self.duals, -error, row));
        }
        Some(())
    }

    /// The weights with which the basis makes `target`.
    fn solved(&self, target: &Vector) -> Vector {
        let (mut weights, mut missing) = ([0.0; ROWS], *target);
        for _ in 0..PASSES {
            let steps = self.inverse.each_ref().map(|row| dot(row, &missing));
            add(&mut weights, 1.0, &steps);
            self.basis.iter().zip(steps).for_each(|(column, step)| add(&mut missing, -step, &self.columns[*column].1));
        }
        weights
    }
}
