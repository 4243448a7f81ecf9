//! Rows that an unquoted separator has given too many cells.

use crate::keys::{Result, quoted};
use crate::table::Table;
use crate::table::values::contents::is_value;

impl Table<'_> {
    /// Whether this cell and the one before it could be the halves of an unquoted 1,200.
    fn ends_a_number(&self, row: usize, column: usize) -> bool {
        let digits = |text: &str, fewest: usize| {
            (fewest..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
        };
        let (before, own) = (self.cells.raw(row, column - 1), self.cells.raw(row, column));
        self.cells.separator == b','
            && digits(own.split('.').next().unwrap_or_default(), 3)
            && digits(before.trim_start_matches(|c: char| !c.is_ascii_digit()), 1)
    }

    pub(crate) fn check_widths(&self) -> Result<()> {
        let (cells, width) = (&self.cells, self.header.names.len());
        let rows = || self.rows.iter().map(|row| *row as usize);
        let some_fit = rows().any(|row| cells.width(row) == width);
        // The row may have been pushed along only into columns that are empty.
        let is_pushed = |row: usize| some_fit && (1..width).any(|column| self.ends_a_number(row, column));
        let overruns = |row: &usize| {
            cells.width(*row) > width && (cells.row(*row).skip(width).any(|cell| !cell.is_empty()) || is_pushed(*row))
        };
        let too_wide: Vec<usize> = rows().filter(overruns).collect();
        if let Some(&row) = too_wide.first() {
            let (line, count) = (cells.line(row), cells.width(row));
            let refusal = self.error(say!("widths-row-cells-but", line, count, width));
            return Err(self.offer_to_skip(refusal, &too_wide));
        }
        // Where rows stop short of the header, the sign is a column whose only numbers are such halves.
        let shortest = rows().map(|row| cells.width(row)).min().unwrap_or(width);
        for column in shortest.max(1)..width {
            let mut numbers = rows().filter(|row| cells.width(*row) > column && is_value(cells.get(*row, column)));
            let first = numbers.next().filter(|row| self.ends_a_number(*row, column));
            if let Some(row) = first.filter(|_| numbers.all(|row| self.ends_a_number(row, column))) {
                return Err(self.error(say!(
                    "widths-row-could-one",
                    row = cells.line(row),
                    column = quoted(&format!("{},{}", cells.get(row, column - 1), cells.get(row, column)))
                )));
            }
        }
        Ok(())
    }
}
