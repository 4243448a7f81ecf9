//! Which rows are one event. Rows that could be views of one loss, or its parts, are never added without asking.

use super::groups::{Mark, joined, leaders, mark_of, repeats};
use crate::keys::{Error, Result, quoted};
use crate::table::checks::{self, Rows};
use crate::table::{Date, known};
use crate::table::{Table, role};
use rustc_hash::FxHashMap;

/// The events that a table's rows make up.
pub struct Events {
    /// For each row, the first row of its event. `None` if each row is an event.
    leaders: Option<Vec<u32>>,
    rows: usize,
}

impl Events {
    /// The first row of each event.
    pub fn first_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.rows).filter(|row| self.first_of(*row) == *row)
    }

    #[inline(always)]
    pub fn first_of(&self, row: usize) -> usize {
        self.leaders.as_ref().map_or(row, |leaders| leaders[row] as usize)
    }

    pub fn has_parts(&self) -> bool {
        self.leaders.is_some()
    }

    /// One value for each event, from those of its rows.
    pub fn gathered<T: Copy>(&self, mut values: Vec<T>, add: impl Fn(T, T) -> T) -> Vec<T> {
        if !self.has_parts() {
            return values;
        }
        for row in (0..self.rows).filter(|row| self.first_of(*row) != *row) {
            values[self.first_of(row)] = add(values[self.first_of(row)], values[row]);
        }
        self.first_rows().map(|row| values[row]).collect()
    }
}

