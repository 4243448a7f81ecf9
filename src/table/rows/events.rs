//! Which rows are one event. Rows that could be views of one loss, or its parts, are never added without asking.

use super::groups::{Mark, joined, leaders, mark_of, repeats};
use crate::keys::{Error, Result, quoted};
use crate::table::{Table, role};
use rustc_hash::FxHashMap;

/// A column with more values than this is taken to hold neither views nor parts, unless an event's id repeats.
const MOST_VIEWS: usize = 300;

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
        let doubts = || self.preview.borrow().doubts.len();
        let before = doubts();
        self.check_totals(if dated.iter().all(|mark| *mark == dated[0]) { &identities } else { &dated }, losses)?;
        // Where questions only warn, one fault is not told twice.
        if doubts() == before {
            self.check_subtotals(occasions, losses)?;
        }

        let has_parts = self.publisher.adds_parts || (0..self.header.names.len()).any(|column| self.is_parts(column));
        let groups = (may_repeat && (id.is_some() || has_parts)).then(|| leaders(&identities));
        let groups = groups.filter(|groups| repeats(groups) > 0);
        if !self.publisher.adds_parts {
            match (id, &groups) {
                (Some(id), Some(_)) => self.check_repeats(id, &identities)?,
                _ => self.check_crossed(&dated)?,
            }
        }
        if doubts() == before {
            self.check_named_views(&dated)?;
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

    /// Asks about rows of one event that its parts do not tell apart.
    fn check_repeats(&self, id: usize, identities: &[Mark]) -> Result<()> {
        let parts: Vec<usize> = (0..self.header.names.len()).filter(|column| self.is_parts(*column)).collect();
        let marks = parts.iter().fold(identities.to_vec(), |marks, column| self.refined(&marks, *column));
        let groups = leaders(&marks);
        let Some(row) = (0..self.len()).find(|row| groups[*row] as usize != *row) else { return Ok(()) };
        let event = quoted(self.cells.get(self.rows[row] as usize, id));
        let [first, second] = [groups[row] as usize, row].map(|index| self.cells.line(self.rows[index] as usize));

        if let Some(column) = self.telling_column(&marks, |column| column != id && !self.is_settled(column)) {
            let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
            let message = say!("events-event-rows-which", event, first, second, name, values);
            return self.doubt(self.ask_how_rows_combine(column, message));
        }
        // A simulated year may hold one event twice, but not most of its events.
        if !parts.is_empty() || (self.has(&role::PERIOD) && 3 * repeats(&groups) < self.len()) {
            return Ok(());
        }
        let answers = vec![
            self.listing(say!("events-add-them-into"), "parts", id),
            self.listing(say!("events-each-row-separate"), "separate", id),
        ];
        let message = say!("events-event-rows-column", event, first, second);
        self.doubt(self.section.error("parts", message).with_answers(answers))
    }

    /// Asks about a column under each of whose values the same dates come again.
    fn check_crossed(&self, dated: &[Mark]) -> Result<()> {
        let labels = self.label_columns(MOST_VIEWS);
        let settled = labels.iter().filter(|column| self.is_settled(**column) || self.holds_perils(**column));
        let settled: Vec<usize> = settled.copied().collect();
        let marks = settled.iter().fold(dated.to_vec(), |marks, column| self.refined(&marks, *column));
        let Some(column) =
            labels.into_iter().find(|column| !settled.contains(column) && self.is_crossed(&marks, *column))
        else {
            return Ok(());
        };
        let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
        let message = say!("events-same-years-events", name, values);
        self.doubt(self.ask_how_rows_combine(column, message))
    }

    /// Whether, on four in five dates, the column's two commonest values have equally many rows.
    fn is_crossed(&self, dated: &[Mark], column: usize) -> bool {
        let mut pairs: Vec<(Mark, Mark)> =
            dated.iter().zip(&self.rows).map(|(date, row)| (*date, self.mark(*row as usize, column))).collect();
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
        returning >= 2 && 5 * matched >= 4 * dates && (dates > 1 || 2 * values.len() <= self.len())
    }

    pub(crate) fn ask_how_rows_combine(&self, column: usize, message: String) -> Error {
        let mut answers = vec![
            self.listing(say!("events-add-them-they"), "parts", column),
            self.listing(say!("events-count-them-all"), "separate", column),
        ];
        let choices = self.choices(column).into_iter();
        let only =
            choices.map(|choice| crate::keys::Answer { label: say!("events-only", label = choice.label), ..choice });
        let at = if self.values(column, 6).len() > 6 { answers.len() } else { 0 };
        answers.splice(at..at, only);
        self.section.error("where", message).with_answers(answers)
    }

    /// Asks which series is meant, where several rows share each of `marks`. It returns if no column says.
    pub(crate) fn choose_series(&self, marks: &[u64]) -> Result<()> {
        let Some(column) = self.telling_column(marks, |_| true) else { return Ok(()) };
        let (name, values) = (&self.header.names[column], self.some_values(column));
        let mut answers = self.choices(column);
        let counts_from_one =
            (1..).zip(&answers).all(|(count, answer)| answer.value.as_str() == Some(&count.to_string()));
        if self.has(&role::INDEX) && counts_from_one && [2, 3, 6, 36, 72, 73].contains(&answers.len()) {
            let label = say!("events-they-count-parts");
            answers.push(self.section.answer(label, &["columns", role::STEP.key], name.as_str()));
        }
        let message = say!("events-table-series-each", name = quoted(name), values);
        Err(self.section.error("where", message).with_answers(answers))
    }
}
