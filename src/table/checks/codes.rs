//! Numbers that stand for "no figure": those that are declared, and those that look it and are asked about.

use crate::keys::{Answer, Result, limits, quoted};
use crate::table::columns::numbers::Figures;
use crate::table::lexicon::{letters, vocabulary};
use crate::table::{Role, Table};

/// A note that has one of these, beside a code, declares the code.
const DECLARING: [&str; 10] =
    ["missing", "nodata", "notavailable", "fillvalue", "manquant", "lacune", "faltante", "sindato", "ausente", "fehl"];
/// Codes so common that no table was ever priced with one as a reading.
const NEVER_READINGS: [f64; 11] =
    [-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, -32767.0, -32768.0];

/// How many digits a number has, if they are those of a usual code: 9999, 88.8, 9998, 32767.
fn code_digits(value: f64) -> Option<usize> {
    let size = value.abs();
    if [32767.0, 32768.0, 65535.0].contains(&size) {
        return Some(5);
    }
    // Most figures are ruled out without being written.
    let hundredths = size * 100.0;
    if size < 9.0 || (hundredths - hundredths.round()).abs() > 1e-6 {
        return None;
    }
    let digits = size.to_string().replace('.', "").into_bytes();
    let (last, lead) = digits.split_last()?;
    let repeats = |digit: u8| lead.iter().all(|other| *other == digit);
    let is_code = (repeats(*last) && b"789".contains(last)) || (lead.len() >= 3 && repeats(b'9'));
    is_code.then_some(digits.len())
}

/// The values that look like codes, and lie far from the rest or come too often. `margin` is how far, in spans of the rest.
fn suspects(figures: &Figures, margin: f64) -> Vec<f64> {
    let (mut codes, mut low, mut high) = (Vec::<(f64, usize, usize)>::new(), f64::INFINITY, f64::NEG_INFINITY);
    for &value in figures.iter().flatten() {
        // A value inside the range seen so far is far from nothing.
        let digits = if value < low || value > high || value.abs() > 900.0 { code_digits(value) } else { None };
        match (digits, codes.iter_mut().find(|code| code.0 == value)) {
            (Some(_), Some(code)) => code.2 += 1,
            (Some(digits), None) if digits >= 2 || value < 0.0 => codes.push((value, digits, 1)),
            _ => (low, high) = (low.min(value), high.max(value)),
        }
    }
    let span = (high - low).max(0.25 * high.abs());
    let is_suspect = |&&(value, digits, rows): &&(f64, usize, usize)| {
        let gap = (value - high).max(low - value);
        let often = margin < 1.0 && digits >= 4 && rows >= 3 && 100 * rows >= figures.len();
        often || (low <= high && gap > span * if digits >= 3 { margin } else { 3.0 })
    };
    codes.iter().filter(is_suspect).map(|code| code.0).collect()
}

impl Table<'_> {
    /// The codes that the scenario, the publisher or the file's own notes declare.
    pub(crate) fn declared_codes(&self) -> Vec<f64> {
        let declares = |title: &&String| DECLARING.iter().any(|word| letters::plain(title).contains(word));
        let numbers = |title: &String| {
            let words = title.split(|c: char| !c.is_ascii_digit() && !"-.".contains(c));
            words.filter_map(|word| word.trim_end_matches('.').parse::<f64>().ok()).collect::<Vec<_>>()
        };
        let in_notes = self.header.titles.iter().filter(declares).flat_map(numbers);
        let in_notes = in_notes.filter(|code| *code == -1.0 || code_digits(*code).is_some_and(|digits| digits >= 2));
        let mut codes = self.keys.missing.clone();
        codes.extend(in_notes.chain(self.publisher.missing.iter().copied()));
        codes
    }

    /// The answer that adds `codes` to the list under `key`.
    pub(crate) fn declaring(&self, label: impl Into<String>, key: &str, codes: &[f64]) -> Answer {
        let listed = if key == "missing" { &self.keys.missing } else { &self.keys.genuine };
        self.section.answer(label, &[key], [listed, codes].concat())
    }

    fn ask_about_codes(&self, role: &Role, figures: &Figures, mut codes: Vec<f64>, impossible: bool) -> Result<()> {
        let genuine = &self.keys.genuine;
        codes.retain(|code| !genuine.contains(code));
        codes.sort_by(f64::total_cmp);
        codes.dedup();
        codes.truncate(limits::LIST / 2);
        let Some(row) = figures.iter().position(|figure| figure.is_some_and(|value| codes.contains(&value))) else {
            return Ok(());
        };
        let (cell, code) = (quoted(self.text(row, role)), figures[row].unwrap_or_default());
        let asked = if impossible { &codes[..] } else { &[code] };
        let message =
            if impossible { say!("codes-negative-which-reading", cell) } else { say!("codes-lies-far-from", cell) };
        let answers = vec![
            self.declaring(say!("codes-yes-figure-missing"), "missing", asked),
            self.declaring(say!("codes-real-figure"), "genuine", asked),
        ];
        let question = self.cell_error(row, role, message).with_answers(answers);
        if NEVER_READINGS.contains(&code) { Err(question) } else { self.doubt(question) }
    }

    /// Asks about readings that are impossible, or look like codes.
    pub(crate) fn check_readings(&self, role: &Role, figures: &Figures) -> Result<()> {
        let negatives: Vec<f64> = figures.iter().flatten().copied().filter(|value| *value < 0.0).collect();
        let beside = self.cells.across.iter().flat_map(|_| &self.header.titles).map(|title| letters::plain(title));
        let is_amount =
            beside.chain([letters::key(self.heading(role))]).any(|key| vocabulary::names_an_amount_measured(&key));
        // Anomalies are negative about as often as not, whatever their header says.
        if is_amount && (3 * negatives.len() < figures.len() || negatives.iter().all(|value| *value == negatives[0])) {
            self.ask_about_codes(role, figures, negatives.clone(), true)?;
        }

        let mut codes = suspects(figures, 0.5);
        codes.extend(negatives.iter().filter(|value| NEVER_READINGS.contains(value)));
        let is_long = figures.len() >= if figures.contains(&Some(0.0)) { 12 } else { 24 };
        let is_lone_negative = |first: &&f64| {
            first.fract() == 0.0 && negatives.iter().all(|value| value == *first) && (is_long || **first <= -9.0)
        };
        codes.extend(negatives.first().filter(is_lone_negative));
        self.ask_about_codes(role, figures, codes, false)
    }

    /// Losses have long tails, so a code must stand much further out among them. `written` is as in the cells.
    pub(crate) fn check_amounts(&self, role: &Role, written: &Figures) -> Result<()> {
        let mut codes = suspects(written, 3.0);
        codes.retain(|code| code_digits(*code) >= Some(3));
        self.ask_about_codes(role, written, codes, false)
    }
}
