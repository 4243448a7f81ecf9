//! The size of an ods file's sheets, and how their cells are shown.

use super::appearance::{Appearance, Look};
use super::ods_styles::Styles;
use super::xml::{attribute, each_event};
use super::{Unreadable, too_large};
use crate::keys::limits;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use std::ops::Range;

const RESULTS: [&str; 5] =
    ["office:value", "office:string-value", "office:date-value", "office:time-value", "office:boolean-value"];

/// How many rows or columns a tag stands for.
fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).map_or(1, |digits| digits.parse().unwrap_or(u32::MAX)).max(1)
}

/// The first and last of `places`, counted from 1, if the tag hides them by hand or by a filter.
fn hidden(tag: &BytesStart, places: &Range<u32>) -> Option<(u32, u32)> {
    let is_hidden = attribute(tag, "table:visibility").is_some_and(|visibility| visibility != "visible");
    is_hidden.then_some((places.start.saturating_add(1), places.end))
}

/// A cell's own kind and currency count even where it has no style.
fn look(tag: &BytesStart, styled: Option<&Look>) -> Option<Look> {
    if attribute(tag, "office:value-type").is_some_and(|kind| kind == "percentage") {
        return Look::by("0%");
    }
    match attribute(tag, "office:currency").filter(|code| !code.is_empty()) {
        Some(code) => Some(Look { currency: Some(code.into()), ..styled.cloned().or_else(|| Look::by("¤0"))? }),
        None => styled.cloned(),
    }
}

#[derive(Default)]
struct Sheet {
    appearance: Appearance,
    /// The style of each run of columns, and where the run ends.
    column_styles: Vec<(u32, Option<String>)>,
    row_style: Option<String>,
    /// The rows that the row tag in hand stands for.
    rows: Range<u32>,
    column: u32,
    /// How many of the uncalculated cells came before the cell tag in hand.
    earlier_uncalculated: usize,
    /// To the last filled cell.
    height: u32,
    width: u32,
}

impl Sheet {
    fn cells(&self) -> u64 {
        u64::from(self.height) * u64::from(self.width)
    }

    fn take(&mut self, tag: &BytesStart, styles: &Styles, room: u64) -> Result<(), Unreadable> {
        let default_style = || attribute(tag, "table:default-cell-style-name");
        let columns_from = |start: u32| start..start.saturating_add(count(tag, "table:number-columns-repeated"));
        match tag.name().0 {
            "table:table-column" => {
                let start = self.column_styles.last().map_or(0, |(end, _)| *end);
                self.appearance.hidden_columns.extend(hidden(tag, &columns_from(start)));
                self.column_styles.push((columns_from(start).end, default_style()));
            }
            "table:table-row" => {
                self.rows = self.rows.end..self.rows.end.saturating_add(count(tag, "table:number-rows-repeated"));
                (self.column, self.row_style) = (0, default_style());
                self.appearance.hidden_rows.extend(hidden(tag, &self.rows));
            }
            // A formula whose result is empty text has a paragraph, though it has no value.
            "text:p" => self.appearance.uncalculated.truncate(self.earlier_uncalculated),
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = columns_from(self.column);
                (self.column, self.earlier_uncalculated) = (columns.end, self.appearance.uncalculated.len());
                if ["value", "formula"].iter().any(|filled| tag.attributes_raw().contains(filled)) {
                    (self.height, self.width) = (self.rows.end.max(1), self.width.max(columns.end));
                    if self.cells() > room {
                        return Err(too_large());
                    }
                    self.take_filled(tag, columns, styles);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn take_filled(&mut self, tag: &BytesStart, columns: Range<u32>, styles: &Styles) {
        let (top, left) = (self.rows.start, columns.start);
        let bottom = top.saturating_add(count(tag, "table:number-rows-spanned") - 1);
        self.appearance.merged.extend((bottom > top).then(|| Dimensions::new((top, left), (bottom, left))));

        let is_uncalculated =
            attribute(tag, "table:formula").is_some() && RESULTS.iter().all(|name| attribute(tag, name).is_none());
        let style = attribute(tag, "table:style-name").or_else(|| self.row_style.clone());
        for column in columns {
            let run = self.column_styles.get(self.column_styles.partition_point(|(end, _)| *end <= column));
            let style = style.as_ref().or(run.and_then(|(_, style)| style.as_ref()));
            let places = self.rows.clone().map(|row| (row, column));
            if is_uncalculated {
                self.appearance.uncalculated.extend(places);
            } else if let Some(look) = look(tag, style.and_then(|style| styles.look(style))) {
                self.appearance.looks.extend(places.map(|place| (place, look.clone())));
            }
        }
    }
}

/// One for each sheet. It refuses too many cells, which calamine would allocate before any could be counted.
pub(super) fn appearances(shared_styles: &str, content: &str) -> Result<Vec<Appearance>, Unreadable> {
    let (mut styles, mut sheets, mut room) = (Styles::default(), Vec::<Sheet>::new(), limits::SHEET_CELLS as u64);
    for xml in [shared_styles, content] {
        each_event(xml, |event| {
            styles.take(&event);
            match (&event, sheets.last_mut()) {
                (Event::Start(tag), last)
                    if tag.name().0 == "table:table" && attribute(tag, "table:name").is_some() =>
                {
                    room -= last.map_or(0, |sheet| sheet.cells());
                    sheets.push(Sheet::default());
                    Ok(())
                }
                (Event::Start(tag), Some(sheet)) => sheet.take(tag, &styles, room),
                _ => Ok(()),
            }
        })?;
    }
    Ok(sheets.into_iter().map(|sheet| sheet.appearance).collect())
}
