//! Rows that a spreadsheet's errors or uncalculated formulas have spoiled, and the key that skips them.

use crate::keys::{Answer, Error, Result, quoted};
use crate::table::declared::MOST_SKIPPED;
use crate::table::source::shown::UNCALCULATED;
use crate::table::values::contents::{is_spoiled, is_uncalculated, is_value};
use crate::table::{Table, is_summary};

impl Table<'_> {
    fn skipped_lines(&self) -> Vec<usize> {
        let mut lines = self.keys.skip_rows.clone();
        lines.sort_unstable();
        lines
    }

    /// The rows after the header that were taken for part of it, as a row of errors is taken for tags.
    fn under_header(&self) -> impl Iterator<Item = usize> {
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
        other.preview = std::rc::Rc::new(self.preview.borrow().clone().into());
        other.rows = (0..self.cells.len() as u32).collect();
        let kept = other.filter().map(|()| std::mem::take(&mut other.rows)).unwrap_or_default();

        let year = |row: u32| {
            other.rows = vec![row];
            let is_aligned = self.cells.row(row as usize).skip(self.header.names.len()).all(str::is_empty);
            Some((other.dates(false).ok()?.first()?.year, is_aligned))
        };
        kept.into_iter().filter(is_skipped).filter_map(year).collect()
    }

    /// Adds to `refusal` the answer that skips `rows` as well, unless that would leave no table.
    pub(crate) fn offer_to_skip(&self, refusal: Error, rows: &[usize]) -> Error {
        refusal.with_answers(Vec::from_iter(self.skipping(rows)))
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

    /// Whether a row has no sound figure left, and so could pass for a note. A row of totals is not wanted anyway.
    fn is_spoiled_throughout(&self, row: usize) -> bool {
        !self.cells.row(row).any(|cell| is_summary(cell) || is_value(cell) && !is_spoiled(cell))
    }

    /// The row and column of the first cell that matters in each spoiled row.
    fn spoiled_cells(&self) -> Result<Vec<(usize, usize)>> {
        let filters = self.keys.r#where.clone();
        let filtering: Vec<usize> =
            filters.keys().filter_map(|name| self.named_column(&filters, name, name).ok()).collect();
        let mut in_use: Vec<usize> = self.roles.iter().map(|(_, column)| *column).collect();
        in_use.sort_unstable();
        let (skipped, unfiltered) = (self.skipped_lines(), self.unfiltered().rows);

        let spoiled_column = |row: usize| {
            let among =
                |columns: &[usize]| columns.iter().copied().find(|column| is_spoiled(self.cells.get(row, *column)));
            match () {
                () if self.rows.binary_search(&(row as u32)).is_ok() => among(&in_use),
                // An error where the filter looks may hide a row that it would have kept.
                () if unfiltered.binary_search(&(row as u32)).is_ok() => among(&filtering),
                () if skipped.binary_search(&self.cells.line(row)).is_ok() => None,
                () => among(&in_use).filter(|_| self.is_spoiled_throughout(row)),
            }
        };
        let rows = self.under_header().chain(self.header.body..self.cells.len());
        Ok(rows.filter_map(|row| Some((row, spoiled_column(row)?))).collect())
    }

    fn spoiled_cell_error(&self, row: usize, column: usize) -> Error {
        let (line, cell) = (self.cells.line(row), self.cells.get(row, column));
        let heading = quoted(self.header.names.get(column).map_or("", String::as_str));
        self.error(if is_uncalculated(cell) {
            say!("damage-row-column-formula", line, heading)
        } else {
            say!("damage-row-column-spreadsheet", line, heading, error = quoted(cell))
        })
    }

    /// Refuses a row that is spoiled in a column in use, or throughout.
    pub(crate) fn check_damage(&mut self) -> Result<()> {
        if !self.cells.holds_any(["#", "Err", UNCALCULATED]) {
            return Ok(());
        }
        let spoiled = self.spoiled_cells()?;
        if let Some(&(row, column)) = spoiled.first() {
            let rows: Vec<usize> = spoiled.iter().map(|(row, _)| *row).collect();
            self.doubt(self.offer_to_skip(self.spoiled_cell_error(row, column), &rows))?;
        }

        // Formulas without results leave a row that shows nothing.
        self.leave_out(say!("damage-holding-only-uncalculated"), |table, index| {
            let shows_nothing = |cell: &str| cell.is_empty() || is_uncalculated(cell) && !is_value(cell);
            table.cells.row(table.rows[index] as usize).all(shows_nothing)
        });
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::table::values::contents::is_error;

    #[test]
    fn errors_are_told_from_tags_and_labels() {
        for cell in ["#REF!", "#N/A", "#¡DIV/0!", "#¿NOMBRE?", "#VALEUR !", "#BEZUG!", "#NV", "Err:502", "########"] {
            assert!(is_error(cell), "{cell}");
        }
        for cell in ["#value", "#date+year", "# NAME", "#1", "#", "###", "REF", "Err: none"] {
            assert!(!is_error(cell), "{cell}");
        }
    }
}
