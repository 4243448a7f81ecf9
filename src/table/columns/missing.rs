//! Cells that stand for "no figure" because the scenario, the publisher or the file's own notes say so.

use crate::keys::Answer;
use crate::table::checks::code_digits;
use crate::table::{Table, Words, known};
use serde_json::Value;

impl Table<'_> {
    pub(crate) fn declared_codes(&self) -> Vec<f64> {
        let declares = |title: &&String| Words::of_header(&title.replace(['(', '['], " ")).has(&known().declarations);
        let numbers = |title: &String| {
            let words = title.split(|c: char| !c.is_ascii_digit() && !"-.".contains(c));
            words.filter_map(|word| word.trim_end_matches('.').parse::<f64>().ok()).collect::<Vec<_>>()
        };
        let in_notes = self.header.titles.iter().filter(declares).flat_map(numbers);
        let in_notes = in_notes.filter(|code| *code == -1.0 || code_digits(*code).is_some_and(|digits| digits >= 2));
        let entered = self.keys.missing.0.iter().filter_map(|code| code.parse().ok());
        entered.chain(in_notes).chain(self.publisher.missing.iter().copied()).collect()
    }

    pub(crate) fn is_declared_missing(&self, cell: &str) -> bool {
        self.keys.missing.0.iter().any(|word| crate::table::same_value(cell, word))
    }

    /// The answer that adds `codes` to the list under `key`.
    pub(crate) fn declaring<T: Into<Value> + Clone>(&self, label: impl Into<String>, key: &str, codes: &[T]) -> Answer {
        let listed = self.section.get(key).as_array().into_iter().flatten().cloned();
        self.section.answer(label, &[key], listed.chain(codes.iter().cloned().map(Into::into)).collect::<Value>())
    }

    /// The rows whose reading in `column` the publisher flags as unreported, or as having failed a check.
    pub(crate) fn flagged(&self, column: usize) -> Vec<usize> {
        let Some(flags) = &self.publisher.flags else { return Vec::new() };
        let Some(beside) = self.column_under(&format!("{}{}", self.header.keys[column], flags.suffix)) else {
            return Vec::new();
        };
        let is_bad = |cell: &str| {
            flags.unreported == cell || cell.split(',').nth(flags.failed_at).is_some_and(|flag| !flag.trim().is_empty())
        };
        self.cells_of(beside).enumerate().filter(|(_, cell)| is_bad(cell)).map(|(row, _)| row).collect()
    }
}
