//! Columns whose header or values say that they hold views of the losses, whether or not the dates come again.

use super::repeats::ask_how_rows_combine;
use super::{Question, Rows, doubt};
use crate::keys::quoted;
use crate::table::rows::filter::VIEWS;
use crate::table::rows::groups::{Mark, leaders};
use crate::table::{Table, role};
use crate::table::{Words, known, same_value};
use std::borrow::Cow;

const MOST_NAMED_VIEWS: usize = 20;

pub fn named_views(table: &Table, &Rows { dated, .. }: &Rows) -> Option<Question> {
    if table.publisher.is_known() {
        return None;
    }
    let mut labels = table.label_columns(MOST_NAMED_VIEWS).into_iter().filter(|column| !table.is_settled(*column));
    let column = labels.find(|column| names_views(table, *column, dated))?;
    let (name, values) = (quoted(&table.header.names[column]), table.some_values(column));
    let message = say!("views-values-under-seem", name, values);
    doubt(ask_how_rows_combine(table, column, message))
}

fn names_views(table: &Table, column: usize, dated: &[Mark]) -> bool {
    let (heading, mut values) = (&table.header.words[column], table.values(column, MOST_NAMED_VIEWS));
    values.retain(|value| !value.is_empty());
    let views = values.iter().filter(|value| Words::of(value).labels_a_view()).count();
    match () {
        () if values.len() < 2 => false,
        () if views >= 2 && 2 * views > values.len() => true,
        // A scenario in each row is an event's name.
        () if heading.heads_views() => views > 0 || values.len() < table.len(),
        // One source may take over from another, and a model's sources are faults.
        () if heading.has(&known().source_heads) && table.has(&role::LOSS) && !table.has(&role::PERIOD) => {
            !table.is_numeric(column) && overlaps(table, column, dated)
        }
        () => false,
    }
}

/// Whether two of the column's values share a date, in rows that no name or peril tells apart.
fn overlaps(table: &Table, column: usize, dated: &[Mark]) -> bool {
    let perils = table.label_columns(crate::table::rows::filter::MOST_VALUES).into_iter();
    let telling = perils.filter(|other| table.holds_perils(*other)).chain(table.column(&role::EVENT));
    let groups = leaders(&telling.fold(dated.to_vec(), |marks, other| table.refined(&marks, other)));
    let mark = |index: usize| table.mark(table.rows[index] as usize, column);
    (0..table.len()).any(|index| mark(index) != mark(groups[index] as usize))
}

/// Columns that are known to hold views of the same figures.
pub fn known_views(table: &Table) -> Vec<Question> {
    let by_publisher = table.publisher.views.iter().filter_map(|key| table.column_under(key));
    let known = (0..table.header.names.len()).filter(|column| VIEWS.contains(&table.header.keys[*column].as_str()));
    let ask = |column: usize| {
        let (name, values, key) =
            (quoted(&table.header.names[column]), table.some_values(column), table.header.keys[column].as_str());
        let mut answers = table.choices(column);
        answers.extend((key == "summaryid").then(|| table.listing(say!("filter-add-them-each"), "parts", column)));
        let message = if table.publisher.model.as_deref() == Some("index") {
            say!("events-table-series-each", name, values)
        } else {
            say!("filter-values-under-different", name, values)
        };
        let question = table.section.error("where", message).with_answers(answers);
        if VIEWS.contains(&key) || key == "entity" { Question::Needed(question) } else { Question::Doubt(question) }
    };
    // A column that an earlier answer would settle too, as a district's code settles its id, is not asked about.
    let (mut columns, mut alike) = (Vec::new(), Cow::Borrowed(table));
    for column in known.chain(by_publisher).filter(|column| !table.is_settled(*column)) {
        if alike.has_several(column) {
            let first = table.mark(alike.rows[0] as usize, column);
            alike.to_mut().rows.retain(|row| table.mark(*row as usize, column) == first);
            columns.push(column);
        }
    }
    columns.into_iter().map(ask).collect()
}

/// Rows that the publisher marks as no natural disaster.
pub fn unnatural(table: &Table) -> Vec<Question> {
    let ask = |(key, others): (&String, &Vec<String>)| {
        let column = table.column_under(key).filter(|column| !table.lists("separate", *column))?;
        let is_other = |value: &&str| others.iter().any(|other| same_value(value, other));
        let (found, natural): (Vec<&str>, Vec<&str>) = table.values(column, 20).into_iter().partition(is_other);
        let (name, found) = (&table.header.names[column], quoted(found.first().filter(|_| !natural.is_empty())?));
        let answers = vec![
            table.section.answer(say!("filter-natural-disasters-only"), &["where", name], natural),
            table.listing(say!("filter-count-them-all"), "separate", column),
        ];
        doubt(
            table
                .section
                .error("where", say!("filter-some-rows-under", found, name = quoted(name)))
                .with_answers(answers),
        )
    };
    table.publisher.not_natural.iter().filter_map(ask).collect()
}
