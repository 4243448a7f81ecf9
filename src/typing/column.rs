//! A column of pasted cells. It has one decimal mark, and its shares are all fractions or all percentages.

use super::entry::Entry;
use super::figure::Figure;
use crate::findings::Style;
use crate::keys::quoted;
use crate::table::{Decimal, DecimalClue, decimal_clue, spelled};
use serde_json::Value;

pub struct Column {
    pub values: Vec<Value>,
    /// How a cell was read, if nothing in the column settled its decimal mark.
    pub note: Option<String>,
}

impl Entry {
    /// `None` if the cells have different decimal marks.
    pub fn read_column(self, texts: &[&str], style: &Style) -> Option<Column> {
        let showing =
            |wanted: DecimalClue| texts.iter().find(|text| self != Self::Text && decimal_clue(text) == wanted);
        let [point, comma] = [Decimal::Point, Decimal::Comma].map(|mark| showing(DecimalClue::Only(mark)).is_some());
        if point && comma {
            return None;
        }
        // A decimal comma may be all that shows a billion to be French.
        let is_sure = |text: &str| spelled(text, Decimal::Comma).is_some() || Figure::read(text).is_none();
        let with_point = |text: &&str| {
            if comma && is_sure(text) { text.replace('.', "").replace(',', ".") } else { text.to_string() }
        };
        let texts: Vec<String> = texts.iter().map(with_point).collect();
        let in_percent = texts.iter().any(|text| Self::Number.read(text, style).value.as_f64() > Some(1.0));
        // If one amount may be in whole currency, so may the smaller ones beside it.
        let may_be_whole = texts.iter().filter_map(|text| self.amount(text, style)).any(|amount| amount.may_be_whole());
        let read = |text: &String| match self {
            _ if may_be_whole && self.amount(text, style).is_some_and(|amount| amount.leans_on_unit()) => {
                Value::from(text.as_str()).into()
            }
            Self::Percent if !in_percent => Self::Number.read(text, style),
            Self::Percent if !text.contains('%') && !text.trim().is_empty() => self.read(&format!("{text}%"), style),
            _ => self.read(text, style),
        };
        let doubtful = showing(DecimalClue::Either).filter(|_| !point && !comma);
        let note = doubtful.and_then(|text| {
            let number = spelled(text, Decimal::Point)?.value;
            Some(say!("column-was-read-as", typed = quoted(text), number))
        });
        Some(Column { values: texts.iter().map(|text| read(text).value).collect(), note })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn one_reading_holds_for_the_whole_column() {
        let read = |entry: Entry, texts: &[&str]| {
            entry.read_column(texts, &Style::default()).map(|column| json!(column.values))
        };
        assert_eq!(read(Entry::Money, &["1,250", "2,5"]), Some(json!([1.25, 2.5])));
        assert_eq!(read(Entry::Money, &["1.500", "750,5", ""]), Some(json!([1500, 750.5, null])));
        assert_eq!(read(Entry::Money, &["2.5", "2,5"]), None);
        assert_eq!(read(Entry::Percent, &["0.9", "1"]), Some(json!([0.9, 1])));
        assert_eq!(read(Entry::Percent, &["0.5", "4"]), Some(json!([0.005, 0.04])));
        assert_eq!(
            Entry::Money.read_column(&["1,250"], &Style::default()).unwrap().note.unwrap(),
            "“1,250” was read as 1250."
        );
    }

    #[test]
    fn one_amount_in_doubt_puts_its_column_in_doubt() {
        let millions = Style { unit: crate::keys::Unit::Million, ..Style::default() };
        let column = Entry::Money.read_column(&["5000", "250000", "0", "2bn"], &millions).unwrap();
        assert_eq!(json!(column.values), json!(["5000", "250000", 0, 2000]));
    }
}
