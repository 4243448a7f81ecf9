//! A table's part of a form: its file, and the guesses about it, each of which can be changed.

use super::{Form, Scope};
use crate::kit::{Action, Choice, Item, Rows, Sheet, Upload};
use highwater::internal::entry::Entry;
use highwater::internal::{Preview, Unit};
use serde_json::Value;

/// Longer text than this is changed in a spreadsheet, not here.
const EDITABLE_BYTES: usize = 40_000;
/// Keys that name rows or columns by their place, which an edit would shift.
const BY_PLACE: [&str; 3] = ["skip_rows", "hidden_rows", "hidden_columns"];
const LIKELY_FILTERS: [&str; 10] =
    ["event", "disaster", "disaster type", "type", "peril", "hazard", "country", "entity", "sampletype", "eptype"];

/// `rows_first` opens the editor at once, for a table that is usually typed.
pub(super) fn form(scope: &Scope, rows_first: bool) -> Form {
    let file = ["source", "file"].iter().find_map(|key| scope.get(key).as_str());
    let is_own_file = file.is_some_and(|file| scope.sheets.contains_key(file));
    let hides_rows = rows_first && !is_own_file;
    let (label, hint) = (scope.label("").into(), scope.words("", "hint").unwrap_or_default().into());
    let mut form = vec![Item::Upload(Upload { path: scope.path.clone(), hides_rows, label, hint })];
    form.extend(file.and_then(|file| sheets(scope, file)));
    form.extend(scope.has_any(&["hidden", "hidden_rows", "hidden_columns"]).then(|| scope.key("hidden")));

    let mut details = Vec::new();
    let preview = scope.previews.iter().find(|preview| preview.path == scope.path);
    if let Some(preview) = preview {
        let (likely, others) = filters(scope, preview);
        form.extend(likely);
        details.extend(others);
        if is_own_file { &mut form } else { &mut details }.extend(unit(scope, preview));
        details.extend(columns(scope, preview));
    }
    details.extend(answers_given(scope));

    let mut header = scope.key("header_row");
    if let Some(row) = preview.map(|preview| preview.header_row) {
        header = header.hint(say!("table-row-used-enter", row));
    }
    details.extend([scope.key("missing"), header]);
    details.extend(scope.keys(&["skip_rows", "decimal", "day_first"]));
    details.extend(scope.has("century_from").then(|| scope.key("century_from").keeping_key()));

    form.extend(rows(scope, preview).map(|rows| scope.fold(say!("table-edit-the-rows"), hides_rows, vec![rows])));
    form.push(scope.fold(say!("table-columns-how-they"), false, details));
    form
}

fn sheets(scope: &Scope, file: &str) -> Option<Item> {
    let sheets = scope.sheets.get(file).filter(|sheets| sheets.len() > 1)?;
    let option = |sheet: &String| {
        (sheet.clone(), Action::ReadSheet { table: scope.path.clone(), file: file.into(), sheet: sheet.clone() })
    };
    Some(Item::Choice(Choice {
        label: scope.label("sheet").into(),
        options: sheets.iter().map(option).collect(),
        selected: sheets.iter().position(|sheet| scope.get("sheet") == sheet.as_str()).unwrap_or(0),
        ..Choice::default()
    }))
}

/// The filters that are likely to be wanted, and the others.
fn filters(scope: &Scope, preview: &Preview) -> (Form, Form) {
    let filter = |column: &str, values: &[String]| {
        let values = values.iter().map(|value| (value.clone(), value.as_str().into()));
        scope.pick_at(
            &["where", column],
            column,
            [(say!("table-all").to_owned(), Value::Null)].into_iter().chain(values).collect(),
        )
    };
    let (mut likely, mut others) = (Vec::new(), Vec::new());
    for (column, values) in &preview.filters {
        let is_likely = LIKELY_FILTERS.contains(&column.to_lowercase().as_str())
            || preview.filters.len() <= 2
            || !scope.get("where")[column].is_null();
        if is_likely { &mut likely } else { &mut others }.push(filter(column, values));
    }

    let in_use = scope.get("where").as_object().into_iter().flat_map(|filters| filters.keys());
    let unlisted = in_use.filter(|column| preview.filters.iter().all(|filter| filter.0 != **column));
    likely.extend(unlisted.map(|column| filter(column, &[])));
    (likely, others)
}

fn columns(scope: &Scope, preview: &Preview) -> Form {
    let column = |(key, role, taken): &(String, String, Option<String>)| {
        let found = taken.as_ref().filter(|_| scope.get("columns")[key].is_null());
        let guess = found.map_or(say!("form-not-chosen").into(), |name| say!("table-found", name));
        let names = preview.columns.iter().take(200).map(|name| (name.clone(), name.as_str().into()));
        let added = Some(&scope.get("columns")[key]).filter(|given| given.is_array());
        let added = added.map(|list| (Entry::Text.write_list(list), list.clone()));
        let options = std::iter::once((guess, Value::Null)).chain(added).chain(names).collect();
        scope.pick_at(&["columns", key], &say!("table-column", role), options)
    };
    preview.roles.iter().map(column).collect()
}

/// The editor, if the table is small and plain enough for one.
fn rows(scope: &Scope, preview: Option<&Preview>) -> Option<Item> {
    let is_editable = scope.get("text").as_str().is_some_and(|text| text.len() <= EDITABLE_BYTES)
        && preview.is_none_or(|preview| preview.columns.len() <= 15)
        && !scope.has_any(&BY_PLACE);
    let hint = match preview.and_then(|preview| preview.unit).map(|(size, _)| Preview::unit_words(size)) {
        Some(unit) => say!("table-these-amounts-type", unit),
        None => say!("table-type-over-cell").into(),
    };
    let (path, label) = (scope.path.clone(), scope.label("text").into());
    is_editable.then_some(Item::Sheet(Sheet { path, label, hint, rows: Rows::Text, leftover: None }))
}

/// A button that takes back each answer that has no field of its own.
fn answers_given(scope: &Scope) -> Form {
    let withdraw = |key: &str| {
        let given = Entry::Text.write_list(scope.get(key));
        let label = match key {
            "parts" => say!("table-stop-adding-parts", given),
            "separate" => say!("table-stop-counting-rows", given),
            "ignore" => say!("table-stop-ignoring", given),
            "genuine" => say!("table-stop-taking-real", given),
            "publisher" => say!("table-recognise-publisher-again").into(),
            _ => say!("table-stop-ask-when").into(),
        };
        Item::Button(label, Action::set(&scope.path_of(key), Value::Null))
    };
    ["parts", "separate", "ignore", "genuine", "publisher", "questions"]
        .into_iter()
        .filter(|key| scope.has(key))
        .map(withdraw)
        .collect()
}

fn unit(scope: &Scope, preview: &Preview) -> Option<Item> {
    let (unit, stated) = preview.unit?;
    let words = Preview::unit_words;
    let guess = match (scope.has("unit"), stated) {
        (true, _) => say!("table-table-says").into(),
        (false, true) => say!("table-table-says-2", unit = words(unit)),
        (false, false) => say!("table-stated-read", unit = words(unit)),
    };
    let options = [(guess, Value::Null)]
        .into_iter()
        .chain(Unit::NAMED.map(|(name, unit)| (say!("table-in", unit = words(unit.size())), name.into())));
    Some(scope.pick_at(&["unit"], scope.label("unit"), options.collect()).hint(if stated {
        ""
    } else {
        say!("table-table-does-say")
    }))
}
