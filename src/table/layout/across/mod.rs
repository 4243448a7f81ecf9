//! Tables with return periods, years or months across their columns, turned into one row for each figure.

mod calendar;
mod periods;

use super::header::searched_rows;
use crate::table::lexicon::{key, plain};
use crate::table::{Across, Cells, Unreadable};

/// Whether `name` is among the cells in which a header is sought.
pub(crate) fn has_heading(cells: &Cells, name: &str) -> bool {
    let name = plain(name);
    let is_header =
        |row: &usize| cells.across.is_none() || !cells.row(*row).any(crate::table::values::contents::is_value);
    searched_rows(cells)
        .filter(is_header)
        .any(|row| cells.row(row).any(|cell| plain(cell) == name || key(cell) == name))
}

pub(crate) fn lengthened(cells: Cells) -> Result<Cells, Unreadable> {
    if let Some(long) = calendar::lengthen(&cells) {
        return long;
    }
    periods::lengthen(&cells).map_or(Ok(cells), |long| Cells::read(&long))
}
