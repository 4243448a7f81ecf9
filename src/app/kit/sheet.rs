//! A table that can be edited, sorted and pasted into from a spreadsheet.

use super::field::shown;
use super::{Field, Rows, Sheet, hint_view, problem_at, problem_view};
use crate::browser::new_id;
use crate::catalogue::unit_of;
use crate::state::App;
use highwater::front::entry::Entry;
use highwater::front::{Cells, Unit, path};
use leptos::prelude::*;
use serde_json::{Map, Value};

const ROWS_AT_ONCE: usize = 60;

/// A sheet's contents. For text, each cell is a string, and `lead` is the header and whatever stands above it.
#[derive(Clone, Default, PartialEq)]
struct Contents {
    lead: Vec<Vec<String>>,
    separator: u8,
    columns: Vec<(String, Entry)>,
    rows: Vec<Vec<Value>>,
    /// For text, each row's number in the messages about it.
    lines: Vec<usize>,
}

fn read(app: App, sheet: &Sheet) -> Contents {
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
                .map_or_else(|| (1..=width).map(|column| format!("Column {column}")).collect(), |row| text(*row));
            return Contents {
                lead: lead.into_iter().map(text).collect(),
                separator: cells.separator,
                columns: names.into_iter().map(|name| (name.replace('_', " "), Entry::Text)).collect(),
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

fn write(app: App, sheet: &Sheet, contents: Contents) {
    let Rows::Listed(columns) = &sheet.rows else {
        let text = |row: &Vec<Value>| row.iter().map(|cell| cell.as_str().unwrap_or_default().to_owned()).collect();
        let rows: Vec<Vec<String>> = contents.lead.into_iter().chain(contents.rows.iter().map(text)).collect();
        // In a table of one column, a decimal comma must not come to look like a separator.
        let separator = if contents.columns.len() == 1 { b';' } else { contents.separator };
        return app.set(&path::join(&sheet.path, "text"), Cells::write(&rows, separator).into());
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
    /// Puts rows of text in from a cell onwards, adding rows as needed. A pasted header is skipped.
    fn put(&mut self, (top, left): (usize, usize), block: &[Vec<&str>], unit: Unit) {
        let is_header = block.len() > 1
            && top == 0
            && block[0].iter().all(|cell| !cell.contains(|c: char| c.is_ascii_digit()))
            && block[0].len() > 1;
        for (row, cells) in (top..).zip(&block[usize::from(is_header)..]) {
            self.rows.resize(self.rows.len().max(row + 1), vec![Value::Null; self.columns.len()]);
            for ((cell, (_, entry)), text) in self.rows[row].iter_mut().zip(&self.columns).skip(left).zip(cells) {
                *cell = entry.read(text, unit).value;
            }
        }
    }

    fn sort(&mut self, column: usize, falling: bool) {
        let key = |row: &Vec<Value>| {
            let text = row[column].as_str().unwrap_or_default();
            (
                row[column].as_f64().or(Entry::Number.read(text, Unit::One).value.as_f64()).unwrap_or(f64::INFINITY),
                text.to_lowercase(),
            )
        };
        self.rows.sort_by(|a, b| {
            let (a, b) = if falling { (key(b), key(a)) } else { (key(a), key(b)) };
            a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))
        });
    }
}

#[derive(Clone, Copy)]
struct Editor {
    app: App,
    sheet: Memo<Sheet>,
    contents: Memo<Contents>,
}

impl Editor {
    fn change(self, change: impl FnOnce(&mut Contents, Unit)) {
        let mut contents = self.contents.get_untracked();
        change(&mut contents, self.app.draft.with_untracked(unit_of));
        write(self.app, &self.sheet.get_untracked(), contents);
    }

    fn is_wrong(self, row: usize, column: usize) -> bool {
        let at = |error: &highwater::Error| {
            self.sheet.with(|sheet| match &sheet.rows {
                Rows::Listed(columns) => columns
                    .get(column)
                    .is_some_and(|column| error.key() == format!("{}.{row}.{}", sheet.path, column.key)),
                Rows::Text => self.contents.with(|contents| {
                    let named = contents.lines.get(row).zip(contents.lead.last().and_then(|names| names.get(column)));
                    error.key() == sheet.path
                        && named.is_some_and(|(line, name)| {
                            error.message().contains(&format!("Row {line}, column “{}”", name.trim()))
                        })
                }),
            })
        };
        self.app.error.with(|error| error.as_ref().is_some_and(at))
    }

    fn cell(self, row: usize, column: usize, (heading, entry): (String, Entry)) -> AnyView {
        let typed = RwSignal::new(None::<String>);
        let text = Memo::new(move |_| {
            let value = self.contents.with(|contents| {
                contents.rows.get(row).and_then(|cells| cells.get(column)).cloned().unwrap_or_default()
            });
            shown(
                &Field { entry, ..Field::default() },
                typed.get().as_deref(),
                &value,
                self.app.draft.with_untracked(unit_of),
            )
        });
        let on_input = move |event| {
            let text = event_target_value(&event);
            self.change(|contents, unit| contents.put((row, column), &[vec![&text]], unit));
            typed.set(Some(text));
        };
        let on_paste = move |event: web_sys::ClipboardEvent| {
            let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
            if pasted.trim_end().contains(['\t', '\n']) {
                event.prevent_default();
                let block: Vec<Vec<&str>> =
                    pasted.trim_end_matches(['\r', '\n']).lines().map(|line| line.split('\t').collect()).collect();
                self.app.checkpoint();
                self.change(|contents, unit| contents.put((row, column), &block, unit));
            }
        };
        // A cell has no room for a note, so a spelling that could mean two things gives way to how it was read.
        let on_blur = move |_| {
            let unit = self.app.draft.with_untracked(unit_of);
            typed.try_update(|typed| typed.take_if(|typed| entry.read(typed, unit).note.is_some()));
        };
        let size = move || text.with(|text| text.chars().count().clamp(2, 22));
        let wrong = Memo::new(move |_| self.is_wrong(row, column));
        view! {
            <td>
                <input
                    type="text"
                    size=size
                    autocomplete="off"
                    spellcheck="false"
                    aria-label=format!("{heading}, row {}", row + 1)
                    aria-invalid=move || wrong.get().then_some("true")
                    prop:value=text
                    on:input=on_input
                    on:paste=on_paste
                    on:blur=on_blur
                />
            </td>
        }
        .into_any()
    }

    fn row(self, row: usize, columns: Memo<Vec<(String, Entry)>>) -> AnyView {
        let remove = move |_| {
            self.app.checkpoint();
            self.change(|contents, _| drop(contents.rows.remove(row)));
        };
        view! {
            <tr>
                <th scope="row">{move || self.contents.with(|contents| contents.lines.get(row).copied())}</th>
                {move || columns.get().into_iter().enumerate().map(|(column, heading)| self.cell(row, column, heading)).collect_view()}
                <td><button type="button" class="icon" aria-label=format!("Remove row {}", row + 1) on:click=remove>"×"</button></td>
            </tr>
        }
        .into_any()
    }
}

pub(super) fn view(app: App, sheet: Memo<Sheet>) -> AnyView {
    let (id, contents) = (new_id(), Memo::new(move |_| sheet.with(|sheet| read(app, sheet))));
    let editor = Editor { app, sheet, contents };
    let (columns, count) = (
        Memo::new(move |_| contents.with(|contents| contents.columns.clone())),
        Memo::new(move |_| contents.with(|contents| contents.rows.len())),
    );
    let (limit, sorted) = (RwSignal::new(ROWS_AT_ONCE), RwSignal::new(None::<(usize, bool)>));
    // A text table's errors are shown where its file is chosen.
    let problem =
        Memo::new(move |_| sheet.with(|sheet| problem_at(app, &sheet.path, true).filter(|_| sheet.rows != Rows::Text)));
    let heading = move |(column, (label, _)): (usize, (String, Entry))| {
        let sort = move |_| {
            let falling = sorted.get_untracked() == Some((column, false));
            sorted.set(Some((column, falling)));
            editor.change(|contents, _| contents.sort(column, falling));
        };
        let order = move || {
            sorted
                .get()
                .filter(|(by, _)| *by == column)
                .map(|(_, falling)| if falling { "descending" } else { "ascending" })
        };
        view! { <th scope="col" aria-sort=order><button type="button" class="sort" on:click=sort><bdi>{if label.is_empty() { format!("Column {}", column + 1) } else { label }}</bdi></button></th> }
    };
    let add = move |_| {
        editor.change(|contents, _| contents.rows.push(vec![Value::Null; contents.columns.len()]));
        limit.update(|limit| *limit += 1);
    };
    let more = move || {
        (count.get() > limit.get()).then(|| view! { <button type="button" class="small" on:click=move |_| limit.update(|limit| *limit += ROWS_AT_ONCE)>"Show more rows"</button> })
    };
    view! {
        <div class="field" class:wrong=move || problem.with(Option::is_some)>
            <p class="label" id=id.clone()>{move || sheet.with(|sheet| sheet.label.clone())}</p>
            {hint_view(&id, move || sheet.with(|sheet| sheet.hint.clone()))}
            <div class="scroll sheet">
                <table aria-labelledby=id.clone()>
                    <thead>
                        <tr>
                            <th scope="col"><span class="unseen">"Row"</span></th>
                            {move || columns.get().into_iter().enumerate().map(heading).collect_view()}
                            <th scope="col"><span class="unseen">"Remove"</span></th>
                        </tr>
                    </thead>
                    <tbody><For each=move || 0..count.get().min(limit.get()) key=|row| *row children=move |row| editor.row(row, columns) /></tbody>
                </table>
            </div>
            {problem_view(&id, problem)}
            <button type="button" class="small" on:click=add>"Add a row"</button>
            {more}
        </div>
    }
    .into_any()
}
