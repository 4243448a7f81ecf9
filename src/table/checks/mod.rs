//! What must be asked of a table before it is priced. Each check gives its questions and changes nothing.

mod codes;
mod damage;
mod figures;
mod repeats;
mod spread;
mod subtotals;
mod totals;
mod units;
mod views;
mod widths;

use super::columns::numbers::Figures;
use super::questions::Question;
use super::rows::groups::Mark;
use super::{Role, Table};
use crate::keys::Error;
pub use codes::code_digits;
pub use spread::spread;
pub use units::{formats, units};

/// Once its columns have their jobs and its rows are chosen.
pub const OF_TABLE: [fn(&Table) -> Vec<Question>; 5] = [
    |table| Vec::from_iter(widths::widths(table)),
    |table| Vec::from_iter(damage::damage(table)),
    |table| Vec::from_iter(widths::short_rows(table)),
    views::known_views,
    views::unnatural,
];

type OfFigures = fn(&Table, &Role, &Figures) -> Option<Question>;

pub const OF_AMOUNTS: [OfFigures; 2] = [figures::running_total, codes::among_amounts];

pub const OF_READINGS: [OfFigures; 3] = [figures::mixed_units, codes::impossible, codes::among_readings];

/// Before rows are taken as events. Checks that would tell one fault twice share an entry.
pub const OF_EVENTS: [fn(&Table, &Rows) -> Option<Question>; 2] = [
    |table, rows| totals::totals(table, rows).or_else(|| subtotals::subtotals(table, rows)),
    |table, rows| {
        repeats::copies(table, rows)
            .or_else(|| repeats::repeated(table, rows))
            .or_else(|| views::named_views(table, rows))
    },
];

/// The rows in use, as they would be taken.
pub struct Rows<'r> {
    /// Each one's year, or its period and sample.
    pub occasions: &'r [Mark],
    /// The same with its date, and with its event too.
    pub dated: &'r [Mark],
    pub identities: &'r [Mark],
    pub losses: &'r [f64],
    /// The column of events' ids, if some id comes twice.
    pub repeated_id: Option<usize>,
}

fn doubt(question: Error) -> Option<Question> {
    Some(Question::Doubt(question))
}

/// Rows or columns that the sheet hides.
pub fn hidden(table: &Table) -> Option<Question> {
    let hidden = Some(&table.cells.hidden).filter(|hidden| !hidden.is_empty() && table.keys.hidden.is_none())?;
    let answers = vec![
        table.section.answer(say!("hidden-leave-out-what"), &["hidden"], "leave"),
        table.section.answer(say!("hidden-use-what-hidden"), &["hidden"], "use"),
    ];
    Some(Question::FirstDoubt(table.section.error("hidden", hidden.question()).with_answers(answers)))
}

/// A publisher's table that no model can use.
pub fn cannot_price(table: &Table) -> Option<Question> {
    let (title, why) = (table.publisher.title(), crate::words::named(table.publisher.cannot_price.as_ref()?));
    Some(Question::FirstDoubt(table.error(say!("rows-this-is", title, why))))
}
