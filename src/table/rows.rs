//! A scenario's table: its header, the rows that count, and which column does which job.

use super::header::{self, Header};
use super::number::is_blank;
use super::{Cells, Files, Layout, Preview, Role, role};
use crate::input::{Error, Result, Section, quoted, suggest};
use serde_json::Value;
use std::cell::RefCell;
use std::rc::Rc;

const KEYS: &[&str] = &[
    "file",
    "text",
    "sheet",
    "source",
    "unit",
    "fallback_unit",
    "where",
    "columns",
    "header_row",
    "decimal",
    "day_first",
    "century_from",
    "hidden",
    "hidden_rows",
    "hidden_columns",
    "skip_rows",
    "questions",
];
const MOST_FILTER_VALUES: usize = 300;

#[derive(Clone)]
pub struct Table<'a> {
    pub(super) section: Section<'a>,
    pub(super) cells: Rc<Cells>,
    pub(super) header: Header,
    /// The rows of `cells` that are in use.
    pub(super) rows: Vec<u32>,
    /// Those that were in use before the scenario's filter.
    unfiltered: Rc<[u32]>,
    pub(super) preview: Rc<RefCell<Preview>>,
    pub(super) roles: Vec<(&'static str, usize)>,
    pub layout: Option<Layout>,
}

/// Alike but for case, spacing, or how a number is written.
pub fn same_value(cell: &str, wanted: &str) -> bool {
    let number = |text: &str| text.parse::<f64>().ok();
    let words = |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
    cell == wanted || number(cell).map_or_else(|| words(cell) == words(wanted), |value| Some(value) == number(wanted))
}

impl<'a> Table<'a> {
    /// Reads the table that `section` describes, looking for a column for each of `roles`, in that order.
    pub(crate) fn open(section: Section<'a>, files: &Files, roles: &[&Role]) -> Result<Self> {
        section.only(KEYS)?;
        let cells = files.cells(&section)?;
        if cells.is_empty() {
            return section.refuse("", "The file is empty. Choose another.");
        }
        let line = section.optional("header_row", crate::input::Range::whole(0.0, 1e4))?.map(|line| line as usize);
        let header = Header::find(&cells, line).ok_or_else(|| {
            section.error("header_row", "That row is empty. Enter the row that holds the column names.")
        })?;
        let layout = Layout::of(&header.names);
        let preview = Rc::new(RefCell::new(Preview {
            path: section.path().into(),
            recognised_as: layout.map(|layout| layout.described().0.into()),
            header_row: header.line,
            columns: header.names.clone(),
            ..Preview::default()
        }));
        files.previews.borrow_mut().push(preview.clone());
        let rows = (header.body as u32..cells.len() as u32).collect();
        let mut table =
            Self { section, cells, header, rows, unfiltered: Rc::default(), preview, roles: Vec::new(), layout };
        table.settle_hidden()?;
        table.skip_rows()?;
        let framed = table.drop_framing();
        table.list_filters();
        let assigned = table.assign(roles);
        framed?;
        table.unfiltered = table.rows.as_slice().into();
        table.filter()?;
        table.drop_subtotals();
        assigned?;
        table.check_damage()?;
        if table.is_empty() {
            return table.section.refuse("", "The table has a header but no rows. Add at least one.");
        }
        table.choose_one_of(
            |key| role::VIEWS.contains(&key),
            "are different views of the same losses, and must not be added",
        )?;
        Ok(table)
    }

    /// The table as it was before the scenario's filter.
    pub fn unfiltered(&self) -> Self {
        Self { rows: self.unfiltered.to_vec(), ..self.clone() }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn has(&self, role: &Role) -> bool {
        self.column(role).is_some()
    }

    pub(super) fn column(&self, role: &Role) -> Option<usize> {
        self.roles.iter().find(|(key, _)| *key == role.key).map(|(_, column)| *column)
    }

    /// The header of the column that does this job.
    pub fn heading(&self, role: &Role) -> &str {
        self.column(role).map_or("", |column| &self.header.names[column])
    }

    /// Whether the scenario names the column for this job.
    pub fn is_named(&self, role: &Role) -> bool {
        !self.section.get("columns")[role.key].is_null()
    }

    /// The cell in the `index`th row in use; empty if no column does this job.
    pub fn text(&self, index: usize, role: &Role) -> &str {
        self.column(role).map_or("", |column| self.cells.get(self.rows[index] as usize, column))
    }

    /// The first value in the column with this header key.
    pub fn first_under(&self, key: &str) -> Option<&str> {
        let column = self.header.names.iter().position(|name| header::key(name) == key)?;
        Some(self.cells.get(*self.rows.first()? as usize, column))
    }

    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        self.section.error("", message)
    }

