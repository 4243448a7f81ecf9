//! Cells pasted from a spreadsheet. A whole table takes the old one's place; a part overwrites from the cell in hand.

use super::contents::Contents;
use super::{Editor, Rows};
use crate::browser::text_blob;
use crate::importing::take_table;
use crate::kit::Column;
use highwater::front::entry::Entry;
use highwater::front::{Cells, Unit};
use leptos::prelude::*;
use serde_json::Value;

pub(super) fn paste(editor: Editor, (top, left): (usize, usize), text: &str) {
    let cells = |line: &str| line.split('\t').map(str::to_owned).collect();
    let mut block: Vec<Vec<String>> = text.trim_end_matches(['\r', '\n']).lines().map(cells).collect();
    let (app, sheet, contents) = (editor.app, editor.sheet.get_untracked(), editor.contents.get_untracked());
    let has_digits = |row: &Vec<String>| row.iter().any(|cell| cell.contains(|c: char| c.is_ascii_digit()));
    let headed = top == 0 && !has_digits(&block[0]) && block.iter().any(has_digits);
    let whole = headed || ((top, left) == (0, 0) && block.len() > 1 && block[0].len() >= contents.columns.len());
    let places = match &sheet.rows {
        Rows::Text if whole => {
            let rows = [if headed { Vec::new() } else { contents.lead }, block].concat();
            let table = text_blob(&Cells::write(&rows, b'\t'));
            return table
                .into_iter()
                .for_each(|table| take_table(app, Some(sheet.path.clone()), "The pasted table", table));
        }
        Rows::Listed(columns) if headed => match block.remove(0).iter().map(|name| place_of(name, columns)).collect() {
            Ok(places) => places,
            Err(why) => return app.complain(why),
        },
        _ => (left..contents.columns.len()).collect::<Vec<usize>>(),
    };
    app.checkpoint();
    editor.change(|contents, unit| {
        if whole {
            contents.rows.clear();
        }
        overwrite(contents, top, &places, &block, unit);
    });
    app.offer_undo(match contents.rows.len().saturating_sub(top + block.len()) + top {
        _ if whole => "The pasted rows have replaced the table.".into(),
        0 => "Pasted.".into(),
        kept => format!("Pasted. The table also keeps {kept} of its earlier rows: remove any that do not belong."),
    });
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
        format!(
            "Nothing was pasted: there is no column “{heading}”. Use these headings, or none and this order: {}.",
            labels.join(", ")
        )
    })
}

fn overwrite(contents: &mut Contents, top: usize, places: &[usize], block: &[Vec<String>], unit: Unit) {
    contents.rows.resize(contents.rows.len().max(top + block.len()), vec![Value::Null; contents.columns.len()]);
    for (from, &place) in places.iter().enumerate() {
        let entry = contents.columns[place].1;
        // A column of shares is all fractions or all percentages: among fractions, 1 is the whole.
        let bare = |row: &Vec<String>| Entry::Number.read(row.get(from)?, unit).value.as_f64();
        let in_percent = block.iter().filter_map(bare).any(|number| number > 1.0);
        for (cells, text) in
            contents.rows[top..].iter_mut().zip(block).filter_map(|(cells, row)| Some((cells, row.get(from)?)))
        {
            cells[place] = match entry {
                Entry::Percent if !in_percent => Entry::Number.read(text, unit),
                Entry::Percent if !text.contains('%') => entry.read(&format!("{text}%"), unit),
                _ => entry.read(text, unit),
            }
            .value;
        }
    }
}
