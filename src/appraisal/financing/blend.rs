//! The cheapest weighted average of some candidates that stays within a few limits, by the simplex method.

pub const LIMITS: usize = 6;
/// One for each limit, and a last that makes the weights add up to one.
const ROWS: usize = LIMITS + 1;
const MOST_PIVOTS: usize = 200;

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
    weights: Vector,
    duals: Vector,
}

/// The x for which `rows` x = `right`, by elimination with partial pivoting.
fn solve(mut rows: [Vector; ROWS], mut right: Vector) -> Option<Vector> {
    for at in 0..ROWS {
        let pivot = (at..ROWS).max_by(|a, b| rows[*a][at].abs().total_cmp(&rows[*b][at].abs()))?;
        rows.swap(at, pivot);
        right.swap(at, pivot);
        let lead = rows[at];
        for row in (0..ROWS).filter(|row| *row != at) {
            let factor = rows[row][at] / lead[at];
            if factor != 0.0 {
                rows[row].iter_mut().zip(lead).for_each(|(cell, above)| *cell -= factor * above);
                right[row] -= factor * right[at];
            }
        }
    }
    let answer: Vector = std::array::from_fn(|at| right[at] / rows[at][at]);
    answer.iter().all(|value| value.is_finite()).then_some(answer)
}

fn column(candidate: Candidate) -> (f64, Vector) {
    (candidate.cost, std::array::from_fn(|row| candidate.uses.get(row).copied().unwrap_or(1.0)))
}

impl Blend {
    /// `first` must be within every limit.
    pub fn new(first: Candidate) -> Self {
        let slack = |limit: usize| (0.0, std::array::from_fn(|row| f64::from(u8::from(row == limit))));
        Self {
            columns: (0..LIMITS).map(slack).chain([column(first)]).collect(),
            basis: std::array::from_fn(|row| row),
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
        column.iter().zip(self.duals).map(|(used, dual)| used * dual).sum::<f64>() - cost
    }

    /// Adds a candidate and blends again. False if it could not lower the cost by more than `tolerance`.
    pub fn improve(&mut self, candidate: Candidate, tolerance: f64) -> bool {
        self.columns.push(column(candidate));
        let before = self.basis;
        for _ in 0..MOST_PIVOTS {
            let outside = (0..self.columns.len()).filter(|column| !self.basis.contains(column));
            let best = outside.map(|at| (at, self.saving(&self.columns[at]))).max_by(|a, b| a.1.total_cmp(&b.1));
            if best.filter(|(_, saving)| *saving > tolerance).and_then(|(entering, _)| self.pivot(entering)).is_none() {
                break;
            }
        }
        self.basis != before
    }

    fn matrix(&self, basis: [usize; ROWS]) -> [Vector; ROWS] {
        std::array::from_fn(|row| basis.map(|column| self.columns[column].1[row]))
    }

    /// Each step solves afresh, so that rounding does not build up among candidates that are nearly alike.
    fn pivot(&mut self, entering: usize) -> Option<()> {
        let direction = solve(self.matrix(self.basis), self.columns[entering].1)?;
        let room = |row: &usize| (self.weights[*row].max(0.0) + 1e-14) / direction[*row];
        let leaving = (0..ROWS).filter(|row| direction[*row] > 1e-11).min_by(|a, b| room(a).total_cmp(&room(b)))?;

        let mut basis = self.basis;
        basis[leaving] = entering;
        let weights = solve(self.matrix(basis), [1.0; ROWS])?;
        let duals = solve(basis.map(|column| self.columns[column].1), basis.map(|column| self.columns[column].0))?;
        (self.basis, self.weights, self.duals) = (basis, weights, duals);
        Some(())
    }
}
