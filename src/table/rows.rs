//! A scenario's table: its header, the rows that count, and which column does which job.

use super::header::Header;
use super::kind::{self, Kind};

use super::{Across, Along, Cells, Files, Preview, Publisher, Role, Sketch, TableKeys};
use crate::keys::{Error, Result, Section, quoted};
use std::cell::RefCell;
use std::rc::Rc;

/// A sketch is thinned to about this many points.
const SKETCHED_POINTS: usize = 400;

#[derive(Clone)]
pub struct Table<'a> {
    pub(super) section: Section<'a>,
    pub(super) keys: TableKeys<'a>,
    pub(super) cells: Rc<Cells>,
    pub(super) header: Header,
    /// The rows of `cells` that are in use.
    pub(super) rows: Vec<u32>,
    /// Those that were in use before the scenario's filter.
    unfiltered: Rc<[u32]>,
    pub(super) preview: Rc<RefCell<Preview>>,
    pub(super) roles: Vec<(&'static str, usize)>,
    pub publisher: &'static Publisher,
}

impl<'a> Table<'a> {
    /// Reads the table that `section` describes, looking for a column for each of `roles`, in that order.
    pub(crate) fn open(section: Section<'a>, files: &Files, roles: &[&Role]) -> Result<Self> {
        let keys = TableKeys::read(&section)?;
        let cells = files.cells(&keys)?;
        if cells.is_empty() {
            return section.refuse("", say!("files-file-empty-choose"));
        }
        let header = Header::find(&cells, keys.header_row)
            .ok_or_else(|| section.error("header_row", say!("rows-row-empty-enter")))?;
        let named = keys.publisher.map(Publisher::named);
        let publisher = named.unwrap_or_else(|| Publisher::of(&header.keys));
        let title = named.map_or_else(|| Kind::of(&header.names).map(|kind| kind.title), |named| Some(&named.title));
        let preview = Rc::new(RefCell::new(Preview {
            path: section.path().into(),
            recognised_as: title.filter(|title| !title.is_empty()).map(Into::into),
            header_row: header.line,
            columns: header.names.clone(),
            ..Preview::default()
        }));
        files.previews.borrow_mut().push(preview.clone());
        let rows = (header.body as u32..cells.len() as u32).collect();
        let mut table = Self {
            section,
            keys,
            cells,
            header,
            rows,
            unfiltered: Rc::default(),
            preview,
            roles: Vec::new(),
            publisher,
        };
        table.settle_hidden()?;
        table.skip_rows()?;
        let framed = table.drop_framing();
        table.list_filters();
        let assigned = table.check_column_lists().and(table.assign(roles));
        framed?;
        table.unfiltered = table.rows.as_slice().into();
        table.filter()?;
        table.drop_subtotals();
        if let Some(why) = &publisher.cannot_price {
            table.doubt(table.error(say!("rows-this-is", title = publisher.title, why)))?;
        }
        assigned?;
        table.check_damage()?;
        if table.is_empty() {
            return table.section.refuse("", say!("rows-table-header-but"));
        }
        table.choose_views()?;
        Ok(table)
    }

    /// Asks before `model` prices a table that was made for another.
    pub(crate) fn check_model(&self, model: &str) -> Result<()> {
        let is_simulated =
            model == "loss-history" && self.keys.publisher.is_none() && kind::is_simulated(&self.header.keys);
        let Some(suited) = self.publisher.model.as_deref().or(is_simulated.then_some("year-table")) else {
            return Ok(());
        };
        // Either of these can be a series of any figure at all.
        if suited == model || (model == "index" && suited == "loss-history") {
            return Ok(());
        }

        let risk = self.section.path().trim_end_matches(".table");
        let other = crate::keys::Answer {
            label: say!("rows-price-what").into(),
            path: crate::keys::path::steps(&format!("{risk}.model")),
            value: suited.into(),
        };
        let answers = vec![other, self.section.answer(say!("rows-only-same-headers"), &["publisher"], "none")];
        let title = if self.publisher.is_known() { &self.publisher.title } else { say!("rows-table-simulated-years") };
        let message = say!("rows-looks-like-which", title, suited);
        self.doubt(self.error(message).with_answers(answers))
    }

    /// Whether each row is known to be a year's total.
    pub fn holds_yearly_totals(&self) -> bool {
        self.publisher.yearly_totals || self.cells.across == Some(Across::Years)
    }

    /// The lines above and below the table.
    pub fn titles(&self) -> &[String] {
        &self.header.titles
    }

    /// Keeps the figures that were taken from the table, for the user to see.
    pub fn sketch(&self, along: Along, role: &Role, mut points: Vec<(f64, f64)>, average: Option<f64>) {
        let groups = |(name, _): &(String, Vec<String>)| {
            let column = self.header.names.iter().position(|known| known == name)?;
            Some((name.clone(), self.values(column, super::filter::MOST_VALUES).len()))
        };
        let groups: Vec<(String, usize)> = self.preview.borrow().filters.iter().filter_map(groups).collect();
        let ends = points.first().zip(points.last()).map(|(first, last)| (first.0 as i32, last.0 as i32));
        // The rarest points are the ones that tell.
        let (count, stride, mut index) = (points.len(), points.len().div_ceil(SKETCHED_POINTS), 0);
        points.retain(|_| {
            index += 1;
            index % stride == 0 || index + SKETCHED_POINTS / 2 > count
        });

        let mut preview = self.preview.borrow_mut();
        preview.groups = groups.into_iter().filter(|(_, groups)| *groups > 1).collect();
        preview.span = ends.filter(|_| matches!(along, Along::Years | Along::Seasons));
        preview.sketch = Some(Sketch { along, heading: self.heading(role).into(), points, average });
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
        self.keys.columns.has(role.key)
    }

    /// The cell in the `index`th row in use; empty if no column does this job.
    pub fn text(&self, index: usize, role: &Role) -> &str {
        self.column(role).map_or("", |column| self.cells.get(self.rows[index] as usize, column))
    }

    pub(super) fn column_under(&self, key: &str) -> Option<usize> {
        self.header.keys.iter().position(|known| known == key)
    }

    /// The first value in the column with this header key.
    pub fn first_under(&self, key: &str) -> Option<&str> {
        self.cells_of(self.column_under(key)?).take(1000).find(|cell| !cell.is_empty())
    }

    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        self.section.error("", message)
    }

    /// An error that names the row and the column, and offers to leave the row out.
    pub(crate) fn cell_error(&self, index: usize, role: &Role, message: impl Into<String>) -> Error {
        let message: String = message.into();
        let row = self.rows[index] as usize;
        let (line, heading) = (self.cells.line(row), quoted(self.heading(role)));
        self.offer_to_skip(self.error(say!("rows-row-column", line, heading, message)), &[row])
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

    /// Judged by the first filled cells, so that one slip in a column of numbers is reported as a slip.
    pub(super) fn is_numeric(&self, column: usize) -> bool {
        let cells = self.rows.iter().take(5000).map(|row| self.cells.get(*row as usize, column));
        let verdicts: Vec<bool> = cells.filter_map(super::damage::is_meant_as_figure).take(9).collect();
        2 * verdicts.iter().filter(|numeric| **numeric).count() > verdicts.len()
    }
}
