//! Amounts typed into a table that is stored as text.
//!
//! In a file, `$885,263` under a heading in millions is millions. Typed by hand it is in doubt, and the two can be told
//! apart only as it is typed. So it is stored with a question mark after it, which the engine refuses.

use super::contents::{Contents, read, write};
use super::{Rows, Sheet};
use crate::catalogue::style_of;
use crate::state::App;
use highwater::internal::entry::Entry;
use highwater::internal::{Decimal, DecimalClue, Style, Unit, decimal_clue, path};
use leptos::prelude::*;
use serde_json::Value;

const IN_DOUBT: char = '?';

pub struct HeldCell {
    /// Its row and column, from zero.
    pub at: (usize, usize),
    pub line: usize,
    pub heading: String,
    pub text: String,
    pub style: Style,
}

/// How a column's amounts are counted. `None` if it holds none, or if a field would read its commas otherwise.
pub(super) fn money_in(app: App, sheet: &Sheet, contents: &Contents, column: usize) -> Option<Style> {
    let heading = contents.lead.last()?.get(column)?.trim();
    let size = app.previews.with(|previews| {
        let preview = previews.iter().find(|preview| preview.path == sheet.path)?;
        preview.sizes.get(heading).copied()
    })?;
    let (_, unit) = Unit::NAMED.into_iter().find(|(_, unit)| unit.size() == size)?;
    let shows_comma =
        |cell: &&Value| decimal_clue(cell.as_str().unwrap_or_default()) == DecimalClue::Only(Decimal::Comma);
    // One such cell may be the one that is being typed.
    let commas = contents.rows.iter().flatten().filter(shows_comma).count();
    app.draft.with(|draft| {
        (commas < 2 && path::get(draft, &sheet.path)["decimal"] != ",").then(|| Style { unit, ..style_of(draft) })
    })
}

/// What to store for `text`, typed into a column of money.
pub(super) fn held_if_in_doubt(text: &str, style: &Style) -> String {
    let in_doubt = Entry::Money.read(text, style).value.is_string() && Entry::Money.question(text, style).is_some();
    if in_doubt { format!("{text}{IN_DOUBT}") } else { text.into() }
}

pub(super) fn as_typed(stored: &str) -> &str {
    stored
        .strip_suffix(IN_DOUBT)
        .filter(|text| Entry::Money.question(text, &Style::default()).is_some())
        .unwrap_or(stored)
}

pub fn held_cells(app: App, sheet: &Sheet) -> Vec<HeldCell> {
    let has_any =
        |draft: &Value| path::get(draft, &sheet.path)["text"].as_str().is_some_and(|text| text.contains(IN_DOUBT));
    if sheet.rows != Rows::Text || !app.draft.with(has_any) {
        return Vec::new();
    }
    let (contents, mut held) = (read(app, sheet), Vec::new());
    for (column, (heading, _)) in contents.columns.iter().enumerate() {
        let Some(style) = money_in(app, sheet, &contents, column) else { continue };
        for (row, (cells, &line)) in contents.rows.iter().zip(&contents.lines).enumerate() {
            if let Some(text) = cells[column].as_str().and_then(|text| text.strip_suffix(IN_DOUBT)) {
                let (heading, style) = (heading.clone(), style.clone());
                held.push(HeldCell { at: (row, column), line, heading, text: text.into(), style });
            }
        }
    }
    held
}

/// Puts an answer's value in a held cell. If that is still text, the cell stays held.
pub fn release_cell(app: App, table: &str, (row, column): (usize, usize), value: &Value) {
    let sheet = Sheet { path: table.into(), ..Sheet::default() };
    let mut contents = untrack(|| read(app, &sheet));
    let text = value.as_str().map_or_else(|| Entry::Text.write(value), |text| format!("{text}{IN_DOUBT}"));
    contents.rows[row][column] = text.into();
    write(app, &sheet, contents);
}
