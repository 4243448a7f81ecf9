//! The size, number formats and merged cells of an ods file's sheets.

use super::format::{Appearance, Shown};
use super::{Unreadable, damaged, too_large};
use crate::input::limits;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use std::collections::BTreeMap;

const MOST_INHERITED_STYLES: usize = 16;

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.value.into_owned())
}

/// How many rows or columns a tag stands for.
fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).map_or(1, |digits| digits.parse().unwrap_or(u32::MAX)).max(1)
}

fn each_event(xml: &str, mut take: impl FnMut(Event) -> Result<(), Unreadable>) -> Result<(), Unreadable> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Eof => return Ok(()),
            event => take(event)?,
        }
    }
}

#[derive(Default)]
struct Styles {
    formats: BTreeMap<String, Shown>,
    /// The format and the parent of each cell style.
    cells: BTreeMap<String, [Option<String>; 2]>,
    /// The format whose parts are being read.
    open: Option<String>,
}

impl Styles {
    fn take(&mut self, event: &Event) {
        let is_format = |name: &str| name.starts_with("number:") && name.ends_with("-style");
        let part = match event {
            Event::Start(tag) if is_format(tag.name().0) => {
                self.open = attribute(tag, "style:name");
                self.formats.extend(self.open.clone().map(|name| (name, Shown::Plainly)));
                (tag.name().0 == "number:percentage-style").then_some(Shown::AsPercentage)
            }
            Event::End(tag) if is_format(tag.name().0) => self.open.take().and(None),
            Event::Start(tag) if tag.name().0 == "style:style" => {
                let links = ["style:data-style-name", "style:parent-style-name"].map(|name| attribute(tag, name));
                let is_for_cells = attribute(tag, "style:family").is_some_and(|family| family == "table-cell");
                self.cells.extend(attribute(tag, "style:name").filter(|_| is_for_cells).map(|name| (name, links)));
                None
            }
            _ if self.open.is_none() => None,
            // A format's parts for positive and negative numbers are formats of their own, written before it.
            Event::Start(tag) if tag.name().0 == "style:map" => {
                attribute(tag, "style:apply-style-name").and_then(|name| self.formats.get(&name).copied())
            }
            Event::Start(tag) => attribute(tag, "number:display-factor")
                .and_then(|factor| (factor.parse::<f64>().ok()? > 1.0).then_some(Shown::Shortened)),
            Event::Text(text) => text.contains('%').then_some(Shown::WithPercentSign),
            _ => None,
        };
        if let Some((format, part)) = self.open.as_ref().and_then(|name| self.formats.get_mut(name)).zip(part) {
            *format = part.max(*format);
        }
    }

    fn shown(&self, style: &str) -> Option<Shown> {
        let lineage = std::iter::successors(self.cells.get(style), |[_, parent]| self.cells.get(parent.as_ref()?));
        self.formats.get(lineage.take(MOST_INHERITED_STYLES).find_map(|[format, _]| format.as_ref())?).copied()
    }
}

#[derive(Default)]
struct Sheet {
    appearance: Appearance,
    /// The style of each run of columns, and where the run ends.
    column_styles: Vec<(u32, Option<String>)>,
    row_style: Option<String>,
    /// The rows that the row tag in hand stands for.
    rows: std::ops::Range<u32>,
    column: u32,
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
                self.column_styles.push((columns_from(start).end, default_style()));
            }
            "table:table-row" => {
                self.rows = self.rows.end..self.rows.end.saturating_add(count(tag, "table:number-rows-repeated"));
                (self.column, self.row_style) = (0, default_style());
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = columns_from(self.column);
                self.column = columns.end;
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

    fn take_filled(&mut self, tag: &BytesStart, columns: std::ops::Range<u32>, styles: &Styles) {
        let (top, left) = (self.rows.start, columns.start);
        let bottom = top.saturating_add(count(tag, "table:number-rows-spanned") - 1);
        self.appearance.merged.extend((bottom > top).then(|| Dimensions::new((top, left), (bottom, left))));
        let is_percentage = attribute(tag, "office:value-type").is_some_and(|kind| kind == "percentage");
        let style = attribute(tag, "table:style-name").or_else(|| self.row_style.clone());
        for column in columns {
            let run = self.column_styles.get(self.column_styles.partition_point(|(end, _)| *end <= column));
            let style = style.as_ref().or(run.and_then(|(_, style)| style.as_ref()));
            let shown = if is_percentage { Some(Shown::AsPercentage) } else { style.and_then(|x| styles.shown(x)) };
            if let Some(shown) = shown.filter(|shown| *shown != Shown::Plainly) {
                self.appearance.formatted.extend(self.rows.clone().map(|row| ((row, column), shown)));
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
