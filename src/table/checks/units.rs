//! What a header, a column of units or a workbook's formats say of the amounts, and cannot be followed.

use super::{Question, doubt};
use crate::keys::quoted;
use crate::table::lexicon::unit::{Puzzle, Said, doubtful_billion, puzzle_in, size_in_header};
use crate::table::source::shown::{UNCALCULATED, split};
use crate::table::values::number::{Decimal, spelled};
use crate::table::{Role, Table, Words, currency_for, known, role};

pub fn units(table: &Table, role: &Role) -> Vec<Question> {
    let indicator = ["indicatorname", "seriesname"].iter().find_map(|key| table.first_under(key));
    let is_unit = |column: &usize| table.header.words[*column].is(&known().unit_columns);
    let unit = table
        .spare_columns()
        .filter(is_unit)
        .find_map(|column| table.cells_of(column).next())
        .map(|unit| format!("({unit})"));
    let said = [Some(table.heading(role)), indicator, unit.as_deref()].into_iter().flatten();

    let no_loss = indicator.filter(|name| !table.is_named(role) && !Words::of(name).names_money()).map(|indicator| {
        let answer = table.section.answer(say!("amounts-they-are-losses"), &["columns", role.key], table.heading(role));
        Question::FirstDoubt(
            table.error(say!("amounts-table-gives-which", indicator = quoted(indicator))).with_answers(vec![answer]),
        )
    });
    let billions = billions(table, role, unit.as_deref());
    no_loss.into_iter().chain(said.filter_map(|text| puzzle(table, role, text))).chain(billions).collect()
}

fn puzzle(table: &Table, role: &Role, text: &str) -> Option<Question> {
    let shown = quoted(text);
    match puzzle_in(text)? {
        // Other amounts, such as an average payment, are meant to be for each of something.
        Puzzle::Each if !role.is_among(&[&role::LOSS, &role::MEAN]) => None,
        Puzzle::Share | Puzzle::Each => {
            let question = table.section.error("unit", say!("amounts-share-rate-amount", shown));
            Some(if size_in_header(text) == Said::Unclear {
                Question::Refusal(question)
            } else {
                Question::FirstDoubt(question)
            })
        }
        Puzzle::Word(word) => {
            doubt(table.ask_unit("unit", say!("amounts-may-unit-understood", word = quoted(&word), shown)))
        }
    }
}

fn billions(table: &Table, role: &Role, unit: Option<&str>) -> Option<Question> {
    let has_own_size = matches!(size_in_header(table.heading(role)), Said::Size(size) if size > 1.0);
    let titles = table.header.titles.iter().map(String::as_str).filter(|_| !has_own_size);
    let word = [table.heading(role), table.label_above(role)]
        .into_iter()
        .chain(unit)
        .chain(titles)
        .find_map(doubtful_billion)?;
    let answers = vec![
        table.section.answer(say!("amounts-a-thousand-million"), &["unit"], 1e9),
        table.section.answer(say!("amounts-a-million-million"), &["unit"], 1e12),
    ];
    doubt(table.section.error("unit", say!("amounts-may-mean-thousand", word)).with_answers(answers))
}

/// Amounts whose number formats show several currencies, or words that are not understood.
pub fn formats(table: &Table, role: &Role) -> Option<Question> {
    table.cells.has_marks().then(|| shown_currencies(table, role).or_else(|| shown_words(table, role)))?
}

/// The currency that a cell's format shows or its text gives.
fn currency_of(cell: &str) -> Option<String> {
    let sign = match split(cell).currency {
        "" => [Decimal::Point, Decimal::Comma].into_iter().find_map(|decimal| spelled(cell, decimal))?.currency?,
        sign => sign.into(),
    };
    Some(currency_for(&sign).into())
}

fn shown_currencies(table: &Table, role: &Role) -> Option<Question> {
    let mut currencies = (0..table.len()).filter_map(|index| Some((index, currency_of(table.text(index, role))?)));
    let (_, first) = currencies.next()?;
    let (index, other) = currencies.find(|(_, currency)| *currency != first)?;
    Some(Question::FirstDoubt(table.cell_error(index, role, say!("shown-sheet-shows-amount", other, first))))
}

fn shown_words(table: &Table, role: &Role) -> Option<Question> {
    let cell = (0..table.len())
        .map(|index| table.text(index, role))
        .find(|cell| !["", UNCALCULATED].contains(&split(cell).words))?;
    let (heading, words) = (quoted(table.heading(role)), quoted(split(cell).words));
    // The table's unit cannot settle an amount that has a size of its own.
    if spelled(cell, Decimal::Point).is_some_and(|number| number.unit.is_some()) {
        return doubt(table.error(say!("shown-sheet-shows-beside", words, heading)));
    }
    table
        .keys
        .unit
        .is_none()
        .then(|| Question::Doubt(table.ask_unit("unit", say!("shown-sheet-shows-beside-amounts", words, heading))))
}
