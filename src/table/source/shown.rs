//! What a workbook shows beside a number, though the cell does not hold it.
//!
//! A sheet is kept as text, so this is written after the number: a mark and the currency, then a mark and any other
//! words. The mark is a space that nobody types, so the cell looks as it did in the sheet.

pub(crate) const MARK: &str = "\u{205f}";
/// The words beside a formula that has no result.
pub(crate) const UNCALCULATED: &str = "(not calculated)";

pub(crate) struct Shown<'a> {
    pub number: &'a str,
    pub currency: &'a str,
    pub words: &'a str,
}

impl Shown<'_> {
    pub fn write(&self) -> String {
        [self.number, self.currency, self.words].join(MARK).trim_end().into()
    }
}

pub(crate) fn split(cell: &str) -> Shown<'_> {
    let marked = if cell.is_ascii() { None } else { cell.split_once(MARK) };
    // Before a digit, the mark can only be a space between thousands.
    let (number, rest) =
        marked.filter(|(_, rest)| !rest.starts_with(|c: char| c.is_ascii_digit())).unwrap_or((cell, ""));
    let (currency, words) = if rest.is_empty() { ("", "") } else { rest.split_once(MARK).unwrap_or((rest, "")) };
    Shown { number, currency, words }
}
