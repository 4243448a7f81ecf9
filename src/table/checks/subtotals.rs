//! Rows that hold other rows of their year, or are held by one, under labels that change from year to year.

use super::totals::ROUNDING;
use crate::keys::{Answer, Result, quoted};
use crate::table::lexicon::vocabulary;
use crate::table::rows::filter::MOST_VALUES;
use crate::table::rows::groups::{Mark, mark_of};
use crate::table::{Table, role};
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

impl Table<'_> {
    /// `dates` marks the rows that a subtotal would be taken over.
    pub(crate) fn check_subtotals(&self, dates: &[Mark], losses: &[f64]) -> Result<()> {
        let Some(loss) = self.column(&role::LOSS).or(self.column(&role::MEAN)) else { return Ok(()) };
        if self.publisher.is_known() || self.is_separate(loss) {
            return Ok(());
        }
        let groups = groups(dates, losses);
        let words = self.spare_columns().take(80).chain(self.column(&role::EVENT));
        for column in words.filter(|column| !self.is_numeric(*column) && !self.is_settled(*column)) {
            let values = self.values(column, MOST_VALUES);
            let shares_date = |row: &usize| groups.get(&dates[*row]).is_some_and(|group| group.rows > 1);
            let holds_rest = |row: &usize| (2.0 + ROUNDING) * losses[*row] >= groups[&dates[*row]].sum;

            let wholes: Vec<&str> = values.iter().copied().filter(|value| vocabulary::labels_a_whole(value)).collect();
            let rows: Vec<usize> = self.rows_with(column, &wholes).filter(shares_date).filter(holds_rest).collect();
            if !rows.is_empty() {
                return self.ask_about_wholes(column, loss, &wholes, &rows);
            }
            let parts: Vec<&str> = values.into_iter().filter(|value| vocabulary::labels_a_detail(value)).collect();
            let rows: Vec<usize> = self.rows_with(column, &parts).collect();
            if (1..self.len()).contains(&rows.len()) {
                return self.ask_about_details(column, loss, &rows);
            }
        }

        let Some(rows) = summing_rows(&groups, losses) else { return Ok(()) };
        let (line, count) = (self.cells.line(self.rows[rows[0]] as usize), rows.len());
        let message = say!("subtotals-years-one-row", count, line);
        self.doubt(self.section.error("skip_rows", message).with_answers(self.skipping_or_counting(&rows, loss)))
    }

    fn rows_with(&self, column: usize, values: &[&str]) -> impl Iterator<Item = usize> {
        let marks: FxHashSet<Mark> = values.iter().map(|value| mark_of(value)).collect();
        let searched = if marks.is_empty() { 0 } else { self.len() };
        (0..searched).filter(move |row| marks.contains(&self.mark(self.rows[*row] as usize, column)))
    }

    fn skipping_or_counting(&self, rows: &[usize], loss: usize) -> Vec<Answer> {
        let rows: Vec<usize> = rows.iter().map(|row| self.rows[*row] as usize).collect();
        self.skipping(&rows)
            .into_iter()
            .chain([self.listing(say!("subtotals-count-every-row"), "separate", loss)])
            .collect()
    }

    fn ask_about_wholes(&self, column: usize, loss: usize, wholes: &[&str], rows: &[usize]) -> Result<()> {
        let (name, label) = (&self.header.names[column], quoted(self.cells.get(self.rows[rows[0]] as usize, column)));
        let mut answers = self.skipping_or_counting(rows, loss);
        answers.insert(0, self.section.answer(say!("subtotals-use-only-rows", label), &["where", name], wholes));
        let message = say!("subtotals-rows-such-under", label, name);
        self.doubt(self.section.error("where", message).with_answers(answers))
    }

    fn ask_about_details(&self, column: usize, loss: usize, rows: &[usize]) -> Result<()> {
        let (name, label) = (&self.header.names[column], self.cells.get(self.rows[rows[0]] as usize, column));
        let message = say!("subtotals-rows-such-under-seem", label, name);
        self.doubt(self.section.error("skip_rows", message).with_answers(self.skipping_or_counting(rows, loss)))
    }
}
