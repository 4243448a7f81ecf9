//! What the words and signs in a number format mean.

use super::code::Part;
use crate::table::lexicon::currency::{currency_for, is_currency, is_currency_sign};
use crate::table::lexicon::unit::{Said, currency_in, size_in_header};
use crate::table::values::number::{Decimal, is_unit_word, spelled_or_doubtful};

const SHARES: [(&str, f64); 3] = [("%", 1.0), ("‰", 10.0), ("bp", 100.0)];

#[derive(Debug, Default, PartialEq)]
pub(super) struct Caption {
    /// For a share: how many of the units shown make one per cent.
    pub per_cent: Option<f64>,
    /// With its abbreviation, which is kept: "mm" may be millions or millimetres.
    pub size: Option<(f64, Option<String>)>,
    pub currency: String,
    /// Those after the number that are not understood.
    pub words: String,
}

fn words(literal: &str) -> impl Iterator<Item = &str> {
    let is_word = |word: &&str| word.chars().any(|c| c.is_alphanumeric() || is_currency_sign(c));
    let words = literal.split(|c: char| c.is_whitespace() || "()-+,:*".contains(c));
    words.filter(is_word).filter(|word| !["of", "de"].contains(word))
}

fn size_of(word: &str) -> Option<f64> {
    match size_in_header(&format!("({word})")) {
        Said::Size(size) if size > 1.0 => Some(size),
        _ => None,
    }
}

/// The currency in a word that holds a size too, such as `M€`.
fn currency_within(word: &str) -> Option<String> {
    currency_in(word)
        .map(|mark| currency_for(&mark).into())
        .or_else(|| word.matches(is_currency_sign).next().map(Into::into))
}

impl Caption {
    pub fn of(part: &Part) -> Self {
        let per_cent = SHARES
            .iter()
            .find(|(sign, _)| part.before.contains(sign) || part.after.contains(sign))
            .map(|(_, count)| *count);
        let mut caption = Self { per_cent, currency: part.currency.clone(), ..Self::default() };
        words(&part.before).for_each(|word| caption.take_leading(word));
        caption.take_ending(&words(&part.after).collect::<Vec<_>>().join(" "));
        caption
    }

    /// As a cell that ended so would be read, or else word by word, as a header would.
    fn take_ending(&mut self, ending: &str) {
        let as_cell = spelled_or_doubtful(&format!("1 {ending}"), Decimal::Point);
        match as_cell.filter(|_| !ending.contains(char::is_numeric)) {
            Some(number) if number.may_be_larger => self.words = ending.into(),
            Some(number) => {
                if let Some(unit) = number.unit {
                    self.take_size(number.value * unit.size(), ending);
                }
                if let Some(currency) = number.currency {
                    self.currency = currency;
                }
            }
            None => words(ending).for_each(|word| self.take_trailing(word)),
        }
    }

    fn take_size(&mut self, size: f64, word: &str) {
        self.size = Some(match self.size {
            Some((earlier, _)) => (earlier * size, None),
            None => (size, (word.len() <= 3 && is_unit_word(word)).then(|| word.into())),
        });
        if let Some(currency) = currency_within(word) {
            self.currency = currency;
        }
    }

    /// Before a number, K is the kwacha and B$ a dollar. Other words there are labels, such as FY.
    fn take_leading(&mut self, word: &str) {
        match size_of(word) {
            Some(size) if !word.ends_with('$') && (word.len() > 3 || currency_within(word).is_some()) => {
                self.take_size(size, word);
            }
            _ if is_currency(word) => self.currency = word.into(),
            _ => {}
        }
    }

    fn take_trailing(&mut self, word: &str) {
        match size_of(word) {
            Some(size) => self.take_size(size, word),
            None if is_currency(word) => self.currency = word.into(),
            None => self.words = format!("{} {word}", self.words).trim_start().into(),
        }
    }
}
