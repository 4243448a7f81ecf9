//! Rows that a spreadsheet's errors or uncalculated formulas have spoiled.

use super::Question;
use crate::keys::{Error, quoted};
use crate::table::source::shown::UNCALCULATED;
use crate::table::values::contents::{is_spoiled, is_uncalculated, is_value};
use crate::table::{Table, is_summary};

/// Whether a row has no sound figure left, and so could pass for a note. A row of totals is not wanted anyway.
fn is_spoiled_throughout(table: &Table, row: usize) -> bool {
    !table.cells.row(row).any(|cell| is_summary(cell) || is_value(cell) && !is_spoiled(cell))
}

/// The row and column of the first cell that matters in each spoiled row.
fn spoiled_cells(table: &Table) -> Vec<(usize, usize)> {
    let filters = table.keys.r#where.clone();
    let filtering: Vec<usize> =
        filters.keys().filter_map(|name| table.named_column(&filters, name, name).ok()).collect();
    let mut in_use: Vec<usize> = table.roles.iter().map(|(_, column)| *column).collect();
    in_use.sort_unstable();
    let (skipped, unfiltered) = (table.skipped_lines(), table.unfiltered().rows);

    let spoiled_column = |row: usize| {
        let among =
            |columns: &[usize]| columns.iter().copied().find(|column| is_spoiled(table.cells.get(row, *column)));
        match () {
            () if table.rows.binary_search(&(row as u32)).is_ok() => among(&in_use),
            // An error where the filter looks may hide a row that it would have kept.
            () if unfiltered.binary_search(&(row as u32)).is_ok() => among(&filtering),
            () if skipped.binary_search(&table.cells.line(row)).is_ok() => None,
            () => among(&in_use).filter(|_| is_spoiled_throughout(table, row)),
        }
    };
    let rows = table.under_header().chain(table.header.body..table.cells.len());
    rows.filter_map(|row| Some((row, spoiled_column(row)?))).collect()
}

fn spoiled_cell_error(table: &Table, row: usize, column: usize) -> Error {
    let (line, cell) = (table.cells.line(row), table.cells.get(row, column));
    let heading = quoted(table.header.names.get(column).map_or("", String::as_str));
    table.error(if is_uncalculated(cell) {
        say!("damage-row-column-formula", line, heading)
    } else {
        say!("damage-row-column-spreadsheet", line, heading, error = quoted(cell))
    })
}

/// A row that is spoiled in a column in use, or throughout.
pub fn damage(table: &Table) -> Option<Question> {
    let spoiled = table.cells.holds_any(["#", "Err", UNCALCULATED]).then(|| spoiled_cells(table))?;
    let (&(row, column), rows): (_, Vec<usize>) = (spoiled.first()?, spoiled.iter().map(|(row, _)| *row).collect());
    Some(Question::FirstDoubt(table.offer_to_skip(spoiled_cell_error(table, row, column), &rows)))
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
