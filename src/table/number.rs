//! Numbers as people write them: either decimal mark, thousands marks, currency signs, `%` and `bn`.

use crate::input::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

/// A number and what was written around it.
#[derive(Clone, Debug, PartialEq)]
pub struct Spelled {
    /// Already divided by 100 if `percent`.
    pub value: f64,
    pub percent: bool,
    pub unit: Option<Unit>,
    /// A sign such as `$` or a code such as `KES`.
    pub currency: Option<String>,
}

/// Whether a cell says "no figure".
pub(super) fn is_blank(cell: &str) -> bool {
    const WORDS: [&str; 9] = ["na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "unknown", "no data"];
    cell.chars().all(|c| matches!(c, '-' | '–' | '—' | '.' | '…' | '?' | ':'))
        || WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub(super) fn unit_word(word: &str) -> Option<Unit> {
    match word.to_lowercase().trim_end_matches('.') {
        "k" | "thousand" | "thousands" => Some(Unit::Thousand),
        "m" | "mn" | "mm" | "mio" | "mln" | "million" | "millions" => Some(Unit::Million),
        "b" | "bn" | "bln" | "billion" | "billions" => Some(Unit::Billion),
        _ => None,
    }
}

pub(super) fn is_currency_sign(c: char) -> bool {
    matches!(c, '$' | '£' | '¥' | '¤' | '฿' | '\u{20a0}'..='\u{20c0}')
}

fn is_currency(word: &str) -> bool {
    let letters = word.trim_end_matches(is_currency_sign);
    let signed = letters.len() < word.len() && letters.len() <= 3 && letters.chars().all(|c| c.is_ascii_alphabetic());
    let code =
        word.len() == 3 && word.chars().all(|c| c.is_ascii_uppercase()) && super::date::month_named(word).is_none();
    signed || code || ["kr", "kr.", "Rs", "Rs.", "Rp", "KSh", "Ksh", "zł"].contains(&word)
}

/// The value of digits with marks between them, if the marks stand where thousands and decimals do.
fn digits(text: &str, decimal: Decimal) -> Option<f64> {
    let (point, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.split([other, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '_']).collect();
    let grouped = match groups[..] {
        [_] => true,
        // Groups of two in the middle are India's lakhs and crores.
        [first, ref middle @ .., last] => {
            let even = middle.iter().all(|group| group.len() == 3) || middle.iter().all(|group| group.len() == 2);
            (1..=3).contains(&first.len()) && !first.starts_with('0') && last.len() == 3 && even
        }
        [] => false,
    };
    let whole = groups.concat();
    let only_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    let exponent: i32 = exponent.parse().ok().filter(|_| grouped && only_digits)?;
    format!("{whole}.{fraction}e{exponent}").parse().ok().filter(|value: &f64| value.is_finite())
}

/// `None` if `text` is not a number with this decimal mark.
pub fn spelled(text: &str, decimal: Decimal) -> Option<Spelled> {
    let text = text.trim().trim_start_matches('\'').trim_end_matches(['*', '†']);
    let bracketed = text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
    let text = bracketed.unwrap_or(text);
    let (mut start, end) = (text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())? + 1);
    if text[..start].strip_suffix(['.', ',']).is_some_and(|before| !before.ends_with(char::is_alphabetic)) {
        start -= 1;
    }
    let mut number = Spelled { value: digits(&text[start..end], decimal)?, percent: false, unit: None, currency: None };
    let (before, after) = (&text[..start], text[end..].strip_prefix('.').unwrap_or(&text[end..]));
    let is_minus = |c: char| matches!(c, '-' | '−' | '–');
    let minuses = before.matches(is_minus).count() + usize::from(bracketed.is_some()) + usize::from(after == "-");
    let before = before.trim_matches(|c: char| is_minus(c) || c == '+' || c.is_whitespace());
    let after = after.trim_start_matches(|_| after == "-").split_whitespace().map(|word| (word, true));
    for (word, follows) in before.split_whitespace().map(|word| (word, false)).chain(after) {
        match unit_word(word) {
            Some(unit) if follows && number.unit.is_none() => number.unit = Some(unit),
            _ if word == "%" && follows && !number.percent => {
                (number.percent, number.value) = (true, number.value / 100.0)
            }
            _ if is_currency(word) && number.currency.is_none() => number.currency = Some(word.into()),
            _ => return None,
        }
    }
    number.value *= *[1.0, -1.0].get(minuses)?;
    Some(number)
}

/// What a cell shows about the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Nothing,
    Either,
    Only(Decimal),
}

pub fn evidence(cell: &str) -> Evidence {
    if !cell.contains(['.', ',']) {
        return Evidence::Nothing;
    }
    match (spelled(cell, Decimal::Point), spelled(cell, Decimal::Comma)) {
        (Some(point), Some(comma)) if point != comma => Evidence::Either,
        (Some(_), None) => Evidence::Only(Decimal::Point),
        (None, Some(_)) => Evidence::Only(Decimal::Comma),
        _ => Evidence::Nothing,
    }
}

#[cfg(test)]
mod tests {
    use super::Decimal::{Comma, Point};
    use super::*;

    #[test]
    fn reads_common_spellings() {
        let cases = [
            ("1,234.5", Point, 1234.5),
            ("1.234,5 €", Comma, 1234.5),
            ("US$ 1 234", Point, 1234.0),
            ("1'234.50", Point, 1234.5),
            ("12,34,567", Point, 1_234_567.0),
            ("(20)", Point, -20.0),
            ("-$.5", Point, -0.5),
            ("1,5E-3", Comma, 0.0015),
            ("12.5 %", Point, 0.125),
            ("Rs. 40", Point, 40.0),
        ];
        for (text, decimal, value) in cases {
            assert_eq!(spelled(text, decimal).map(|number| number.value), Some(value), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_not_one_number() {
        for text in ["1,2,3", "10-20", "<5", "about 5", "1.2.3", "1e999", "--5", "5 5", "3 JAN", "0,123", "inf"] {
            assert_eq!(spelled(text, Point), None, "{text}");
        }
    }

    #[test]
    fn one_group_of_three_digits_could_be_either() {
        assert_eq!(evidence("1,234"), Evidence::Either);
        assert_eq!(evidence("0.234"), Evidence::Only(Point));
        assert_eq!(evidence("1.234.567"), Evidence::Only(Comma));
    }
}
