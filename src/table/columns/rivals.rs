//! Columns with as good a claim to hold the priced figure as the one whose header was recognised.

use crate::table::{Role, Table, role};
use crate::table::{Words, known};

/// A sum across the columns is sought among this many columns and rows.
const SUMMED: (usize, usize) = (30, 200);

/// Whether `total` is the sum of `parts` in every row, and of several in some.
fn adds_up(total: &[f64], parts: &[Vec<f64>]) -> bool {
    let row = |row: usize| parts.iter().map(move |part| part[row]);
    (0..total.len()).all(|at| (row(at).sum::<f64>() - total[at]).abs() <= 5e-3 * total[at].abs())
        && (0..total.len()).any(|at| row(at).filter(|figure| *figure > 0.0).count() > 1)
}

impl Table<'_> {
    pub(crate) fn rivals(&self, role: &Role, taken: usize) -> Vec<usize> {
        let is_reading = [role::INDEX.key, role::SPEED.key].contains(&role.key);
        let claims = |column: &usize| {
            if is_reading { self.rivals_reading(*column, taken) } else { self.rivals_loss(role, *column, taken) }
        };
        let totals = self.totals_over(taken);
        let claiming = self.spare_columns().filter(|column| claims(column) || totals.contains(column));
        claiming.filter(|column| self.could_measure(*column)).collect()
    }

    fn rivals_reading(&self, column: usize, taken: usize) -> bool {
        let is_side_figure = Words::of(&self.header.names[taken]).has(&known().side_figures);
        !self.header.words[taken].names_a_reading() || is_side_figure || self.header.words[column].names_a_reading()
    }

    fn rivals_loss(&self, role: &Role, column: usize, taken: usize) -> bool {
        let (keys, own, first) = (&self.header.keys, &self.header.words[column], &self.header.words[taken]);
        if first.names_adjusted_money() || self.publisher.is_known() {
            return false;
        }
        let is_other_name = role.is_named_by(&keys[column]) && !first.starts_with(&known().totals);
        let is_restated =
            own.names_money() && (own.names_adjusted_money() || own.names_a_price_year() || own.has(&known().revised));
        // A header that only holds a word for a loss may name a part of it.
        let may_be_whole = !role.is_named_by(&keys[taken])
            && (own.names_money() || own.has(&known().wider) || first.has(&known().parts))
            && !own.names_no_loss();
        is_other_name || is_restated || may_be_whole
    }

    /// The spare columns that are headed as a total, or are the sum of `part` and the columns beside it.
    pub(crate) fn totals_over(&self, part: usize) -> Vec<usize> {
        if self.publisher.is_known() {
            return Vec::new();
        }
        let is_figure = |column: &usize| self.is_numeric(*column) && !self.header.words[*column].names_no_measurement();
        let mut columns: Vec<usize> = self.spare_columns().filter(is_figure).take(SUMMED.0).chain([part]).collect();
        columns.sort_unstable();
        columns.dedup();
        let read = |column: &usize| self.first_figures(*column).take(SUMMED.1).map(Option::unwrap_or_default).collect();
        let figures: Vec<Vec<f64>> = columns.iter().map(read).collect();

        let own = columns.partition_point(|column| *column < part);
        let is_total = |at: &usize| {
            let mut runs = (0..=own).flat_map(|first| (own..columns.len()).map(move |last| first..=last));
            let is_headed = self.header.words[columns[*at]].names_a_total();
            (is_headed && !self.header.words[part].has(&known().totals))
                || runs.any(|run| !run.contains(at) && adds_up(&figures[*at], &figures[run]))
        };
        (0..columns.len()).filter(|at| *at != own).filter(is_total).map(|at| columns[at]).collect()
    }
}
