//! Columns that do no job but would change the answer: a spread, or an exposure.

use super::{Question, doubt};
use crate::keys::quoted;
use crate::table::{Role, Table, known, role};

/// The spare columns whose figures, over the loss in their row, nearly always pass `fits`.
fn in_step_with(table: &Table, loss: &Role, fits: impl Fn(f64) -> bool) -> Vec<usize> {
    let Some(loss) = table.column(loss) else { return Vec::new() };
    let is_in_step = |column: &usize| {
        let pairs = table.first_figures(*column).zip(table.first_figures(loss));
        let ratios: Vec<f64> = pairs.filter_map(|(own, loss)| Some(own? / loss.filter(|loss| *loss > 0.0)?)).collect();
        !ratios.is_empty() && 10 * ratios.iter().filter(|ratio| fits(**ratio)).count() >= 9 * ratios.len()
    };
    let is_unknown = |column: &usize| {
        let words = &table.header.words[*column];
        let is_known = words.names_no_measurement()
            || words.names_a_reading()
            || words.names_a_severity()
            || words.has(&known().money)
            || words.has(&known().counts);
        !(is_known || table.is_settled(*column) || table.holds_dates(*column))
    };
    let measures = |column: &usize| table.is_numeric(*column) && table.values(*column, 2).len() >= table.len().min(2);
    table.spare_columns().take(80).filter(is_unknown).filter(measures).filter(is_in_step).collect()
}

/// Asks about a column that behaves as a standard deviation or an exposure would, under a header that is not known.
pub fn spread(table: &Table, loss: &Role) -> Option<Question> {
    if table.publisher.is_known() {
        return None;
    }
    let has_spread = [&role::SD, &role::SD_INDEPENDENT, &role::SD_CORRELATED].iter().any(|role| table.has(role));
    let is_relative = |column: &usize| table.header.words[*column].is(&known().relative_spreads);
    if let Some(column) = table.spare_columns().find(is_relative).filter(|_| !has_spread) {
        let name = quoted(&table.header.names[column]);
        let message = say!("spare-seems-say-how", name);
        return doubt(table.error(message).with_answers(vec![table.listing(
            say!("spare-go-without-it"),
            "ignore",
            column,
        )]));
    }

    let (role, found) = match has_spread {
        false => (&role::SD, in_step_with(table, loss, |ratio| (0.05..=5.0).contains(&ratio))),
        true if table.has(&role::EXPOSURE) => return None,
        true => (&role::EXPOSURE, in_step_with(table, loss, |ratio| ratio >= 1.0)),
    };
    let &column = found.first()?;
    let name = table.header.names[column].as_str();
    let message = match has_spread {
        false => say!("spare-used-could-standard", name = quoted(name)),
        true => say!("spare-used-could-most", name = quoted(name)),
    };
    let answers = vec![
        table.section.answer(say!("spare-yes-use-it"), &["columns", role.key], name),
        table.listing(say!("spare-leave-out"), "ignore", column),
    ];
    doubt(table.section.error(&format!("columns.{}", role.key), message).with_answers(answers))
}
