//! Rows that come again: whole, under one event's id, or once for each value of some column.

use super::{Question, Rows, doubt};
use crate::keys::{Error, quoted};
use crate::table::rows::groups::{Mark, joined, leaders, repeats};
use crate::table::{Table, role};
use rustc_hash::FxHashMap;

/// A column with more values than this is taken to hold neither views nor parts, unless an event's id repeats.
const MOST_VIEWS: usize = 300;

/// Rows that are the same in every cell. Without a full date or a description, that may be chance.
pub fn copies(table: &Table, &Rows { dated, losses, .. }: &Rows) -> Option<Question> {
    let loss = table.column(&role::LOSS).filter(|column| !table.is_separate(*column) && !table.has(&role::PERIOD))?;
    let describes =
        |column: usize| !table.is_numeric(column) && 2 * table.values(column, 100).len() > table.len().min(100);
    let is_described = || !table.prose.is_empty() || table.spare_columns().take(80).any(describes);
    let is_telling = table.has(&role::DATE) || table.has(&role::YEAR) && is_described();
    let marks: Vec<Mark> =
        dated.iter().zip(losses).filter(|_| is_telling).map(|(date, loss)| joined(*date, loss.to_bits())).collect();
    let (alike, mut firsts) = (leaders(&marks), FxHashMap::default());
    let mut is_shared = vec![false; alike.len()];
    (0..alike.len())
        .filter(|row| alike[*row] as usize != *row)
        .for_each(|row| (is_shared[row], is_shared[alike[row] as usize]) = (true, true));

    let whole = |row: usize| {
        (0..table.header.names.len()).fold(0, |mark, column| joined(mark, table.mark(table.rows[row] as usize, column)))
    };
    let with_first = (0..alike.len())
        .filter(|row| is_shared[*row] && losses[*row] > 0.0)
        .map(|row| (row, *firsts.entry(whole(row)).or_insert(row)));
    let copies: Vec<(usize, usize)> = with_first.filter(|(row, first)| row != first).collect();
    let (second, first) = copies.first().map(|(row, first)| (table.line(*row), table.line(*first)))?;
    let rows: Vec<usize> = copies.iter().map(|(row, _)| table.rows[*row] as usize).collect();
    let answers =
        table.skipping(&rows).into_iter().chain([table.listing(say!("events-each-row-separate"), "separate", loss)]);
    doubt(
        table.error(say!("events-rows-are-copies", first, second, count = rows.len())).with_answers(answers.collect()),
    )
}

pub fn repeated(table: &Table, rows: &Rows) -> Option<Question> {
    match rows.repeated_id {
        _ if table.publisher.adds_parts => None,
        Some(id) => check_repeats(table, id, rows.identities),
        None => check_crossed(table, rows.dated),
    }
}

/// Asks about rows of one event that its parts do not tell apart.
fn check_repeats(table: &Table, id: usize, identities: &[Mark]) -> Option<Question> {
    let parts: Vec<usize> = (0..table.header.names.len()).filter(|column| table.is_parts(*column)).collect();
    let marks = parts.iter().fold(identities.to_vec(), |marks, column| table.refined(&marks, *column));
    let groups = leaders(&marks);
    let row = (0..table.len()).find(|row| groups[*row] as usize != *row)?;
    let event = quoted(table.cells.get(table.rows[row] as usize, id));
    let [first, second] = [groups[row] as usize, row].map(|index| table.cells.line(table.rows[index] as usize));

    if let Some(column) = table.telling_column(&marks, |column| column != id && !table.is_settled(column)) {
        let (name, values) = (quoted(&table.header.names[column]), table.some_values(column));
        let message = say!("events-event-rows-which", event, first, second, name, values);
        return doubt(ask_how_rows_combine(table, column, message));
    }
    // A simulated year may hold one event twice, but not most of its events.
    if !parts.is_empty() || (table.has(&role::PERIOD) && 3 * repeats(&groups) < table.len()) {
        return None;
    }
    let answers = vec![
        table.listing(say!("events-add-them-into"), "parts", id),
        table.listing(say!("events-each-row-separate"), "separate", id),
    ];
    let message = say!("events-event-rows-column", event, first, second);
    doubt(table.section.error("parts", message).with_answers(answers))
}

/// Asks about a column under each of whose values the same dates come again.
fn check_crossed(table: &Table, dated: &[Mark]) -> Option<Question> {
    let labels = table.label_columns(MOST_VIEWS);
    let settled = labels.iter().filter(|column| table.is_settled(**column) || table.holds_perils(**column));
    let settled: Vec<usize> = settled.copied().collect();
    let marks = settled.iter().fold(dated.to_vec(), |marks, column| table.refined(&marks, *column));
    let column = labels.into_iter().find(|column| !settled.contains(column) && is_crossed(table, &marks, *column))?;
    let (name, values) = (quoted(&table.header.names[column]), table.some_values(column));
    let message = say!("events-same-years-events", name, values);
    doubt(ask_how_rows_combine(table, column, message))
}

/// Whether, on four in five dates, the column's two commonest values have equally many rows.
fn is_crossed(table: &Table, dated: &[Mark], column: usize) -> bool {
    let mut pairs: Vec<(Mark, Mark)> =
        dated.iter().zip(&table.rows).map(|(date, row)| (*date, table.mark(*row as usize, column))).collect();
    pairs.sort_unstable();
    let (mut dates, mut matched, mut values) = (0, 0, FxHashMap::<Mark, usize>::default());
    for date in pairs.chunk_by(|a, b| a.0 == b.0) {
        let mut counts: Vec<usize> = Vec::new();
        for same in date.chunk_by(|a, b| a.1 == b.1) {
            counts.push(same.len());
            *values.entry(same[0].1).or_default() += 1;
        }
        counts.sort_unstable();
        dates += 1;
        matched += usize::from(matches!(counts[..], [.., second, first] if first == second));
    }
    // Names and magnitudes differ within a date too, but do not come back on most of the others.
    let returning = values.values().filter(|seen| 5 * **seen >= 4 * dates).count();
    returning >= 2 && 5 * matched >= 4 * dates && (dates > 1 || 2 * values.len() <= table.len())
}

pub fn ask_how_rows_combine(table: &Table, column: usize, message: String) -> Error {
    let mut answers = vec![
        table.listing(say!("events-add-them-they"), "parts", column),
        table.listing(say!("events-count-them-all"), "separate", column),
    ];
    let choices = table.choices(column).into_iter();
    let only = choices.map(|choice| crate::keys::Answer { label: say!("events-only", label = choice.label), ..choice });
    let at = if table.values(column, 6).len() > 6 { answers.len() } else { 0 };
    answers.splice(at..at, only);
    table.section.error("where", message).with_answers(answers)
}
