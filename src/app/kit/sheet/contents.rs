//! An editable table's cells, read from the scenario and written back to it.

use super::{Rows, Sheet};
use crate::state::App;
use crate::{catalogue, language};
use highwater::internal::entry::Entry;
use highwater::internal::{Cells, Style, path};
use leptos::prelude::*;
use serde_json::{Map, Value};

/// A sheet's contents. For text, each cell is a string, and `lead` is the header and whatever stands above it.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Contents {
    pub lead: Vec<Vec<String>>,
    separator: u8,
    pub columns: Vec<(String, Entry)>,
    pub rows: Vec<Vec<Value>>,
    /// For text, each row's number in the messages about it.
    pub lines: Vec<usize>,
}

/// Headings are often in English, so in another language a column is called by its job.
fn heading(app: App, table: &str, name: &str) -> String {
    let job = app.previews.with(|previews| {
        let mut roles = previews.iter().filter(|preview| preview.path == table).flat_map(|preview| &preview.roles);
        roles.find(|(.., column)| column.as_deref() == Some(name)).map(|(_, job, _)| job.clone())
    });
    let name = name.replace('_', " ");
    match job.filter(|job| language::is_translated() && job.to_lowercase() != name.to_lowercase()) {
        Some(job) => format!("{job} ({name})"),
        None => name,
    }
}

pub(super) fn read(app: App, sheet: &Sheet) -> Contents {
    app.draft.with(|draft| {
        let stored = path::get(draft, &sheet.path);
        let Rows::Listed(columns) = &sheet.rows else {
            let header = app.previews.with(|previews| {
                previews.iter().find(|preview| preview.path == sheet.path).map_or(1, |preview| preview.header_row)
            });
            let cells = Cells::read(stored["text"].as_str().unwrap_or_default()).unwrap_or_default();
            let width = (0..cells.len()).map(|row| cells.width(row)).max().unwrap_or(0);
            let text = |row: usize| (0..width).map(|column| cells.raw(row, column).to_owned()).collect::<Vec<_>>();
            let (lead, body): (Vec<usize>, Vec<usize>) = (0..cells.len()).partition(|row| cells.line(*row) <= header);
            let names = lead
                .last()
                .map_or_else(|| (1..=width).map(|column| say!("contents-column", column)).collect(), |row| text(*row));
            return Contents {
                lead: lead.into_iter().map(text).collect(),
                separator: cells.separator,
                columns: names.into_iter().map(|name| (heading(app, &sheet.path, &name), Entry::Text)).collect(),
                rows: body.iter().map(|row| text(*row).into_iter().map(Value::from).collect()).collect(),
                lines: body.iter().map(|row| cells.line(*row)).collect(),
            };
        };
        let row = |entry: &Value| columns.iter().map(|column| path::get(entry, column.key).clone()).collect();
        let rows: Vec<Vec<Value>> = stored.as_array().into_iter().flatten().map(row).collect();
        Contents {
            columns: columns.iter().map(|column| (column.label.clone(), column.entry)).collect(),
            lines: (1..=rows.len()).collect(),
            rows,
            ..Contents::default()
        }
    })
}

pub(super) fn write(app: App, sheet: &Sheet, contents: Contents) {
    let Rows::Listed(columns) = &sheet.rows else {
        let text = |row: &Vec<Value>| row.iter().map(|cell| cell.as_str().unwrap_or_default().to_owned()).collect();
        let rows: Vec<Vec<String>> = contents.lead.into_iter().chain(contents.rows.iter().map(text)).collect();
        // In a table of one column, a decimal comma must not come to look like a separator.
        let separator = if contents.columns.len() == 1 { b';' } else { contents.separator };
        let (text, key) = (Cells::write(&rows, separator), |key: &str| path::steps(&path::join(&sheet.path, key)));
        let outgrown =
            app.draft.with_untracked(|draft| catalogue::outgrew(&path::get(draft, &sheet.path)["source"], &text));
        let credit = outgrown.then(|| (key("source"), say!("contents-typed-rows").into()));
        return app.edit([(key("text"), text.into())].into_iter().chain(credit).collect());
    };
    let entry = |row: Vec<Value>| match columns[0].key {
        "0" => row.into_iter().map(|cell| if cell.is_null() { "".into() } else { cell }).collect(),
        _ => Value::Object(
            columns
                .iter()
                .zip(row)
                .filter(|(_, cell)| !cell.is_null())
                .map(|(column, cell)| (column.key.into(), cell))
                .collect::<Map<_, _>>(),
        ),
    };
    app.set(&sheet.path, contents.rows.into_iter().map(entry).collect());
}

impl Contents {
    pub fn sort(&mut self, column: usize, falling: bool) {
        let key = |row: &Vec<Value>| {
            let text = row[column].as_str().unwrap_or_default();
            (
                row[column]
                    .as_f64()
                    .or(Entry::Number.read(text, &Style::default()).value.as_f64())
                    .unwrap_or(f64::INFINITY),
                text.to_lowercase(),
            )
        };
        self.rows.sort_by(|a, b| {
            let (a, b) = if falling { (key(b), key(a)) } else { (key(a), key(b)) };
            a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))
        });
    }
}
