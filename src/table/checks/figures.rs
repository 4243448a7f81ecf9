//! Figures that are not what each row is taken to hold: running totals, or readings in mixed units.

use super::{Question, doubt};
use crate::keys::quoted;
use crate::table::columns::numbers::Figures;
use crate::table::{Role, Table, Words, known, role};

pub fn running_total(table: &Table, role: &Role, _: &Figures) -> Option<Question> {
    let is_dated = table.has(&role::YEAR) || table.has(&role::DATE) || table.has(&role::PERIOD);
    let is_running = Words::of(table.heading(role)).has(&known().running);
    let column = table.column(role).filter(|column| is_dated && is_running && !table.is_separate(*column))?;
    let message = say!("figures-seems-running-total", heading = quoted(table.heading(role)));
    doubt(table.error(message).with_answers(vec![table.listing(say!("figures-each-row-loss"), "separate", column)]))
}

pub fn mixed_units(table: &Table, _: &Role, _: &Figures) -> Option<Question> {
    let is_unit = |column: &usize| {
        table.header.words[*column].ends_with(&known().unit_columns) && !table.header.keys[*column].starts_with("admin")
    };
    let column =
        table.spare_columns().filter(is_unit).find(|column| table.has_several(*column) && !table.awaits_rows())?;
    let (name, values) = (quoted(&table.header.names[column]), table.some_values(column));
    let mut answers = table.choices(column);
    answers.push(table.listing(say!("figures-they-all-same"), "ignore", column));
    doubt(table.section.error("where", say!("figures-values-under-show", name, values)).with_answers(answers))
}