    /// An error that names the row and the column.
    pub(crate) fn cell_error(&self, index: usize, role: &Role, message: impl std::fmt::Display) -> Error {
        let line = self.cells.line(self.rows[index] as usize);
        self.error(format!("Row {line}, column {}: {message}", quoted(self.heading(role))))
    }

    /// Where the table came from and how much of it was used.
    pub fn provenance(&self) -> String {
        let name = ["source", "file"]
            .iter()
            .find_map(|key| self.section.get(key).as_str())
            .unwrap_or("A table in the scenario");
        let preview = self.preview.borrow();
        let sheet = self
            .cells
            .sheet
            .as_deref()
            .or(self.section.get("sheet").as_str())
            .map(|sheet| format!(", sheet {}", quoted(sheet)));
        let columns: Vec<String> = preview.roles.iter().filter_map(|role| role.2.as_deref().map(quoted)).collect();
        let unit = preview.unit.map(|(size, _)| format!(", in {}", Preview::unit_words(size)));
        let (name, columns) = (name.trim_end_matches('.'), columns.join(", "));
        format!(
            "{name}{}: columns {columns}{}. {}",
            sheet.unwrap_or_default(),
            unit.unwrap_or_default(),
            preview.row_counts()
        )
    }

    /// Stops using the rows, given by their place among those in use, for which `unwanted` holds.
    pub fn leave_out(&mut self, why: &str, mut unwanted: impl FnMut(&Self, usize) -> bool) {
        let kept: Vec<u32> =
            (0..self.len()).filter(|index| !unwanted(self, *index)).map(|index| self.rows[index]).collect();
        let mut preview = self.preview.borrow_mut();
        preview.left_out.extend((kept.len() < self.len()).then(|| (why.into(), self.len() - kept.len())));
        self.rows = kept;
        preview.used = self.rows.len();
        let shown = |row: &u32| self.cells.row(*row as usize).map(|cell| cell.chars().take(80).collect()).collect();
        preview.rows = self.rows.iter().take(6).map(shown).collect();
    }

    /// The different values in a column, up to one more than `most`.
    fn values(&self, column: usize, most: usize) -> Vec<&str> {
        let (mut values, mut seen) = (Vec::new(), std::collections::BTreeSet::new());
        let mut last = None;
        for cell in self.rows.iter().map(|row| self.cells.get(*row as usize, column)) {
            if last.replace(cell) != Some(cell) && seen.insert(cell.to_lowercase()) {
                values.push(cell);
            }
            if values.len() > most {
                break;
            }
        }
        values
    }

    fn list_filters(&self) {
        let filters = self.header.names.iter().enumerate().take(80).filter_map(|(column, name)| {
            let is_view = role::VIEWS.contains(&header::key(name).as_str());
            let is_words = !self.is_numeric(column)
                && self.rows.iter().take(50).any(|row| !is_blank(self.cells.get(*row as usize, column)));
            let mut values = (is_view || is_words).then(|| self.values(column, MOST_FILTER_VALUES))?;
            let groups =
                (2..=MOST_FILTER_VALUES).contains(&values.len()) && (is_view || 3 * values.len() <= 2 * self.len());
            values.retain(|value| !value.is_empty());
            values.sort_unstable();
            (groups && values.iter().all(|value| value.len() <= 80))
                .then(|| (name.clone(), values.into_iter().map(Into::into).collect()))
        });
        self.preview.borrow_mut().filters = filters.collect();
    }

