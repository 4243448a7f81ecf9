//! A table's part of a form: its file, and the guesses about it, each of which can be changed.

use super::{Form, Scope};
use crate::kit::{Action, Choice, Item, List, Rows, Sheet, Upload};
use highwater::internal::entry::Entry;
use highwater::internal::{Preview, Unit};
use serde_json::{Value, json};

/// Longer text than this is changed in a spreadsheet, not here.
const EDITABLE_BYTES: usize = 40_000;
/// Keys that name rows or columns by their place, which an edit would shift.
const BY_PLACE: [&str; 3] = ["skip_rows", "hidden_rows", "hidden_columns"];
const LIKELY_FILTERS: [&str; 10] =
    ["event", "disaster", "disaster type", "type", "peril", "hazard", "country", "entity", "sampletype", "eptype"];

/// `rows_first` opens the editor at once, for a table that is usually typed.
pub(super) fn form(scope: &Scope, label: &str, hint: &str, rows_first: bool) -> Form {
    let file = ["source", "file"].iter().find_map(|key| scope.get(key).as_str());
    let is_own_file = file.is_some_and(|file| scope.sheets.contains_key(file));
    let hides_rows = rows_first && !is_own_file;
    let mut form =
        vec![Item::Upload(Upload { path: scope.path.clone(), hides_rows, label: label.into(), hint: hint.into() })];
    let mut details = Vec::new();
    if let Some((file, sheets)) =
        file.and_then(|file| scope.sheets.get_key_value(file)).filter(|(_, sheets)| sheets.len() > 1)
    {
        let option = |sheet: &String| {
            (sheet.clone(), Action::ReadSheet { table: scope.path.clone(), file: file.clone(), sheet: sheet.clone() })
        };
        let selected = sheets.iter().position(|sheet| scope.get("sheet") == sheet.as_str()).unwrap_or(0);
        form.push(Item::Choice(Choice {
            label: "Sheet".into(),
            options: sheets.iter().map(option).collect(),
            selected,
            ..Choice::default()
        }));
    }
    form.extend(hidden(scope));
    let preview = scope.previews.iter().find(|preview| preview.path == scope.path);
    if let Some(preview) = preview {
        for (column, values) in &preview.filters {
            let options = [("All".to_owned(), Value::Null)]
                .into_iter()
                .chain(values.iter().map(|value| (value.clone(), value.as_str().into())));
            let likely = LIKELY_FILTERS.contains(&column.to_lowercase().as_str())
                || preview.filters.len() <= 2
                || !scope.get("where")[column].is_null();
            if likely { &mut form } else { &mut details }.push(scope.pick_at(
                &["where", column],
                column,
                options.collect(),
            ));
        }
        let unlisted = scope
            .get("where")
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(column, _)| preview.filters.iter().all(|filter| filter.0 != **column));
        form.extend(
            unlisted.map(|(column, _)| scope.pick_at(&["where", column], column, vec![("All".into(), Value::Null)])),
        );
        if is_own_file { &mut form } else { &mut details }.extend(unit(scope, preview));
        for (key, role, taken) in &preview.roles {
            let guess = taken
                .as_ref()
                .filter(|_| scope.get("columns")[key].is_null())
                .map_or("Not chosen".into(), |name| format!("Found: {name}"));
            let options = [(guess, Value::Null)]
                .into_iter()
                .chain(preview.columns.iter().take(200).map(|name| (name.clone(), name.as_str().into())));
            details.push(scope.pick_at(&["columns", key], &format!("{role} column"), options.collect()));
        }
    }
    details.extend(answers_given(scope));
    let found = preview.map(|preview| format!("Row {} is used. ", preview.header_row)).unwrap_or_default();
    let as_shown = || ("As the table shows".to_owned(), Value::Null);
    details.extend([
        scope.number("missing", "Codes for a missing figure").list(List::Always).hint("Such as “-999, 8888”."),
        scope.number("header_row", "Header row").hint(format!("{found}Enter 0 if there is no header.")),
        scope
            .number("skip_rows", "Rows to leave out")
            .list(List::Always)
            .hint("By their numbers in the file, such as “3, 17”."),
        scope.pick_at(
            &["decimal"],
            "Decimal mark",
            vec![as_shown(), ("Point: 1,234.5".into(), json!(".")), ("Comma: 1.234,5".into(), json!(","))],
        ),
        scope.pick_at(
            &["day_first"],
            "Order of dates",
            vec![as_shown(), ("Day first".into(), json!(true)), ("Month first".into(), json!(false))],
        ),
    ]);
    details.extend(
        scope.has("century_from").then(|| scope.number("century_from", "Two-digit years start in").keeping_key()),
    );
    if scope.get("text").as_str().is_some_and(|text| text.len() <= EDITABLE_BYTES)
        && preview.is_none_or(|preview| preview.columns.len() <= 15)
        && !BY_PLACE.iter().any(|key| scope.has(key))
    {
        let unit = preview.and_then(|preview| preview.unit);
        let unit = unit.map(|(size, _)| format!("These amounts are in {}. ", Preview::unit_words(size)));
        let rows = Sheet {
            path: scope.path.clone(),
            label: "Rows".into(),
            hint: format!(
                "{}Type over a cell, paste from a spreadsheet, or sort by a heading.",
                unit.unwrap_or_default()
            ),
            rows: Rows::Text,
            leftover: None,
        };
        form.push(scope.fold("Edit the rows", hides_rows, vec![Item::Sheet(rows)]));
    }
    form.push(scope.fold("Columns and how they are read", false, details));
    form
}

fn hidden(scope: &Scope) -> Option<Item> {
    let options = vec![
        ("Not chosen".into(), Value::Null),
        ("Leave them out".into(), json!("leave")),
        ("Use them".into(), json!("use")),
    ];
    let hides = ["hidden", "hidden_rows", "hidden_columns"].iter().any(|key| scope.has(key));
    hides.then(|| scope.pick_at(&["hidden"], "Hidden rows and columns", options))
}

/// A button that takes back each answer that has no field of its own.
fn answers_given(scope: &Scope) -> Form {
    let withdraw = |key: &str| {
        let given = Entry::Text.write_list(scope.get(key));
        let label = match key {
            "parts" => format!("Stop adding the parts under {given}"),
            "separate" => format!("Stop counting the rows under {given} as separate"),
            "ignore" => format!("Stop ignoring {given}"),
            "genuine" => format!("Stop taking {given} as real"),
            "publisher" => "Recognise the publisher again".into(),
            _ => "Stop and ask when the table is in doubt".into(),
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
        (true, _) => "As the table says".into(),
        (false, true) => format!("As the table says: {}", words(unit)),
        (false, false) => format!("Not stated, so read as {}", words(unit)),
    };
    let options = [(guess, Value::Null)]
        .into_iter()
        .chain(Unit::NAMED.map(|(name, unit)| (format!("In {}", words(unit.size())), name.into())));
    Some(scope.pick_at(&["unit"], "Amounts in the table", options.collect()).hint(if stated {
        ""
    } else {
        "The table does not say. Check this."
    }))
}
