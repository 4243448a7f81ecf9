//! Finding the header row, and what lies above and below it.

use super::date::{Date, Reading};
use super::number::{Decimal, spelled};
use super::{Cells, money, role, wide};

const SEARCHED_ROWS: usize = 60;

/// A header in lower case, letters and digits only.
pub(super) fn plain(header: &str) -> String {
    header.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// As `plain`, without what is in brackets.
pub(super) fn key(header: &str) -> String {
    plain(header.split(['(', '[']).next().unwrap_or_default())
}

/// Whether a cell is a number or a date, on some reading.
pub(super) fn is_value(cell: &str) -> bool {
    let is_date = |day_first| Date::parse(cell, Reading { day_first, century_from: Some(1950) }).is_some();
    cell.bytes().any(|byte| byte.is_ascii_digit())
        && (spelled(cell, Decimal::Point).is_some()
            || spelled(cell, Decimal::Comma).is_some()
            || is_date(true)
            || is_date(false))
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    pub names: Vec<String>,
    /// The header's line in the file; 0 if there is no header.
    pub line: usize,
    pub titles: Vec<String>,
    /// The cells just above the names, where that row labels columns and is no title.
    pub above: Vec<String>,
    /// The first row after the header.
    pub body: usize,
}

/// The row of words that best looks like a header, if it comes before the figures.
fn guess(cells: &Cells) -> Option<usize> {
    let rows = 0..cells.len().min(SEARCHED_ROWS);
    let filled = |row: usize| cells.row(row).filter(|cell| !cell.is_empty()).count();
    let known = |row: usize| {
        cells
            .row(row)
            .map(key)
            .filter(|name| role::TELLING.iter().any(|role| role.names.contains(&name.as_str())))
            .count()
    };
    let has_values = |row: usize| cells.row(row).any(is_value);
    // A known header with two rows of figures under it starts the table, whatever may follow.
    let starts_table = |row: &usize| {
        !has_values(*row) && known(*row) >= 2 && (row + 1..row + 3).all(|next| next < cells.len() && has_values(next))
    };
    let rows = 0..rows.clone().find(starts_table).map_or(rows.end, |row| row + 3);
    let widest = rows.clone().filter(|row| has_values(*row)).map(filled).max().unwrap_or(0);
    let score = |row: usize| (filled(row) > 0 && !has_values(row)).then(|| filled(row) + 10 * known(row));
    // A lone title over a table with no header is too narrow to be taken for one.
    let candidates = rows.filter(|row| score(*row).is_some() && (known(*row) > 0 || 2 * filled(*row) > widest));
    let mut best = candidates.rev().max_by_key(|row| score(*row))?;
    while best + 2 < cells.len() && score(best + 1) == score(best) && known(best) == 0 {
        best += 1;
    }
    let figures_above = (0..best).filter(|row| has_values(*row) && filled(*row) >= filled(best)).count();
    (figures_above < 2 || known(best) > 0).then_some(best)
}

impl Header {
    /// `line` is the user's choice, with 0 for no header. `None` if no row has that line.
    pub fn find(cells: &Cells, line: Option<usize>) -> Option<Self> {
        let row = match line {
            None => guess(cells),
            Some(0) => None,
            Some(line) => Some((0..cells.len()).find(|row| cells.line(*row) == line)?),
        };
        let width = row.map_or_else(
            || (0..cells.len().min(SEARCHED_ROWS)).map(|row| cells.width(row)).max().unwrap_or(0),
            |row| cells.width(row),
        );
        let mut names: Vec<String> =
            (0..width).map(|column| row.map_or("", |row| cells.get(row, column)).to_owned()).collect();
        let mut body = row.map_or(0, |row| row + 1);
        // A second line of units, or of the humanitarian exchange language's tags, belongs to the header.
        if row.is_some() && body + 1 < cells.len() {
            let mut filled = cells.row(body).filter(|cell| !cell.is_empty());
            let tags = filled.clone().count() > 1 && filled.clone().all(|cell| cell.starts_with('#'));
            let is_unit = |cell: &str| {
                money::size_in_header(cell) != money::Said::Nothing
                    && !cell.starts_with(|c: char| matches!(c, '1'..='9'))
            };
            let units = !tags
                && filled.clone().any(is_unit)
                && filled.all(|cell| {
                    cell.len() < 25 && (!is_value(cell) || cell.trim_start_matches(['\'', '$', '(']).starts_with("000"))
                });
            for (name, unit) in names.iter_mut().zip(cells.row(body)).filter(|(_, unit)| units && !unit.is_empty()) {
                *name = format!("{name} ({unit})");
            }
            body += usize::from(tags || units);
        }
        for (column, name) in names.iter_mut().enumerate() {
            *name = if name.is_empty() {
                format!("Column {}", column + 1)
            } else {
                name.split_whitespace().collect::<Vec<_>>().join(" ")
            };
        }
        let labels = row.and_then(|row| row.checked_sub(1)).filter(|above| cells.get(*above, 0).is_empty());
        let above = labels.map(|above| cells.row(above).map(Into::into).collect()).unwrap_or_default();
        let titles = wide::titles(cells, labels.or(row).unwrap_or(0));
        Some(Self { names, line: row.map_or(0, |row| cells.line(row)), titles, above, body })
    }
}
