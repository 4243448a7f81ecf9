//! A total on one grid, and the stretch of curve that it gives.

use super::lattice::{Grid, Lattice};

/// What a grid knows about the total's atoms.
pub(super) enum LevelAtoms {
    Unknown,
    /// The probability that is an atom at each point.
    OnGrid(Lattice),
    /// The chance of passing each point, without the atoms.
    Removed(Vec<f64>),
}

pub(super) struct Level {
    pub grid: Grid,
    pub passing: Vec<f64>,
    pub atoms: LevelAtoms,
    /// Nothing was shared between points, so no finer grid is needed.
    pub exact: bool,
    pub too_coarse: bool,
}

impl Level {
    pub fn beyond(&self) -> f64 {
        self.passing[self.grid.points - 1]
    }

    pub fn passes(&self, loss: f64) -> f64 {
        self.passing[((loss / self.grid.step) as usize).min(self.grid.points - 1)]
    }

    /// The chance of passing a grid point is the curve's height half a step on. A known atom is a drop at the point.
    pub fn corners(&self, from: f64, any_loss: f64) -> Vec<(f64, f64)> {
        let passing = if let LevelAtoms::Removed(rest) = &self.atoms { rest } else { &self.passing };
        let mut corners = Vec::with_capacity(self.grid.points);
        for index in (from / self.grid.step).round() as usize..self.grid.points {
            let loss = index as f64 * self.grid.step;
            let atom = if let LevelAtoms::OnGrid(atoms) = &self.atoms { atoms.0[index] } else { 0.0 };
            if index > 0 && atom > 1e-13 * any_loss {
                let middle = (passing[index - 1] + passing[index]) / 2.0;
                corners.extend([(loss, middle + atom / 2.0), (loss, middle - atom / 2.0)]);
            }
            if !self.exact {
                corners.push((loss + self.grid.step / 2.0, passing[index]));
            }
        }
        corners
    }
}