    pub(super) fn named_column(&self, section: &Section, key: &str, name: &str) -> Result<usize> {
        let names = &self.header.names;
        let found = |same: &dyn Fn(&str) -> bool| {
            Some(names.iter().enumerate().filter(|(_, known)| same(known)).map(|(at, _)| at).collect::<Vec<_>>())
        };
        let exact = found(&|known| known == name).filter(|found| !found.is_empty());
        let loose = || found(&|known| header::plain(known) == header::plain(name)).filter(|found| !found.is_empty());
        match exact
            .or_else(loose)
            .or_else(|| found(&|known| header::key(known) == header::plain(name)))
            .unwrap_or_default()[..]
        {
            [column] => Ok(column),
            [] => {
                let known: Vec<&str> = names.iter().map(String::as_str).collect();
                section.refuse(key, format!("The table has no column {}. {}", quoted(name), suggest(name, &known)))
            }
            _ => section.refuse(key, format!("Several columns are called {}. Rename all but one.", quoted(name))),
        }
    }

    fn filter(&mut self) -> Result<()> {
        let filters = self.section.section("where")?;
        for name in filters.keys() {
            let column = self.named_column(&filters, name, name)?;
            let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), |text| text.trim().to_owned());
            let wanted: Vec<String> = filters
                .get(name)
                .as_array()
                .map_or_else(|| vec![text(filters.get(name))], |list| list.iter().map(text).collect());
            let present = self.values(column, 2000);
            let absent = wanted
                .iter()
                .find(|value| present.len() <= 2000 && !present.iter().any(|cell| same_value(cell, value)));
            if let Some(value) = absent {
                return filters.refuse(
                    name,
                    format!("No row has {} under {}. {}", quoted(value), quoted(name), suggest(value, &present)),
                );
            }
            let blank = |row: &&u32| self.cells.get(**row as usize, column).is_empty();
            if let Some(row) =
                self.rows.iter().find(blank).filter(|_| 5 * self.rows.iter().filter(blank).count() >= 2 * self.len())
            {
                let line = self.cells.line(*row as usize);
                return filters.refuse(name, format!("Row {line} and many others have nothing under {}. If a name stands for the rows below it, repeat it in each.", quoted(name)));
            }
            self.leave_out(&format!("with another {}", self.header.names[column]), |table, index| {
                !wanted.iter().any(|value| same_value(table.cells.get(table.rows[index] as usize, column), value))
            });
        }
        Ok(())
    }

    /// Asks the user to choose when a column whose header key `is_meant` holds several values.
    pub(crate) fn choose_one_of(&self, is_meant: impl Fn(&str) -> bool, because: &str) -> Result<()> {
        for (column, name) in self.header.names.iter().enumerate().filter(|(_, name)| is_meant(&header::key(name))) {
            let values = self.values(column, MOST_FILTER_VALUES);
            if values.iter().any(|value| !same_value(value, values[0])) {
                let meaning = |value: &str| role::meaning(&header::key(name), value);
                let answer = |value: &&str| {
                    let label = meaning(value).map_or(value.to_string(), |meaning| format!("{value}: {meaning}"));
                    self.section.answer(label, &["where", name], *value)
                };
                let offered =
                    values.iter().filter(|value| !meaning(value).is_some_and(|meaning| meaning.contains("tail")));
                let message = format!("The values under {} {because}. Choose one.", quoted(name));
                return Err(self.section.error("where", message).with_answers(offered.map(answer).collect()));
            }
        }
        Ok(())
    }

    /// The header keys of the columns that hold words and do no job.
    pub fn label_keys(&self) -> Vec<String> {
        let spare = |column: &usize| !self.is_numeric(*column) && !self.roles.iter().any(|(_, taken)| taken == column);
        (0..self.header.names.len()).filter(spare).map(|column| header::key(&self.header.names[column])).collect()
    }

    /// Judged by the first filled cells, so that one slip in a column of numbers is reported as a slip.
    pub(super) fn is_numeric(&self, column: usize) -> bool {
        let cells = self.rows.iter().take(5000).map(|row| self.cells.get(*row as usize, column));
        let verdicts: Vec<bool> = cells.filter_map(super::damage::is_meant_as_figure).take(9).collect();
        2 * verdicts.iter().filter(|numeric| **numeric).count() > verdicts.len()
    }
}
