//! The rows that the scenario skips, and the answer that skips more.

use crate::keys::{Answer, Error, Result};
use crate::table::Table;
use crate::table::declared::MOST_SKIPPED;
use crate::table::source::shown::UNCALCULATED;
use crate::table::values::contents::{is_uncalculated, is_value};

impl Table<'_> {
    pub(crate) fn skipped_lines(&self) -> Vec<usize> {
        let mut lines = self.keys.skip_rows.clone();
        lines.sort_unstable();
        lines
    }

    /// The rows after the header that were taken for part of it, as a row of errors is taken for tags.
    pub(crate) fn under_header(&self) -> impl Iterator<Item = usize> {
        (0..self.header.body).filter(|row| self.cells.line(*row) > self.header.line)
    }

    /// Leaves out the rows under `skip_rows`.
    pub(crate) fn skip_rows(&mut self) -> Result<()> {
        let why = say!("damage-skipped-on-request");
        let lines = self.skipped_lines();
        if lines.is_empty() {
            return Ok(());
        }
        let (cells, first) = (self.cells.clone(), self.header.line + 1);
        let last = cells.line(cells.len() - 1);
        let is_stray = |line: &&usize| !(first..=last).contains(line) && !cells.hidden.rows.contains(**line);
        if let Some(line) = lines.iter().find(is_stray) {
            let message = say!("damage-row-cannot-skipped", line, first, last);
            return self.section.refuse("skip_rows", message);
        }

        let is_skipped = |row: usize| lines.binary_search(&cells.line(row)).is_ok();
        let taken_for_header: Vec<u32> =
            self.under_header().filter(|row| is_skipped(*row)).map(|row| row as u32).collect();
        self.rows.splice(..0, taken_for_header);
        self.leave_out(why, |table, index| is_skipped(table.rows[index] as usize));
        Ok(())
    }

    /// The years of the skipped rows that have one, and that the filter would have kept. Each comes with whether it
    /// is sure: in a row with too many cells, any of them may be out of place.
    pub(crate) fn skipped_years(&self) -> Vec<(i32, bool)> {
        let lines = self.skipped_lines();
        if lines.is_empty() {
            return Vec::new();
        }
        let is_skipped = |row: &u32| lines.binary_search(&self.cells.line(*row as usize)).is_ok();
        let mut other = self.clone();
        other.preview = std::rc::Rc::default();
        other.rows = (0..self.cells.len() as u32).collect();
        let kept = other.filter().map(|()| std::mem::take(&mut other.rows)).unwrap_or_default();

        let year = |row: u32| {
            other.rows = vec![row];
            let is_aligned = self.cells.row(row as usize).skip(self.header.names.len()).all(str::is_empty);
            Some((other.dates(false).ok()?.first()?.year, is_aligned))
        };
        kept.into_iter().filter(is_skipped).filter_map(year).collect()
    }

    /// Adds to `refusal` the answer that skips `rows` as well, unless they are most of a table.
    pub(crate) fn offer_to_skip(&self, refusal: Error, rows: &[usize]) -> Error {
        let are_few = rows.len() <= 20.max(self.len() / 2);
        refusal.with_answers(Vec::from_iter(self.skipping(rows).filter(|_| are_few)))
    }

    /// `rows` are rows of the cells, in order.
    pub(crate) fn skipping(&self, rows: &[usize]) -> Option<Answer> {
        let mut lines = self.skipped_lines();
        lines.extend(rows.iter().map(|row| self.cells.line(*row)));
        lines.sort_unstable();
        lines.dedup();
        if lines.len() > MOST_SKIPPED || self.rows.iter().all(|row| rows.binary_search(&(*row as usize)).is_ok()) {
            return None;
        }

        let label = match rows {
            [row] => say!("damage-leave-out-row", line = self.cells.line(*row)),
            _ => say!("damage-leave-out-all", count = rows.len()),
        };
        Some(self.section.answer(label, &["skip_rows"], lines))
    }

    /// Formulas without results leave a row that shows nothing.
    pub(crate) fn drop_uncalculated(&mut self) {
        let shows_nothing = |cell: &str| cell.is_empty() || is_uncalculated(cell) && !is_value(cell);
        if self.cells.holds_any([UNCALCULATED; 3]) {
            let why = say!("damage-holding-only-uncalculated");
            self.leave_out(why, |table, index| table.cells.row(table.rows[index] as usize).all(shows_nothing));
        }
    }
}