impl Table<'_> {
    /// `occasions` has a number for each row's year, or period and sample, and is all alike in a table without them.
    pub(crate) fn events(&self, occasions: &[u64], losses: &[f64]) -> Result<Events> {
        let dated = self.with_dates(occasions);
        let id = self.column(&role::EVENT).filter(|column| self.publisher.adds_parts || !self.holds_perils(*column));
        let id = id.or_else(|| self.unnamed_id(&dated));
        // Ids that only rise cannot repeat, and most long tables have them so.
        let is_in_order = |id: usize| self.publisher.event_id_length.is_none() && self.rises(id);
        let identities = if id.is_some_and(is_in_order) { None } else { Some(self.identities(&dated, id)) };
        let may_repeat = identities.is_some();
        let identities = identities.unwrap_or_else(|| (0..self.len() as Mark).collect());
        let has_parts = self.publisher.adds_parts || (0..self.header.names.len()).any(|column| self.is_parts(column));
        let groups = (may_repeat && (id.is_some() || has_parts)).then(|| leaders(&identities));
        let groups = groups.filter(|groups| repeats(groups) > 0);
        let rows = Rows {
            occasions,
            dated: &dated,
            identities: &identities,
            losses,
            repeated_id: id.filter(|_| groups.is_some()),
        };
        for check in checks::OF_EVENTS {
            self.raise((!self.awaits_rows() && !self.is_empty()).then(|| check(self, &rows)).flatten())?;
        }
        Ok(Events { leaders: groups.filter(|_| has_parts), rows: self.len() })
    }

    fn rises(&self, column: usize) -> bool {
        let mut last = f64::NEG_INFINITY;
        let rises = |batch: Vec<f64>| batch.into_iter().all(|number| std::mem::replace(&mut last, number) < number);
        self.cells.bare_numbers(&self.rows, column).all(rises)
    }

    /// Rows told apart by their dates are separate occurrences.
    fn with_dates(&self, occasions: &[u64]) -> Vec<Mark> {
        if self.publisher.adds_parts && !self.publisher.event_needs_date && self.has(&role::EVENT) {
            return occasions.to_vec();
        }
        let columns = self.spare_columns().take(80).filter(|column| self.holds_dates(*column));
        columns.chain(self.column(&role::DATE)).fold(occasions.to_vec(), |marks, column| self.refined(&marks, column))
    }

    /// A column of words under any header that names events: each of its names lies on one date, and another
    /// label tells apart the rows of one name.
    fn unnamed_id(&self, dated: &[Mark]) -> Option<usize> {
        let names_events = |column: &usize| {
            let mut dates: FxHashMap<Mark, Mark> = FxHashMap::default();
            let on_one_date = self.rows.iter().zip(dated).all(|(row, date)| {
                let is_named = !self.cells.get(*row as usize, *column).is_empty();
                is_named && *dates.entry(self.mark(*row as usize, *column)).or_insert(*date) == *date
            });
            let is_other_label = |other: usize| other != *column && !self.is_numeric(other);
            on_one_date
                && (2..self.len()).contains(&dates.len())
                && !self.holds_perils(*column)
                && self.telling_column(&self.refined(dated, *column), is_other_label).is_some()
        };
        let is_dated = dated.iter().any(|date| *date != dated[0]) && !self.publisher.is_known();
        let words = self.spare_columns().take(80).filter(|column| is_dated && !self.is_numeric(*column));
        words.filter(|column| !self.holds_dates(*column) && !self.is_parts(*column)).find(names_events)
    }

    fn identities(&self, dated: &[Mark], id: Option<usize>) -> Vec<Mark> {
        let identity = |(index, (row, date)): (usize, (&u32, &Mark)), id: usize, is_own: bool| {
            let (row, length) = (*row as usize, self.publisher.event_id_length);
            let mark = match length.and_then(|length| self.cells.get(row, id).get(..length)) {
                Some(start) => mark_of(start),
                None if is_own || self.cells.raw(row, id).is_empty() => index as Mark,
                None => self.mark(row, id),
            };
            joined(*date, mark)
        };
        let rows = || self.rows.iter().zip(dated).enumerate();
        let marks = match id.map(|id| (id, self.is_separate(id))) {
            Some((id, is_own)) => rows().map(|row| identity(row, id, is_own)).collect(),
            None if self.publisher.adds_parts => (0..self.len() as Mark).collect(),
            None => dated.to_vec(),
        };
        // Without ids, a flood and a storm of one date are still two events.
        let parts_apart = |column: &usize| {
            self.is_separate(*column) || (id.is_none() && !self.is_parts(*column) && self.holds_perils(*column))
        };
        let columns = self.label_columns(super::filter::MOST_VALUES).into_iter();
        columns.filter(parts_apart).fold(marks, |marks, column| self.refined(&marks, column))
    }

    /// Asks about a spare column that behaves as the spread of `loss` would.
    pub(crate) fn check_spread(&self, loss: &crate::table::Role) -> Result<()> {
        self.raise(checks::spread(self, loss))
    }

    /// Asks which station is meant, if a column is headed so, or if its few names tell apart all the rows of each day.
    pub(crate) fn choose_station(&self, dates: &[Date]) -> Result<()> {
        let days: Vec<Mark> = dates.iter().map(|date| date.day_number().into()).collect();
        let is_shared = 3 * repeats(&leaders(&days)) > days.len();
        let tells_apart =
            |column: usize| !self.is_numeric(column) && repeats(&leaders(&self.refined(&days, column))) == 0;
        let is_station =
            |column: &usize| self.header.words[*column].has(&known().series) || is_shared && tells_apart(*column);
        self.label_columns(100).into_iter().find(is_station).map_or(Ok(()), |column| Err(self.ask_series(column)))
    }

    /// Asks which series is meant, where several rows share each of `marks`. It returns if no column says.
    pub(crate) fn choose_series(&self, marks: &[u64]) -> Result<()> {
        self.telling_column(marks, |_| true).map_or(Ok(()), |column| Err(self.ask_series(column)))
    }

    fn ask_series(&self, column: usize) -> Error {
        let (name, values) = (&self.header.names[column], self.some_values(column));
        let mut answers = self.choices(column);
        let counts_from_one =
            (1..).zip(&answers).all(|(count, answer)| answer.value.as_str() == Some(&count.to_string()));
        if self.has(&role::INDEX) && counts_from_one && [2, 3, 6, 36, 72, 73].contains(&answers.len()) {
            let label = say!("events-they-count-parts");
            answers.push(self.section.answer(label, &["columns", role::STEP.key], name.as_str()));
        }
        let message = say!("events-table-series-each", name = quoted(name), values);
        self.section.error("where", message).with_answers(answers)
    }
}
