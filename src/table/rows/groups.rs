//! Rows that are alike in some columns, found in one pass.

use crate::table::values::number::is_blank;
use crate::table::{Table, Words, known};
use rustc_hash::FxHashMap;

/// Stands for one or more cells of a row. Different cells share one about once in 10^19 pairs.
pub(crate) type Mark = u64;

/// FNV-1a over the text, in which case does not count.
pub(crate) fn mark_of(text: &str) -> Mark {
    let step = |mark: Mark, byte: u8| (mark ^ Mark::from(byte.to_ascii_lowercase())).wrapping_mul(0x0100_0000_01b3);
    let fold = |text: &str| text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    if text.is_ascii() { fold(text) } else { fold(&text.to_lowercase()) }
}

pub(crate) fn joined(first: Mark, second: Mark) -> Mark {
    (first.rotate_left(29).wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ second).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}

/// For each row, the first row with the same mark.
///
/// Most marks in a long table are alone, and a hash map of them all is slow. So each first falls into a sieve that has
/// a bit for each hole, and only those that share a hole are looked up.
pub(crate) fn leaders(marks: &[Mark]) -> Vec<u32> {
    let holes = (8 * marks.len()).next_power_of_two().max(64);
    let shift = 64 - holes.ilog2();
    let hole = |mark: Mark| (mark.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> shift) as usize;
    // For each 64 holes: which have been hit, and which twice.
    let mut sieve = vec![[0_u64; 2]; holes / 64];
    for hole in marks.iter().map(|mark| hole(*mark)) {
        let ([hit, twice], bit) = (&mut sieve[hole / 64], 1 << (hole % 64));
        (*hit, *twice) = (*hit | bit, *twice | (*hit & bit));
    }

    let is_shared = |hole: usize| sieve[hole / 64][1] >> (hole % 64) & 1 == 1;
    let mut first = FxHashMap::default();
    let leader = |(row, &mark): (usize, &Mark)| {
        if is_shared(hole(mark)) { *first.entry(mark).or_insert(row as u32) } else { row as u32 }
    };
    marks.iter().enumerate().map(leader).collect()
}

/// How many rows follow another of their group.
pub(crate) fn repeats(leaders: &[u32]) -> usize {
    leaders.iter().zip(0..).filter(|(leader, row)| **leader != *row).count()
}

impl Table<'_> {
    #[inline]
    pub(crate) fn mark(&self, row: usize, column: usize) -> Mark {
        let raw = self.cells.raw(row, column);
        let is_tidy = raw
            .bytes()
            .next()
            .zip(raw.bytes().last())
            .is_some_and(|(first, last)| first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric());
        mark_of(if is_tidy { raw } else { self.cells.get(row, column) })
    }

    /// Each row's mark, made finer by its cell in `column`.
    pub(crate) fn refined(&self, marks: &[Mark], column: usize) -> Vec<Mark> {
        marks.iter().zip(&self.rows).map(|(mark, row)| joined(*mark, self.mark(*row as usize, column))).collect()
    }

    /// Whether the column is one of dates, or of part of each.
    pub(crate) fn holds_dates(&self, column: usize) -> bool {
        let is_date = |cell: &str| {
            crate::table::values::contents::is_value(cell) && self.first_figures(column).next() == Some(None)
        };
        self.header.words[column].names_part_of_a_date() || self.cells_of(column).take(1).all(is_date)
    }

    pub(crate) fn holds_perils(&self, column: usize) -> bool {
        let mut values = self.values(column, 40);
        values.retain(|value| !is_blank(value));
        let values: Vec<Words> = values.into_iter().map(Words::of).collect();
        // "Flood, gross" and "Flood, net" are views of one peril.
        let is_short = |value: &Words| value.iter().filter(|word| word.starts_with(char::is_alphabetic)).count() <= 2;
        let perils = values.iter().filter(|value| value.has(&known().perils) && is_short(value)).count();
        let heading = &self.header.words[column];
        let is_headed = heading.heads_perils() || (heading.mentions_perils() && perils > 0);
        (is_headed || 3 * perils > 2 * values.len()) && !values.iter().all(Words::labels_a_view)
    }

    /// Whether the scenario or the publisher has said what rows that differ here are.
    pub(crate) fn is_settled(&self, column: usize) -> bool {
        self.is_parts(column) || self.is_separate(column)
    }

    pub(crate) fn is_parts(&self, column: usize) -> bool {
        let key = &self.header.keys[column];
        let holds_only =
            |parts: &Vec<String>| self.values(column, 20).iter().all(|value| parts.iter().any(|part| part == value));
        self.lists("parts", column)
            || self.publisher.parts.contains(key)
            || self.publisher.part_values.get(key).is_some_and(holds_only)
    }

    pub(crate) fn is_separate(&self, column: usize) -> bool {
        self.lists("separate", column) || self.publisher.separate.contains(&self.header.keys[column])
    }

    /// The spare columns that could name a view, a part or a place, with from two to `most` values: words before codes.
    pub(crate) fn label_columns(&self, most: usize) -> Vec<usize> {
        let is_label = |column: &usize| {
            let words = &self.header.words[*column];
            let is_figure = words.names_money() || words.has(&known().spreads) || words.has(&known().exposures);
            !(is_figure && self.is_numeric(*column) || self.holds_dates(*column))
                && (2..=most).contains(&self.values(*column, most).len())
        };
        let mut columns: Vec<usize> = self.spare_columns().take(80).filter(is_label).collect();
        columns.sort_by_cached_key(|column| self.is_numeric(*column));
        columns
    }

    /// The label that best tells apart rows with the same mark, if any does.
    pub(crate) fn telling_column(&self, marks: &[Mark], is_open: impl Fn(usize) -> bool) -> Option<usize> {
        let groups = leaders(marks);
        let differing = |column: usize| {
            let mark = |index: usize| self.mark(self.rows[index] as usize, column);
            (0..self.len()).filter(|index| mark(*index) != mark(groups[*index] as usize)).count()
        };
        let labels = self.label_columns(super::filter::MOST_VALUES).into_iter().filter(|column| is_open(*column));
        let telling: Vec<(usize, usize)> = labels.map(|column| (column, differing(column))).collect();
        let most = telling.iter().map(|(_, rows)| *rows).max().filter(|most| *most > 0)?;
        // Further figures of each row differ too, but take many more values than a label does.
        let good = telling.into_iter().filter(|(_, rows)| 2 * rows >= most).map(|(column, _)| column);
        good.min_by_key(|column| (self.is_numeric(*column), self.values(*column, super::filter::MOST_VALUES).len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_row_is_led_by_the_first_with_its_mark() {
        let marks: Vec<Mark> = (0..3000_u32).map(|row| mark_of(&(row * row % 4001).to_string())).collect();
        let first = |mark: &Mark| marks.iter().position(|other| other == mark).map(|row| row as u32);
        assert_eq!(Some(leaders(&marks)), marks.iter().map(first).collect());
    }
}
