//! Where a table came from, and what its publisher says of it.

use super::publisher::Caution;
use super::{Preview, Publisher, Role, Table};
use crate::keys::quoted;

#[derive(Clone)]
pub struct Origin {
    name: Option<String>,
    sheet: Option<String>,
    reading: Preview,
    pub publisher: &'static Publisher,
    /// Those of the publisher's warnings that apply.
    pub cautions: Vec<&'static Caution>,
    pub currency: Option<&'static str>,
}

impl Table<'_> {
    /// `money` is the column whose currency matters.
    pub fn origin(&self, money: &Role) -> Origin {
        let applies = |caution: &&Caution| caution.applies(&self.header.keys, self.titles());
        Origin {
            name: self.keys.source.as_str().or(self.keys.file).map(Into::into),
            sheet: self.cells.sheet.as_deref().or(self.keys.sheet).map(Into::into),
            reading: self.preview.borrow().clone(),
            publisher: self.publisher,
            cautions: self.publisher.cautions.iter().filter(applies).collect(),
            currency: self.currency(money),
        }
    }
}

impl Origin {
    /// Where the table came from and how much of it was used.
    pub fn provenance(&self) -> String {
        let name = self.name.as_deref().unwrap_or(say!("origin-table-scenario")).trim_end_matches('.');
        let name =
            self.sheet.as_deref().map(quoted).map_or_else(|| name.into(), |sheet| say!("origin-sheet", name, sheet));
        let columns =
            self.reading.roles.iter().filter_map(|role| role.2.as_deref().map(quoted)).collect::<Vec<_>>().join(", ");
        let rows = self.reading.row_counts();
        match self.reading.unit.map(|(size, _)| Preview::unit_words(size)) {
            Some(unit) => say!("origin-columns-in", name, columns, unit, rows),
            None => say!("origin-columns", name, columns, rows),
        }
    }
}
