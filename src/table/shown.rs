//! What a workbook shows beside a number, though the cell does not hold it.
//!
//! A sheet is kept as text, so this is written after the number: a mark and the currency, then a mark and any other
//! words. The mark is a space that nobody types, so the cell looks as it did in the sheet.

use super::money::currency_named;
use super::number::{Decimal, spelled};
use super::{Role, Table};
use crate::keys::{Result, quoted};

const MARK: &str = "\u{205f}";
/// The words beside a formula that has no result.
pub(super) const UNCALCULATED: &str = "(not calculated)";

pub(super) struct Shown<'a> {
    pub number: &'a str,
    pub currency: &'a str,
    pub words: &'a str,
}

impl Shown<'_> {
    pub fn write(&self) -> String {
        [self.number, self.currency, self.words].join(MARK).trim_end().into()
    }
}

pub(super) fn split(cell: &str) -> Shown<'_> {
    let marked = if cell.is_ascii() { None } else { cell.split_once(MARK) };
    // Before a digit, the mark can only be a space between thousands.
    let (number, rest) =
        marked.filter(|(_, rest)| !rest.starts_with(|c: char| c.is_ascii_digit())).unwrap_or((cell, ""));
    let (currency, words) = if rest.is_empty() { ("", "") } else { rest.split_once(MARK).unwrap_or((rest, "")) };
    Shown { number, currency, words }
}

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
    pub(super) fn check_shown(&self, role: &Role) -> Result<()> {
        if !self.cells.holds(MARK) {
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
