//! Choosing rows by their values: the scenario's `where`, and the views between which it must choose.

use crate::keys::{Answer, Result, Section, quoted, suggest};
use crate::table::Table;
use crate::table::declared::texts;
use crate::table::lexicon::{self};
use crate::table::values::number::is_blank;

/// The most values that are listed for the user to choose from.
pub(crate) const MOST_VALUES: usize = 2000;
/// Under any publisher's table, these head different views of the same losses.
pub const VIEWS: [&str; 7] = ["sampletype", "summaryid", "perspective", "perspcode", "epcalc", "eptype", "analysisid"];

/// Alike but for case, spacing, or how a number is written.
pub fn same_value(cell: &str, wanted: &str) -> bool {
    let number = |text: &str| text.parse::<f64>().ok();
    let words = |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    cell == wanted || number(cell).map_or_else(|| words(cell) == words(wanted), |value| Some(value) == number(wanted))
}

impl Table<'_> {
    /// The different values in a column, up to one more than `most`.
    pub(crate) fn values(&self, column: usize, most: usize) -> Vec<&str> {
        let (mut values, mut seen, mut last) = (Vec::new(), rustc_hash::FxHashSet::default(), None);
        for row in self.rows.iter().map(|row| *row as usize) {
            let raw = self.cells.raw(row, column);
            if last.replace(raw) != Some(raw) && seen.insert(self.mark(row, column)) {
                values.push(self.cells.get(row, column));
            }
            if values.len() > most {
                break;
            }
        }
        values
    }

    pub(crate) fn named_column(&self, section: &Section, key: &str, name: &str) -> Result<usize> {
        let (names, plain) = (&self.header.names, lexicon::plain(name));
        let tests: [&dyn Fn(usize) -> bool; 3] =
            [&|at| names[at] == name, &|at| lexicon::plain(&names[at]) == plain, &|at| self.header.keys[at] == plain];
        let matching = |test: &dyn Fn(usize) -> bool| (0..names.len()).filter(|at| test(*at)).collect::<Vec<_>>();
        match tests.into_iter().map(matching).find(|found| !found.is_empty()).unwrap_or_default()[..] {
            [column] => Ok(column),
            [] => {
                let known: Vec<&str> = names.iter().map(String::as_str).collect();
                section.refuse(key, say!("filter-table-column", name = quoted(name), known = suggest(name, &known)))
            }
            _ => section.refuse(key, say!("filter-several-columns-called", name = quoted(name))),
        }
    }

    fn listed(&self, key: &str) -> &[String] {
        match key {
            "parts" => &self.keys.parts.0,
            "separate" => &self.keys.separate.0,
            _ => &self.keys.ignore.0,
        }
    }

    /// Refuses a list of columns that names one that the table lacks, or one that another list has.
    pub(crate) fn check_column_lists(&self) -> Result<()> {
        for key in ["parts", "separate", "ignore"] {
            for name in self.listed(key) {
                let column = self.named_column(&self.section, key, name)?;
                if key == "separate" && self.lists("parts", column) {
                    let message = say!("filter-also-listed-under", name = quoted(name));
                    return self.section.refuse(key, message);
                }
            }
        }
        Ok(())
    }

    /// Whether the scenario's list under `key` names this column.
    pub(crate) fn lists(&self, key: &str, column: usize) -> bool {
        self.listed(key).iter().any(|name| self.named_column(&self.section, key, name) == Ok(column))
    }

    /// The answer that adds this column to the list under `key`.
    pub(crate) fn listing(&self, label: impl Into<String>, key: &str, column: usize) -> Answer {
        let mut names = self.listed(key).to_vec();
        names.push(self.header.names[column].clone());
        self.section.answer(label, &[key], names)
    }

    /// Keeps the rows for whose cell in `column` `wanted` holds. It is tried once for each different value.
    fn keep_rows(&mut self, why: &str, column: usize, wanted: impl Fn(&str) -> bool) {
        let mut known = rustc_hash::FxHashMap::default();
        self.leave_out(why, |table, index| {
            let row = table.rows[index] as usize;
            !*known.entry(table.mark(row, column)).or_insert_with(|| wanted(table.cells.get(row, column)))
        });
    }

    pub(crate) fn filter(&mut self) -> Result<()> {
        let filters = self.keys.r#where.clone();
        for name in filters.keys() {
            let (column, wanted) = (self.named_column(&filters, name, name)?, texts(filters.get(name)));
            self.check_filter(&filters, name, column, &wanted)?;
            let why = say!("filter-with-another", column = self.header.names[column]);
            self.keep_rows(&why, column, |cell| wanted.iter().any(|value| same_value(cell, value)));
        }

        for (key, marks) in &self.publisher.leave_out {
            if let Some(column) = self.column_under(key).filter(|column| !filters.has(&self.header.names[*column])) {
                let why = say!(
                    "filter-marked-under",
                    marks = marks.join(say!("filter-or")),
                    column = self.header.names[column]
                );
                let is_marked = |code: &str| marks.iter().any(|mark| same_value(code.trim(), mark));
                self.keep_rows(&why, column, |cell| !cell.split(',').any(is_marked));
            }
        }
        Ok(())
    }

    fn check_filter(&self, filters: &Section, name: &str, column: usize, wanted: &[String]) -> Result<()> {
        let present = self.values(column, MOST_VALUES);
        let is_absent = |value: &&String| !present.iter().any(|cell| same_value(cell, value));
        if let Some(value) = wanted.iter().find(is_absent).filter(|_| present.len() <= MOST_VALUES) {
            let message = say!(
                "filter-row-under",
                value = quoted(value),
                name = quoted(name),
                present = suggest(value, &present)
            );
            return filters.refuse(name, message);
        }

        let mut blanks = self.rows.iter().filter(|row| self.cells.get(**row as usize, column).is_empty()).peekable();
        if let Some(row) = blanks.peek().copied().filter(|_| 5 * blanks.count() >= 2 * self.len()) {
            let line = self.cells.line(*row as usize);
            return filters.refuse(name, say!("filter-row-many-others", line, name = quoted(name)));
        }
        Ok(())
    }

    fn is_view(&self, column: usize) -> bool {
        let key = &self.header.keys[column];
        VIEWS.contains(&key.as_str()) || self.publisher.views.contains(key)
    }

    /// Notes the columns that split the rows into groups, for the user to choose from.
    pub(crate) fn list_filters(&mut self) {
        let listed = |column: usize| {
            let is_words = !self.is_numeric(column) && self.cells_of(column).take(50).any(|cell| !is_blank(cell));
            let is_view = self.is_view(column);
            let mut values = (is_view || is_words).then(|| self.values(column, MOST_VALUES))?;
            let groups = (2..=MOST_VALUES).contains(&values.len()) && (is_view || 3 * values.len() <= 2 * self.len());
            values.retain(|value| !value.is_empty());
            values.sort_unstable();
            (groups && values.iter().all(|value| value.len() <= 80))
                .then(|| (column, (self.header.names[column].clone(), values.into_iter().map(Into::into).collect())))
        };
        let (grouping, filters) = (0..self.header.names.len().min(80)).filter_map(listed).unzip();
        (self.grouping, self.preview.borrow_mut().filters) = (grouping, filters);
    }

    /// An answer for each value in the column, which keeps the rows with that value.
    pub(crate) fn choices(&self, column: usize) -> Vec<Answer> {
        let (name, meanings) = (&self.header.names[column], self.publisher.meanings.get(&self.header.keys[column]));
        let answer = |value: &str| {
            let meaning = meanings.and_then(|meanings| meanings.get(value)).map(|id| crate::words::named(id));
            let label = meaning.map_or(value.into(), |meaning| format!("{value}: {meaning}"));
            self.section.answer(label, &["where", name], value)
        };
        let values = self.values(column, MOST_VALUES).into_iter();
        values.filter(|value| !value.is_empty() && !self.is_tail_average(column, value)).map(answer).collect()
    }

    /// "“a”, “b” and 3 more", for a question that shows the values found.
    pub(crate) fn some_values(&self, column: usize) -> String {
        const SHOWN: usize = 4;
        let values = self.values(column, MOST_VALUES);
        let first = values.iter().take(SHOWN).map(|value| quoted(value)).collect::<Vec<_>>().join(", ");
        if values.len() > SHOWN { say!("filter-and-more", first, shown = values.len() - SHOWN) } else { first }
    }

    /// Whether the rows in use have more than one value here, blanks aside.
    pub(crate) fn has_several(&self, column: usize) -> bool {
        let mut values = self.values(column, 20);
        values.retain(|value| !value.is_empty());
        values.iter().any(|value| !same_value(value, values[0]))
    }
}
