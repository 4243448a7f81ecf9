//! One typed number, which has no column beside it to show its decimal mark.

use crate::table::{Decimal, Spelled, odds_in, spelled_or_doubtful, without_years};
use crate::words::{has_decimal_comma, marks_differ_by_country};
use serde_json::{Value, json};

pub(super) struct Figure {
    /// Read with a decimal point, where it can be.
    pub spelled: Spelled,
    /// Its value with a decimal comma, if that differs: `1,500` and `1.500`.
    pub with_comma: Option<f64>,
    /// Whether its marks are worth a note of how they were read.
    pub doubtful: bool,
}

impl Figure {
    pub fn read(text: &str) -> Option<Self> {
        match [Decimal::Point, Decimal::Comma].map(|decimal| spelled_or_doubtful(text, decimal)) {
            [Some(spelled), comma] => {
                let with_comma = comma.as_ref().map(|comma| comma.value).filter(|value| *value != spelled.value);
                let is_decimal_comma =
                    with_comma.is_some() && text.contains(',') && has_decimal_comma() && !marks_differ_by_country();
                if let Some(spelled) = comma.filter(|_| is_decimal_comma) {
                    return Some(Self { spelled, with_comma: None, doubtful: true });
                }
                Some(Self { spelled, with_comma, doubtful: with_comma.is_some() })
            }
            [None, comma] => comma.map(|spelled| Self { spelled, with_comma: None, doubtful: true }),
        }
    }

    /// A number that is not money, and whose size is sure.
    pub fn plain(text: &str) -> Option<Self> {
        Self::read(text).filter(|figure| figure.spelled.currency.is_none() && !figure.spelled.may_be_larger)
    }

    pub fn whole(&self) -> f64 {
        self.spelled.value * self.spelled.unit.map_or(1.0, |unit| unit.size())
    }

    /// A count of years, given as `count` within `phrase`. Among French or Spanish words, 1.000 is a thousand.
    pub fn years(count: &str, phrase: &str) -> Option<Self> {
        const FOREIGN: [&str; 7] = ["sur", "en", "cada", "les", "ans", "años", "anos"];
        let mut figure = Self::plain(without_years(count))?;
        if has_decimal_comma()
            || phrase.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| FOREIGN.contains(&word))
        {
            figure.spelled.value = figure.spelled.value.max(figure.with_comma.unwrap_or(f64::MIN));
        }
        Some(figure)
    }
}

/// (1, 10) from `1 in 10`, `1 sur 10` or `1/10`.
pub(super) fn odds(text: &str) -> Option<(f64, f64)> {
    let (times, out_of) = odds_in(text)?;
    let (times, out_of) = (Figure::plain(times)?.whole(), Figure::years(out_of, text)?.whole());
    (times > 0.0 && out_of > 0.0 && (times / out_of).is_normal() && (out_of / times).is_normal())
        .then_some((times, out_of))
}

/// Without the binary residue that 1.1 / 100 leaves, and whole where it can be.
pub(super) fn tidy(number: f64) -> Value {
    let number: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if number.fract() == 0.0 && number.abs() < 9e15 { json!(number as i64) } else { json!(number) }
}
