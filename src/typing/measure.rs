//! A reading of rain, wind or depth. The letters after it are its unit, never a multiplier.

use super::entry::Read;
use super::figure::{Figure, tidy};
use crate::findings::significant;

fn bare(text: &str) -> Option<Figure> {
    Figure::plain(text).filter(|figure| figure.spelled.unit.is_none() && !figure.spelled.percent)
}

/// Words that would make the number something else, such as `million`, `USD` or `of normal`, are no unit.
fn is_unit(words: &str) -> bool {
    const ORDINALS: [&str; 4] = ["st", "nd", "rd", "th"];
    let is_one_word = !words.trim_start_matches(['°', ' ']).contains(char::is_whitespace);
    let is_size_or_money = Figure::read(&format!("1 {words}")).is_some();
    ["m", "mm", "MM", "%"].contains(&words) || (is_one_word && !is_size_or_money && !ORDINALS.contains(&words))
}

pub(super) fn read(text: &str) -> Option<Read> {
    if let Some(figure) = bare(text) {
        let note = figure.doubtful.then(|| say!("measure-read-as", reading = tidy(figure.whole())));
        return Some(Read { value: tidy(figure.whole()), note });
    }
    let (number, unit) = text.split_at(text.find(|c: char| c.is_alphabetic() || "°%".contains(c))?);
    let reading = bare(number).filter(|_| is_unit(unit))?.whole();
    let note = say!("measure-read-units-converted", reading = significant(reading, 12));
    Some(Read { value: tidy(reading), note: Some(note) })
}
