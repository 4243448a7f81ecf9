//! Numbers that look like codes for "no figure".

use super::Question;
use crate::keys::{Range, limits, quoted};
use crate::table::columns::numbers::Figures;
use crate::table::{Role, Table, Words, role};

/// Codes so common that no table was ever priced with one as a reading.
const NEVER_READINGS: [f64; 11] =
    [-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, -32767.0, -32768.0];

/// How many digits a number has, if they are those of a usual code: 9999, 88.8, 9998, 32767.
pub fn code_digits(value: f64) -> Option<usize> {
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

fn ask_about_codes(
    table: &Table,
    role: &Role,
    figures: &Figures,
    mut codes: Vec<f64>,
    impossible: bool,
) -> Option<Question> {
    let genuine = &table.keys.genuine;
    codes.retain(|code| !genuine.contains(code));
    codes.sort_by(f64::total_cmp);
    codes.dedup();
    codes.truncate(limits::LIST / 2);
    let row = figures.iter().position(|figure| figure.is_some_and(|value| codes.contains(&value)))?;
    let (cell, code) = (quoted(table.text(row, role)), figures[row].unwrap_or_default());
    let asked = if impossible { &codes[..] } else { &[code] };
    let message =
        if impossible { say!("codes-negative-which-reading", cell) } else { say!("codes-lies-far-from", cell) };
    let answers = vec![
        table.declaring(say!("codes-yes-figure-missing"), "missing", asked),
        table.declaring(say!("codes-real-figure"), "genuine", asked),
    ];
    let question = table.cell_error(row, role, message).with_answers(answers);
    Some(if NEVER_READINGS.contains(&code) { Question::Needed(question) } else { Question::Doubt(question) })
}

/// Negative rain, wind or flow.
pub fn impossible(table: &Table, role: &Role, figures: &Figures) -> Option<Question> {
    let negatives = negatives(figures);
    let beside = table.cells.across.iter().flat_map(|_| &table.header.titles).map(|title| Words::of(title));
    let is_amount = beside.chain([Words::of_header(table.heading(role))]).any(|words| words.names_an_amount_measured());
    // Anomalies are negative about as often as not, whatever their header says.
    let are_few = 3 * negatives.len() < figures.len() || negatives.iter().all(|value| *value == negatives[0]);
    (is_amount && are_few).then(|| ask_about_codes(table, role, figures, negatives, true))?
}

fn negatives(figures: &Figures) -> Vec<f64> {
    figures.iter().flatten().copied().filter(|value| *value < 0.0).collect()
}

pub fn among_readings(table: &Table, role: &Role, figures: &Figures) -> Option<Question> {
    let (negatives, mut codes) = (negatives(figures), suspects(figures, 0.5));
    codes.extend(negatives.iter().filter(|value| NEVER_READINGS.contains(value)));
    let is_long = figures.len() >= if figures.contains(&Some(0.0)) { 12 } else { 24 };
    let is_lone_negative = |first: &&f64| {
        first.fract() == 0.0 && negatives.iter().all(|value| value == *first) && (is_long || **first <= -9.0)
    };
    codes.extend(negatives.first().filter(is_lone_negative));
    if impossible(table, role, figures).is_some() {
        codes.retain(|code| *code >= 0.0);
    }
    ask_about_codes(table, role, figures, codes, false)
}

/// Losses have long tails, so a code must stand much further out among them.
pub fn among_amounts(table: &Table, role: &Role, amounts: &Figures) -> Option<Question> {
    // Only a table whose greatest amount stands apart is read again, as it was written.
    let two_greatest = |(greatest, other): (f64, f64), &amount: &f64| {
        if amount > greatest {
            (amount, greatest)
        } else if amount < greatest {
            (greatest, other.max(amount))
        } else {
            (greatest, other)
        }
    };
    let (greatest, other) = amounts.iter().flatten().fold((0.0, 0.0), two_greatest);
    let is_priced = role.is_among(&[&role::LOSS, &role::MEAN, &role::PEOPLE]);
    let written = (is_priced && greatest > 1.1 * other)
        .then(|| table.read(role, Range::ANY, |value| value, |number| Ok(number.value)))?
        .ok()?;
    let mut codes = suspects(&written, 3.0);
    codes.retain(|code| code_digits(*code) >= Some(3));
    ask_about_codes(table, role, &written, codes, false)
}
