//! The currencies that a workbook's formats put on a column's cells.

use crate::keys::{Result, quoted};
use crate::table::lexicon::money::currency_named;
use crate::table::source::shown::{UNCALCULATED, split};
use crate::table::values::number::{Decimal, spelled};
use crate::table::{Role, Table};

/// The code of the currency that a cell's format shows or its text gives, or else the sign.
fn currency_of(cell: &str) -> Option<String> {
    let sign = match split(cell).currency {
        "" => [Decimal::Point, Decimal::Comma].into_iter().find_map(|decimal| spelled(cell, decimal))?.currency?,
        sign => sign.into(),
    };
    Some(currency_named(&sign).map_or(sign, Into::into))
}

impl Table<'_> {
    /// Asks about amounts whose number formats show several currencies, or words that are not understood.
    pub(crate) fn check_shown(&self, role: &Role) -> Result<()> {
        if !self.cells.has_marks() {
            return Ok(());
        }
        self.check_shown_currencies(role)?;
        self.check_shown_words(role)
    }

    fn check_shown_currencies(&self, role: &Role) -> Result<()> {
        let mut currencies = (0..self.len()).filter_map(|index| Some((index, currency_of(self.text(index, role))?)));
        let Some((_, first)) = currencies.next() else { return Ok(()) };
        let Some((index, other)) = currencies.find(|(_, currency)| *currency != first) else { return Ok(()) };

        let message = say!("shown-sheet-shows-amount", other, first);
        self.doubt(self.cell_error(index, role, message))
    }

    fn check_shown_words(&self, role: &Role) -> Result<()> {
        let has_words = |index: &usize| !["", UNCALCULATED].contains(&split(self.text(*index, role)).words);
        let Some(index) = (0..self.len()).find(has_words) else { return Ok(()) };
        let cell = self.text(index, role);
        let (heading, words) = (quoted(self.heading(role)), quoted(split(cell).words));

        // The table's unit cannot settle an amount that has a size of its own.
        if spelled(cell, Decimal::Point).is_some_and(|number| number.unit.is_some()) {
            return self.doubt(self.error(say!("shown-sheet-shows-beside", words, heading)));
        }
        if self.keys.unit.is_some() {
            return Ok(());
        }
        let message = say!("shown-sheet-shows-beside-amounts", words, heading);
        self.doubt(self.ask_unit("unit", message))
    }
}
