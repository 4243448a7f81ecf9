//! Rows that are labelled as totals, and that their figures or their place show to be so.

use crate::table::values::number::either_way;
use crate::table::{Table, Words, is_summary, known, role};
use rustc_hash::FxHashMap;

/// A total of rounded figures may miss their sum by this share.
pub const ROUNDING: f64 = 5e-3;

impl Table<'_> {
    fn summary_label(&self, row: u32, labels: &[usize]) -> Option<&str> {
        // "Average" further along a row may be a rating.
        let counts = |column: usize, cell: &str| column == 0 || Words::of(cell).has(&known().wholes) && cell.len() > 3;
        let cells = labels.iter().map(|column| (*column, self.cells.get(row as usize, *column)));
        cells.into_iter().find(|(column, cell)| is_summary(cell) && counts(*column, cell)).map(|found| found.1)
    }

    /// Leaves them out, unless the filter chose just those.
    pub(crate) fn drop_subtotals(&mut self) {
        let is_label =
            |column: &usize| !self.is_numeric(*column) && !self.publisher.views.contains(&self.header.keys[*column]);
        let labels: Vec<usize> = (0..self.header.names.len().min(50)).filter(is_label).collect();
        let labelled: Vec<usize> =
            (0..self.len()).filter(|at| self.summary_label(self.rows[*at], &labels).is_some()).collect();
        if !(1..self.len()).contains(&labelled.len()) {
            return;
        }

        let measure = [&role::LOSS, &role::MEAN, &role::PEOPLE].into_iter().find(|role| self.has(role));
        let dating = [&role::YEAR, &role::PERIOD, &role::DATE, &role::RETURN_PERIOD, &role::PROBABILITY]
            .into_iter()
            .find(|role| self.has(role));
        let figure = |at: usize| measure.and_then(|role| either_way(self.text(at, role)));
        let date = |at: usize| dating.map_or("", |role| self.text(at, role));
        let mut sums = FxHashMap::<&str, f64>::default();
        // The sum of the rows since the last labelled one, at each of those.
        let mut runs = vec![0.0];
        for at in 0..self.len() {
            if labelled.binary_search(&at).is_ok() {
                runs.push(0.0);
            } else {
                *sums.entry(date(at)).or_default() += figure(at).unwrap_or(0.0);
                runs.last_mut().into_iter().for_each(|run| *run += figure(at).unwrap_or(0.0));
            }
        }

        let is_total = |&(number, &at): &(usize, &usize)| {
            let (own, rest) = (figure(at).unwrap_or(0.0), sums.get(date(at)).copied().unwrap_or(0.0));
            let equals = |sum: f64| sum > 0.0 && (own - sum).abs() <= ROUNDING * own;
            let is_outcome =
                self.summary_label(self.rows[at], &labels).is_some_and(|label| Words::of(label).is(&known().outcomes));
            let is_apart = if dating.is_some() {
                !date(at).contains(|c: char| c.is_ascii_digit())
            } else {
                labelled.len() - number == self.len() - at
            };
            // A curve for all perils is no sum of theirs, and is one of the views.
            let is_curve = self.has(&role::RETURN_PERIOD) || self.has(&role::PROBABILITY);
            let holds_rest = rest > 0.0 && own >= rest || measure.is_some() && own == 0.0 || equals(runs[number]);
            is_apart || !is_curve && (equals(rest) || !is_outcome && (holds_rest || equals(runs.iter().sum())))
        };
        let totals: Vec<usize> = labelled.iter().enumerate().filter(is_total).map(|(_, at)| *at).collect();
        let why = if labelled.len() == 1 { say!("framing-holding-totals") } else { say!("framing-holding-subtotals") };
        self.leave_out(why, |_, at| totals.binary_search(&at).is_ok());
    }
}
