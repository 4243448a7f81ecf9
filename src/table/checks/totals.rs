//! Rows that are the sum of other rows, found by their figures and so in any language.

use super::{Question, Rows, doubt};
use crate::keys::quoted;
use crate::table::layout::subtotals::ROUNDING;
use crate::table::rows::filter::MOST_VALUES;
use crate::table::rows::groups::Mark;
use crate::table::{Table, role};
use rustc_hash::FxHashMap;

/// How one value of a column stands to the others, over the dates on which it has a loss.
#[derive(Default)]
struct Standing {
    /// One of its rows.
    row: usize,
    dates: usize,
    /// The dates on which it equals the others' sum, and those on which that is a sum of several.
    equal: usize,
    equal_to_several: usize,
}

pub fn totals(table: &Table, &Rows { dated, identities, losses, .. }: &Rows) -> Option<Question> {
    let dates = if dated.iter().all(|mark| *mark == dated[0]) { identities } else { dated };
    for column in table.label_columns(MOST_VALUES).into_iter().filter(|column| !table.is_settled(*column)) {
        if let Some(row) = total_under(table, column, dates, losses) {
            return ask_about_total(table, column, row);
        }
    }
    check_grand_total(table, dated, losses)
}

/// A row of the value whose losses are the sum of the other values' on nearly every date.
fn total_under(table: &Table, column: usize, dates: &[Mark], losses: &[f64]) -> Option<usize> {
    let with_loss = (0..table.len()).filter(|row| losses[*row] > 0.0);
    let mut rows: Vec<(Mark, Mark, usize)> =
        with_loss.map(|row| (dates[row], table.mark(table.rows[row] as usize, column), row)).collect();
    rows.sort_unstable();

    let sum = |rows: &[(Mark, Mark, usize)]| rows.iter().map(|row| losses[row.2]).sum::<f64>();
    let mut standings: FxHashMap<Mark, Standing> = FxHashMap::default();
    for date in rows.chunk_by(|a, b| a.0 == b.0) {
        let whole = sum(date);
        for own in date.chunk_by(|a, b| a.1 == b.1) {
            let standing = standings.entry(own[0].1).or_insert(Standing { row: own[0].2, ..Standing::default() });
            let is_equal = (whole - 2.0 * sum(own)).abs() <= ROUNDING * sum(own);
            standing.dates += 1;
            standing.equal += usize::from(is_equal);
            standing.equal_to_several += usize::from(is_equal && date.len() > own.len() + 1);
        }
    }
    let is_total = |standing: &&Standing| {
        standing.equal >= 2 && 5 * standing.equal >= 4 * standing.dates && standing.equal_to_several > 0
    };
    standings.values().filter(is_total).map(|standing| standing.row).min()
}

fn ask_about_total(table: &Table, column: usize, row: usize) -> Option<Question> {
    let (name, total) = (&table.header.names[column], table.cells.get(table.rows[row] as usize, column));
    let mut others = table.values(column, MOST_VALUES);
    others.retain(|value| !crate::table::same_value(value, total));
    let shown = quoted(total);
    let answers = vec![
        table.section.answer(say!("totals-leave-out", shown), &["where", name], others),
        table.section.answer(say!("totals-use-only", shown), &["where", name], total),
        table.listing(say!("totals-total-count-every"), "separate", column),
    ];
    let message = say!("totals-rows-under-sum", shown, name = quoted(name));
    doubt(table.section.error("where", message).with_answers(answers))
}

/// Asks about one row that is the sum of all the others.
fn check_grand_total(table: &Table, dated: &[Mark], losses: &[f64]) -> Option<Question> {
    let (whole, others) = (losses.iter().sum::<f64>(), losses.iter().filter(|loss| **loss > 0.0).count());
    let column = table.roles.iter().find(|(job, _)| ["loss", "mean"].contains(job)).map(|role| role.1)?;
    // A total has no year of its own.
    let is_dated = table.has(&role::YEAR) || table.has(&role::DATE);
    let has_own_date = |row: usize| is_dated && dated.iter().filter(|date| **date == dated[row]).count() == 1;
    let is_total =
        |row: &usize| (whole - 2.0 * losses[*row]).abs() <= ROUNDING / 5.0 * losses[*row] && !has_own_date(*row);
    // In a short table, a row may be the sum of the others by chance. A total comes last more often than first.
    let ends = [(0, 6), (table.len() - 1, 4)]
        .into_iter()
        .filter(|(_, fewest)| others >= *fewest && !table.is_separate(column));
    let row = ends.map(|(row, _)| row).find(is_total)?;

    let line = table.cells.line(table.rows[row] as usize);
    let mut skipped = table.keys.skip_rows.clone();
    skipped.push(line);
    let answers = vec![
        table.section.answer(say!("totals-total-leave-out"), &["skip_rows"], skipped),
        table.listing(say!("totals-loss-own"), "separate", column),
    ];
    let words = table.cells.row(table.rows[row] as usize).filter(|cell| !cell.is_empty()).take(3);
    let start = quoted(&words.collect::<Vec<_>>().join(", "));
    let message = say!("totals-row-which-starts", line, start);
    doubt(table.section.error("skip_rows", message).with_answers(answers))
}
