//! What must change neither a table's price nor its questions.

use crate::support::*;
use highwater::internal::{answers, other_questions, scenario_of};
use proptest::prelude::*;
use proptest::sample::select;

/// A model's keys, and its table's headers. `#` stands where words may be added.
const TABLES: [(&str, &[&str]); 7] = [
    ("risk.model = 'loss-history'", &["Year #", "Peril", "Loss # (USD million)"]),
    ("risk.model = 'loss-history'", &["Date #", "Deaths #", "Pertes # (milliers d’euros)"]),
    ("risk.model = 'loss-history'", &["Year #", "Loss # (zorbs)"]),
    ("risk.model = 'event-table'", &["Event ID", "Rate #", "Loss # (USD)"]),
    ("risk = { model = 'year-table', years = 40 }", &["Period #", "Event ID", "Loss # ($m)"]),
    ("risk.model = 'return-periods'", &["Return period #", "Loss # (USD)"]),
    ("risk = { model = 'index', trigger = { starts = 500, full = 100, payout = 9 } }", &["Year #", "Rainfall # (mm)"]),
];
const ORDINARY: [&str; 8] = [
    "as reported",
    "at Mill Creek",
    "within 50 miles",
    "in the north",
    "for the valley",
    "as validated",
    "by the ministry",
    "on the coast",
];
const PROSE: [&str; 16] = [
    "total", "million", "1998", "the", "river", "loss", "of", "all", "roads", "were", "cut", "net", "dollars", "flood",
    "which", "future",
];

fn cell(header: &str, row: usize, figures: &[u32]) -> String {
    let rising: u32 = figures[..=row].iter().sum();
    match header.split(' ').next().unwrap() {
        "Year" => (2001 + row).to_string(),
        "Date" => format!("{}-0{}-1{}", 2001 + row * 2 / 3, 1 + row % 9, row % 7),
        "Peril" => ["Flood", "Storm"][row % 2].into(),
        "Deaths" => (row * row % 7).to_string(),
        "Event" => (100 + 3 * row).to_string(),
        "Rate" => format!("0.0{}", 1 + row % 9),
        "Period" => (1 + 3 * (row / 2)).to_string(),
        "Return" => (2 + row * row * 3).to_string(),
        "Rainfall" => figures[row].to_string(),
        _ => rising.to_string(),
    }
}

/// The expected payout, or the key of each question with its number of answers.
fn outcome(keys: &str, columns: &[Vec<String>]) -> Result<String, Vec<(String, usize)>> {
    let row = |row: usize| columns.iter().map(|column| format!("\"{}\"", column[row])).collect::<Vec<_>>().join(",");
    let text = (0..columns[0].len()).map(row).collect::<Vec<_>>().join("\n");
    let report = highwater::run(&scenario_of(with_table(keys, &text)));
    report.map(|report| format!("{:.9e}", report.figure("expected_payout").unwrap())).map_err(|error| {
        let round = std::iter::once(&error).chain(other_questions(&error));
        round.map(|question| (question.key().into(), answers(question).len())).collect()
    })
}

fn columns(headers: &[&str], added: &str, figures: &[u32]) -> Vec<Vec<String>> {
    let cells = |header: &str| (0..figures.len()).map(|row| cell(header, row, figures)).collect::<Vec<_>>();
    headers.iter().map(|header| [vec![header.replace('#', added)], cells(header)].concat()).collect()
}

fn figures() -> impl Strategy<Value = Vec<u32>> {
    prop::collection::vec((20..70_u32).prop_map(|tens| 10 * tens + 1), 12..=20)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_column_of_prose(
        (keys, headers) in select(&TABLES[..]),
        figures in figures(),
        heading in select(&["Comments", "Description of the damage", "Notes", "Résumé"][..]),
        sentences in prop::collection::vec(prop::collection::vec(select(&PROSE[..]), 7..14), 20),
        place in 0..4_usize,
    ) {
        let plain = columns(headers, "", &figures);
        let prose = std::iter::once(heading.into()).chain(sentences.iter().map(|words| words.join(" ")));
        let mut with_prose = plain.clone();
        with_prose.insert(place.min(plain.len()), prose.take(figures.len() + 1).collect());
        prop_assert_eq!(outcome(keys, &with_prose), outcome(keys, &plain));
    }

    #[test]
    fn ordinary_words_in_a_header((keys, headers) in select(&TABLES[..]), figures in figures(), added in select(&ORDINARY[..])) {
        prop_assert_eq!(outcome(keys, &columns(headers, added, &figures)), outcome(keys, &columns(headers, "", &figures)));
    }

    #[test]
    fn the_order_of_the_columns((keys, headers) in select(&TABLES[..]), figures in figures(), order in Just([0, 1, 2]).prop_shuffle()) {
        let plain = columns(headers, "", &figures);
        let moved: Vec<_> = order.iter().filter_map(|at: &usize| plain.get(*at).cloned()).collect();
        prop_assert_eq!(outcome(keys, &moved), outcome(keys, &plain));
    }
}

#[test]
fn all_but_the_table_with_an_unknown_unit_are_priced() {
    let figures = [311, 201, 651, 421, 261, 581, 371, 491, 231, 611, 341, 531];
    let priced = TABLES.map(|(keys, headers)| outcome(keys, &columns(headers, "", &figures)).is_ok());
    assert_eq!(priced, [true, true, false, true, true, true, true]);
}
