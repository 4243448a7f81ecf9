//! Cells pasted from a spreadsheet. A whole table takes the old one's place; a part overwrites from the cell in hand.

use super::{Editor, Rows};
use crate::browser::text_blob;
use crate::catalogue::style_of;
use crate::importing::take_table;
use crate::kit::Column;
use highwater::internal::entry::Entry;
use highwater::internal::{Cells, Style, is_summary};
use leptos::prelude::*;
use serde_json::Value;

pub(super) fn paste(editor: Editor, (top, left): (usize, usize), text: &str) {
    let cells = |line: &str| line.split('\t').map(str::to_owned).collect();
    let mut block: Vec<Vec<String>> = text.trim_end_matches(['\r', '\n']).lines().map(cells).collect();
    let (app, sheet, contents) = (editor.app, editor.sheet.get_untracked(), editor.contents.get_untracked());
    let is_figure = |cell: &String| {
        let style = Style::default();
        cell.starts_with(|c: char| c.is_ascii_digit())
            || Entry::Number.read(cell, &style).value.is_number()
            || Entry::Money.question(cell, &style).is_some()
    };
    let has_figures = |row: &Vec<String>| row.iter().any(is_figure);
    let is_wide_enough = sheet.rows != Rows::Text || block[0].len() >= contents.columns.len().min(2);
    let headed = top == 0 && is_wide_enough && !has_figures(&block[0]) && block.iter().any(has_figures);
    let whole = headed || ((top, left) == (0, 0) && block.len() > 1 && block[0].len() >= contents.columns.len());
    let places = match &sheet.rows {
        Rows::Text if whole => {
            let rows = [if headed { Vec::new() } else { contents.lead }, block].concat();
            let table = text_blob(&Cells::write(&rows, b'\t'));
            return table
                .into_iter()
                .for_each(|table| take_table(app, Some(sheet.path.clone()), say!("paste-the-pasted-table"), table));
        }
        Rows::Listed(columns) if headed => match block.remove(0).iter().map(|name| place_of(name, columns)).collect() {
            Ok(places) => places,
            Err(why) => return app.complain(why),
        },
        _ => (left..contents.columns.len()).collect::<Vec<usize>>(),
    };
    let pasted = block.len();
    block.retain(|row| sheet.rows == Rows::Text || !is_summary(&row[0]));
    let style = app.draft.with_untracked(style_of);
    let read = |(from, place): (usize, &usize)| {
        let texts: Vec<&str> = block.iter().map(|row| row.get(from).map_or("", String::as_str)).collect();
        Some((*place, contents.columns[*place].1.read_column(&texts, &style)?))
    };
    let width = block.iter().map(Vec::len).max().unwrap_or(0);
    let Some(columns) = places.iter().take(width).enumerate().map(read).collect::<Option<Vec<_>>>() else {
        return app.complain(say!("paste-nothing-was-pasted"));
    };
    let mut notes = vec![match contents.rows.len().saturating_sub(top + block.len()) + top {
        _ if whole => say!("paste-pasted-rows-replaced").into(),
        0 => say!("paste-pasted").into(),
        kept => say!("paste-pasted-table-also", kept),
    }];
    notes.extend((block.len() < pasted).then(|| say!("paste-totals-left-out").into()));
    notes.extend(columns.iter().find_map(|(_, column)| column.note.clone()));
    app.checkpoint();
    app.shelf.update_value(|shelf| shelf.forget_options(&sheet.path));
    editor.change(|contents, _| {
        contents.rows.truncate(if whole { 0 } else { usize::MAX });
        contents.rows.resize(contents.rows.len().max(top + block.len()), vec![Value::Null; contents.columns.len()]);
        for (place, column) in columns {
            contents.rows[top..].iter_mut().zip(column.values).for_each(|(cells, value)| cells[place] = value);
        }
    });
    app.offer_undo(notes.join(" "));
}

/// The column that a pasted heading names. One that states another unit names none.
fn place_of(heading: &str, columns: &[Column]) -> Result<usize, String> {
    let plain = |text: &str| text.to_lowercase().replace(|c: char| c.is_whitespace() || c == '_', "");
    let is_named = |column: &Column| {
        let bare = column.label.split('(').next().unwrap_or_default();
        [&column.label, bare, column.key].into_iter().any(|name| plain(name) == plain(heading))
    };
    columns.iter().position(is_named).ok_or_else(|| {
        let labels: Vec<&str> = columns.iter().map(|column| column.label.as_str()).collect();
        say!("paste-nothing-was-pasted-there", heading, labels = labels.join(", "))
    })
}
