//! A column of pasted cells. It has one decimal mark, and its shares are all fractions or all percentages.

use super::entry::Entry;
use crate::input::{Unit, quoted};
use crate::table::{Decimal, Evidence, evidence};
use serde_json::Value;

pub struct Column {
    pub values: Vec<Value>,
    /// How a cell was read, if nothing in the column settled its decimal mark.
    pub note: Option<String>,
}

impl Entry {
    /// `None` if the cells have different decimal marks.
    pub fn read_column(self, texts: &[&str], unit: Unit) -> Option<Column> {
        let showing = |wanted: Evidence| texts.iter().find(|text| self != Self::Text && evidence(text) == wanted);
        let [point, comma] = [Decimal::Point, Decimal::Comma].map(|mark| showing(Evidence::Only(mark)).is_some());
        if point && comma {
            return None;
        }
        let with_point = |text: &&str| if comma { text.replace('.', "").replace(',', ".") } else { text.to_string() };
        let texts: Vec<String> = texts.iter().map(with_point).collect();
        let in_percent = texts.iter().any(|text| Self::Number.read(text, unit).value.as_f64() > Some(1.0));
        let read = |text: &String| match self {
            Self::Percent if !in_percent => Self::Number.read(text, unit),
            Self::Percent if !text.contains('%') && !text.trim().is_empty() => self.read(&format!("{text}%"), unit),
            _ => self.read(text, unit),
        };
        let doubtful = showing(Evidence::Either).filter(|_| !point && !comma);
        let note =
            doubtful.map(|text| format!("{} was read as {}.", quoted(text), Self::Number.read(text, unit).value));
        Some(Column { values: texts.iter().map(|text| read(text).value).collect(), note })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn one_reading_holds_for_the_whole_column() {
        let read =
            |entry: Entry, texts: &[&str]| entry.read_column(texts, Unit::One).map(|column| json!(column.values));
        assert_eq!(read(Entry::Money, &["1,250", "2,5"]), Some(json!([1.25, 2.5])));
        assert_eq!(read(Entry::Money, &["1.500", "750,5", ""]), Some(json!([1500, 750.5, null])));
        assert_eq!(read(Entry::Money, &["2.5", "2,5"]), None);
        assert_eq!(read(Entry::Percent, &["0.9", "1"]), Some(json!([0.9, 1])));
        assert_eq!(read(Entry::Percent, &["0.5", "4"]), Some(json!([0.005, 0.04])));
        assert_eq!(Entry::Money.read_column(&["1,250"], Unit::One).unwrap().note.unwrap(), "“1,250” was read as 1250.");
    }
}
