//! Rows that hold other rows of their year, or are held by one, under labels that change from year to year.

use super::{Question, Rows, doubt};
use crate::keys::{Answer, quoted};
use crate::table::layout::subtotals::ROUNDING;
use crate::table::rows::filter::MOST_VALUES;
use crate::table::rows::groups::{Mark, mark_of};
use crate::table::{Table, role};
use crate::table::{Words, is_summary, known};
use rustc_hash::{FxHashMap, FxHashSet};

/// The rows of one date that have a loss.
struct Group {
    ends: [usize; 2],
    rows: usize,
    sum: f64,
}

fn groups(dates: &[Mark], losses: &[f64]) -> FxHashMap<Mark, Group> {
    let mut groups = FxHashMap::default();
    for row in (0..losses.len()).filter(|row| losses[*row] > 0.0) {
        let group = groups.entry(dates[row]).or_insert(Group { ends: [row; 2], rows: 0, sum: 0.0 });
        (group.ends[1], group.rows, group.sum) = (row, group.rows + 1, group.sum + losses[row]);
    }
    groups
}

/// The last rows of the groups, or the first, if in most groups they are the sum of the rest.
fn summing_rows(groups: &FxHashMap<Mark, Group>, losses: &[f64]) -> Option<Vec<usize>> {
    let shared = || groups.values().filter(|group| group.rows > 1);
    [1, 0].into_iter().find_map(|end| {
        let own = |group: &Group| losses[group.ends[end]];
        let summed: Vec<&Group> =
            shared().filter(|group| (group.sum - 2.0 * own(group)).abs() <= ROUNDING * own(group)).collect();
        let is_usual = summed.len() >= 2 && 2 * summed.len() > shared().count();
        let mut rows: Vec<usize> = summed.iter().map(|group| group.ends[end]).collect();
        rows.sort_unstable();
        (is_usual && summed.iter().any(|group| group.rows > 2)).then_some(rows)
    })
}

pub fn subtotals(table: &Table, &Rows { occasions: dates, losses, .. }: &Rows) -> Option<Question> {
    let loss = table.column(&role::LOSS).or(table.column(&role::MEAN))?;
    if table.publisher.is_known() || table.is_separate(loss) {
        return None;
    }
    let groups = groups(dates, losses);
    let words = table.spare_columns().take(80).chain(table.column(&role::EVENT));
    for column in words.filter(|column| !table.is_numeric(*column) && !table.is_settled(*column)) {
        let values = table.values(column, MOST_VALUES);
        let shares_date = |row: &usize| groups.get(&dates[*row]).is_some_and(|group| group.rows > 1);
        let holds_rest = |row: &usize| (2.0 + ROUNDING) * losses[*row] >= groups[&dates[*row]].sum;

        let wholes: Vec<&str> = values.iter().copied().filter(|value| Words::of(value).labels_a_whole()).collect();
        let rows: Vec<usize> = rows_with(table, column, &wholes)
            .filter(shares_date)
            .filter(|row| holds_rest(row) || is_summary(table.cells.get(table.rows[*row] as usize, column)))
            .collect();
        if !rows.is_empty() {
            return ask_about_wholes(table, column, loss, &wholes, &rows);
        }
        let parts: Vec<&str> =
            values.into_iter().filter(|value| Words::of(value).starts_with(&known().details)).collect();
        let rows: Vec<usize> = rows_with(table, column, &parts).collect();
        if (1..table.len()).contains(&rows.len()) {
            return ask_about_details(table, column, loss, &rows);
        }
    }

    let rows = summing_rows(&groups, losses)?;
    let (line, count) = (table.cells.line(table.rows[rows[0]] as usize), rows.len());
    let message = say!("subtotals-years-one-row", count, line);
    doubt(table.section.error("skip_rows", message).with_answers(skipping_or_counting(table, &rows, loss)))
}

fn rows_with(table: &Table, column: usize, values: &[&str]) -> impl Iterator<Item = usize> {
    let marks: FxHashSet<Mark> = values.iter().map(|value| mark_of(value)).collect();
    let searched = if marks.is_empty() { 0 } else { table.len() };
    (0..searched).filter(move |row| marks.contains(&table.mark(table.rows[*row] as usize, column)))
}

fn skipping_or_counting(table: &Table, rows: &[usize], loss: usize) -> Vec<Answer> {
    let rows: Vec<usize> = rows.iter().map(|row| table.rows[*row] as usize).collect();
    table
        .skipping(&rows)
        .into_iter()
        .chain([table.listing(say!("subtotals-count-every-row"), "separate", loss)])
        .collect()
}

fn ask_about_wholes(table: &Table, column: usize, loss: usize, wholes: &[&str], rows: &[usize]) -> Option<Question> {
    let (name, label) = (&table.header.names[column], quoted(table.cells.get(table.rows[rows[0]] as usize, column)));
    let mut answers = skipping_or_counting(table, rows, loss);
    answers.insert(0, table.section.answer(say!("subtotals-use-only-rows", label), &["where", name], wholes));
    let message = say!("subtotals-rows-such-under", label, name);
    doubt(table.section.error("where", message).with_answers(answers))
}

fn ask_about_details(table: &Table, column: usize, loss: usize, rows: &[usize]) -> Option<Question> {
    let (name, label) = (&table.header.names[column], table.cells.get(table.rows[rows[0]] as usize, column));
    let message = say!("subtotals-rows-such-under-seem", label, name);
    doubt(table.section.error("skip_rows", message).with_answers(skipping_or_counting(table, rows, loss)))
}
