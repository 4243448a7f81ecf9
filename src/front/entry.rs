//! What is typed into a field, as a scenario's value, and back.

use crate::input::Unit;
use crate::report::significant;
use crate::table::{Decimal, Spelled, spelled};
use serde_json::{Value, json};

/// What a field holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Entry {
    #[default]
    Text,
    Number,
    /// In the scenario's unit; "2 million" is converted to it.
    Money,
    /// `10%`, `0.1` or `1 in 10`.
    Chance,
    Percent,
    /// `25`, `1 in 25` or `4%`.
    Years,
    /// An end of a layer: money, or `1 in 25` for the loss at that return period.
    End,
}

/// A field's value, and how the text was read if it could have meant something else.
#[derive(Clone, Debug, PartialEq)]
pub struct Read {
    pub value: Value,
    pub note: Option<String>,
}

/// Without the binary residue that 1.1 / 100 leaves, and whole where it can be.
fn tidy(number: f64) -> Value {
    let number: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if number.fract() == 0.0 && number.abs() < 9e15 { json!(number as i64) } else { json!(number) }
}

/// The number, and whether its marks could be read another way.
fn number(text: &str) -> Option<(Spelled, bool)> {
    match (spelled(text, Decimal::Point), spelled(text, Decimal::Comma)) {
        (Some(point), comma) => Some((point.clone(), comma.is_some_and(|comma| comma != point))),
        (None, comma) => comma.map(|comma| (comma, true)),
    }
}

/// (1, 10) from `1 in 10`, `1-in-10 years` or `1/10`.
fn odds(text: &str) -> Option<(f64, f64)> {
    let text = text.to_lowercase().replace("-in-", " in ").replace("once", "1").replace("one", "1");
    let (times, out_of) = text.split_once("in").or_else(|| text.split_once('/'))?;
    let out_of = out_of.trim_end_matches(|c: char| "years -".contains(c));
    Some((number(times)?.0.value, number(out_of)?.0.value)).filter(|(times, out_of)| *times > 0.0 && *out_of > 0.0)
}

impl Entry {
    /// Blank text is null. Text that cannot be read is kept as text, for the engine to refuse by name.
    pub fn read(self, text: &str, unit: Unit) -> Read {
        let read = if self == Self::Text { None } else { self.read_number(text.trim(), unit) };
        read.unwrap_or(Read { value: if text.trim().is_empty() { Value::Null } else { text.into() }, note: None })
    }

    fn read_number(self, text: &str, unit: Unit) -> Option<Read> {
        if let Some((times, out_of)) = odds(text) {
            let value = match self {
                Self::Chance | Self::Percent | Self::Number => tidy(times / out_of),
                Self::Years => tidy(out_of / times),
                Self::End => json!({ "return_period": tidy(out_of / times) }),
                Self::Money | Self::Text => return None,
            };
            return Some(Read { value, note: None });
        }
        let (spelled, doubtful) =
            number(if self == Self::Years { text.trim_end_matches(|c: char| "years -".contains(c)) } else { text })?;
        let whole = spelled.value * spelled.unit.map_or(1.0, Unit::size);
        let bare = !spelled.percent;
        let (value, reading) = match self {
            Self::Money | Self::End if !bare => return None,
            Self::Money | Self::End => match spelled.unit {
                Some(from) => {
                    let amount = from.convert(spelled.value, unit);
                    (
                        amount,
                        (from != unit).then(|| {
                            format!("{} {}", significant(amount, 12), if unit == Unit::One { "" } else { unit.name() })
                        }),
                    )
                }
                None => (whole, None),
            },
            Self::Percent if bare && whole != 0.0 => {
                let share = if whole.abs() >= 1.0 { whole / 100.0 } else { whole };
                (share, Some(format!("{}%", significant(share * 100.0, 12))))
            }
            Self::Years if !bare => (1.0 / whole, Some(format!("1 in {} years", significant(1.0 / whole, 4)))),
            _ => (whole, None),
        };
        let reading = reading.or(doubtful.then(|| tidy(value).to_string()));
        value
            .is_finite()
            .then(|| Read { value: tidy(value), note: reading.map(|reading| format!("Read as {}.", reading.trim())) })
    }

