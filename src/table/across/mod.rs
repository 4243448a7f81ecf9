//! Tables with return periods, years or months across their columns, turned into one row for each figure.

mod calendar;
mod periods;

use super::{Cells, Unreadable};

/// What a table had across its columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Across {
    Years,
    /// With the month in which each row starts, if its months run over New Year.
    Months(Option<u32>),
}

pub(super) fn lengthened(cells: Cells) -> Result<Cells, Unreadable> {
    if let Some(long) = calendar::lengthen(&cells) {
        return long;
    }
    periods::lengthen(&cells).map_or(Ok(cells), |long| Cells::read(&long))
}