    /// Text that reads back as `value`.
    pub fn write(self, value: &Value) -> String {
        let Some(number) = value.as_f64() else {
            return match value {
                Value::Null => String::new(),
                Value::String(text) => text.clone(),
                _ if value["return_period"].is_number() => {
                    format!("1 in {}", Self::Years.write(&value["return_period"]))
                }
                other => other.to_string(),
            };
        };
        let plain = |number: f64| {
            let number = tidy(number).as_f64().unwrap_or(number);
            if number == 0.0 || (1e-9..1e18).contains(&number.abs()) {
                number.to_string()
            } else {
                format!("{number:e}")
            }
        };
        match self {
            Self::Chance if number > 0.0 && number <= 0.25 && ((1.0 / number).round() * number - 1.0).abs() < 1e-13 => {
                format!("1 in {}", plain((1.0 / number).round()))
            }
            Self::Chance | Self::Percent => format!("{}%", plain(number * 100.0)),
            _ => plain(number),
        }
    }

    /// A list, split at semicolons or at commas that a space follows. Unless `always_list`, one entry stands alone.
    pub fn read_list(self, text: &str, unit: Unit, always_list: bool) -> Read {
        let separator = if text.contains(';') {
            ";"
        } else if text.contains(", ") || !always_list {
            ", "
        } else {
            ","
        };
        let mut entries: Vec<Read> =
            text.split(separator).map(|entry| self.read(entry.trim().trim_end_matches(','), unit)).collect();
        entries.retain(|entry| !entry.value.is_null());
        if entries.is_empty() || (entries.len() == 1 && !always_list) {
            let Read { value, note } = entries.pop().unwrap_or(Read { value: Value::Null, note: None });
            // 100,200,300 may have been meant as a list.
            let grouped =
                value.is_number() && text.split([',', ' ']).filter(|part| part.parse::<u32>().is_ok()).count() > 2;
            return Read {
                note: grouped.then(|| format!("Read as one number, {}.", self.write(&value))).or(note),
                value,
            };
        }
        let doubtful = (separator == "," && entries.len() > 1) || entries.iter().any(|entry| entry.note.is_some());
        let value: Value = entries.into_iter().map(|entry| entry.value).collect();
        Read { note: doubtful.then(|| format!("Read as {}.", self.write_list(&value))), value }
    }

    pub fn write_list(self, value: &Value) -> String {
        value.as_array().map_or_else(
            || self.write(value),
            |list| list.iter().map(|entry| self.write(entry)).collect::<Vec<_>>().join(", "),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_are_read() {
        let cases = [
            (Entry::Chance, "10%", json!(0.1)),
            (Entry::Chance, "0.1", json!(0.1)),
            (Entry::Chance, "1 in 10", json!(0.1)),
            (Entry::Number, "1,5", json!(1.5)),
            (Entry::Number, "2 million", json!(2_000_000)),
            (Entry::Money, "$2.5bn", json!(2500)),
            (Entry::Money, "15,000", json!(15000)),
            (Entry::Percent, "80", json!(0.8)),
            (Entry::Years, "1-in-25 years", json!(25)),
            (Entry::Years, "4%", json!(25)),
            (Entry::End, "1 in 50", json!({ "return_period": 50 })),
            (Entry::Money, "lots", json!("lots")),
        ];
        for (entry, text, value) in cases {
            assert_eq!(entry.read(text, Unit::Million).value, value, "{text}");
            assert_eq!(entry.read(&entry.write(&value), Unit::Million).value, value, "{text} written back");
        }
    }

    #[test]
    fn a_doubtful_spelling_says_how_it_was_read() {
        assert_eq!(Entry::Money.read("1,500", Unit::One).note.as_deref(), Some("Read as 1500."));
        assert_eq!(Entry::Percent.read("0.5", Unit::One).note.as_deref(), Some("Read as 50%."));
        assert_eq!(Entry::Number.read_list("3,4,5", Unit::One, true).note.as_deref(), Some("Read as 3, 4, 5."));
        assert_eq!(
            Entry::Money.read_list("100,200,300", Unit::One, false).note.unwrap(),
            "Read as one number, 100200300."
        );
    }
}
