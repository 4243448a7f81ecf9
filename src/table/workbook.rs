//! One sheet of a workbook as tab-separated text, so that everything after it has one way in.

use super::Unreadable;
use crate::input::{limits, quoted, suggest};
use calamine::{Data, Dimensions, Ods, Range, Reader, SheetVisible, Sheets, Xls, XlsOptions, Xlsx};
use std::collections::BTreeSet;
use std::io::{Cursor, Read};

const SEARCHED_SHEETS: usize = 20;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

fn damaged(cause: impl std::fmt::Display) -> Unreadable {
    format!("The workbook cannot be read ({cause}). Remove any password, or save the sheet as CSV.")
}

fn too_large() -> Unreadable {
    format!(
        "The sheet reaches over more than {} million cells, perhaps because of one far-off cell. Delete stray \
         cells, or save the table as CSV.",
        limits::SHEET_CELLS / 1_000_000
    )
}

/// Unpacks every part without keeping it, since the sizes that an archive states may be false.
/// Returns the content of an OpenDocument file.
fn check_archive(bytes: &[u8]) -> Result<Option<Vec<u8>>, Unreadable> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = limits::UNPACKED_WORKBOOK_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(|| {
            let megabytes = limits::UNPACKED_WORKBOOK_BYTES / 1_000_000;
            format!("The workbook unpacks to more than {megabytes} MB. Save the one sheet that is needed as CSV.")
        })?;
    }
    let Ok(mut part) = archive.by_name("content.xml") else { return Ok(None) };
    let mut content = Vec::new();
    part.read_to_end(&mut content).map_err(damaged)?;
    Ok(Some(content))
}

/// The cells that an OpenDocument file's sheets cover. The reader would allocate them all before any could be counted.
fn open_document_cells(content: &str) -> usize {
    let repeats = |tag: &str, attribute: &str| {
        let digits = tag.split_once(attribute).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        digits.map_or(1, |digits| digits.parse().unwrap_or(usize::MAX))
    };
    let (mut done, mut height, mut width, mut row, mut column) = (0_usize, 0_usize, 0_usize, 0_usize, 0_usize);
    for tag in content.split('<').filter_map(|rest| rest.split('>').next()) {
        match tag.split([' ', '/', '\n', '\t', '\r']).next() {
            Some("table:table") => {
                (done, height, width, row) = (done.saturating_add(height.saturating_mul(width)), 0, 0, 0)
            }
            Some("table:table-row") => (row, column) = (row.saturating_add(repeats(tag, "rows-repeated")), 0),
            Some("table:table-cell" | "table:covered-table-cell") => {
                column = column.saturating_add(repeats(tag, "columns-repeated"));
                if tag.contains("value") || tag.contains("formula") {
                    (height, width) = (row, width.max(column));
                }
            }
            _ => {}
        }
    }
    done.saturating_add(height.saturating_mul(width))
}

fn open(bytes: &[u8]) -> Result<Sheets<Cursor<&[u8]>>, Unreadable> {
    let source = Cursor::new(bytes);
    if bytes.starts_with(COMPOUND_FILE) {
        let mut options = XlsOptions::default();
        options.max_cells = limits::SHEET_CELLS;
        return Xls::new_with_options(source, options).map(Sheets::Xls).map_err(damaged);
    }
    match check_archive(bytes)? {
        Some(content) if open_document_cells(&String::from_utf8_lossy(&content)) > limits::SHEET_CELLS => {
            Err(too_large())
        }
        Some(_) => Ods::new(source).map(Sheets::Ods).map_err(damaged),
        None => Xlsx::new(source).map(Sheets::Xlsx).map_err(damaged),
    }
}

/// `format` is the cell's number format, where the reader gives it.
fn cell_text(cell: &Data, format: &str) -> String {
    let format = format.split([';', '"', '\\', '_']).next().unwrap_or_default().trim_end();
    // Commas that end a format show the number in thousands or millions, and the header then speaks of those.
    let hidden_thousands = format.len() - format.trim_end_matches(',').len();
    match cell {
        Data::Float(number) if format.ends_with('%') => cell_text(&Data::Float(number * 100.0), "") + "%",
        Data::Float(number) if (1..=3).contains(&hidden_thousands) => cell_text(&Data::Float(number / 1e3), "") + "k",
        Data::Float(number) => {
            let text = number.to_string();
            // A fourth decimal shows that the point in 1.234 is no thousands mark.
            if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) { text + "0" } else { text }
        }
        Data::DateTime(moment) if moment.is_datetime() && (1.0..3e6).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// Stands between the two readings of a cell that may be formatted as a percentage.
pub(super) const EITHER_PERCENT: &str = "% or ";

/// The reader gives no formats for xls and ods. Under a header in per cent, numbers up to 1 may be shown as 5% or be 0.05%.
fn unsure_percentages(range: &Range<Data>) -> BTreeSet<usize> {
    let columns = |test: fn(&Data) -> bool| range.used_cells().filter(move |cell| test(cell.2)).map(|cell| cell.1);
    let over_one: BTreeSet<usize> = columns(|cell| matches!(cell, Data::Float(1.000_001..) | Data::Int(2..))).collect();
    columns(|cell| matches!(cell, Data::String(text) if text.contains('%') || text.to_lowercase().contains("percent")))
        .filter(|column| !over_one.contains(column))
        .collect()
}

/// The filled cells of a sheet, row by row. An xlsx sheet is streamed, so a far-off cell costs nothing.
fn sheet_rows(book: &mut Sheets<Cursor<&[u8]>>, name: &str) -> Result<Vec<Vec<String>>, Unreadable> {
    let (mut rows, mut width, mut bytes): (Vec<Vec<String>>, usize, usize) = (Vec::new(), 0, 0);
    let mut put = |row: usize, column: usize, text: String| {
        if text.trim().is_empty() {
            return Ok(());
        }
        (width, bytes) = (width.max(column.saturating_add(1)), bytes + text.len());
        if rows.len().max(row.saturating_add(1)).saturating_mul(width) > limits::SHEET_CELLS
            || bytes > limits::FILE_BYTES
        {
            return Err(too_large());
        }
        rows.resize(rows.len().max(row + 1), Vec::new());
        let cells = &mut rows[row];
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
        Ok(())
    };
    if let Sheets::Xlsx(book) = book {
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let format = format
                .map_or("", |format| if matches!(format.format_id, Some(9 | 10)) { "%" } else { &format.format_code });
            put(row as usize, column as usize, cell_text(&cell.get_value().clone().into(), format))?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let ((top, left), unsure) = (range.start().unwrap_or((0, 0)), unsure_percentages(&range));
        range.used_cells().try_for_each(|(row, column, cell)| {
            let text = match cell {
                Data::Float(number) if unsure.contains(&column) => {
                    format!("{}{EITHER_PERCENT}{number}%", (number * 100.0) as f32)
                }
                _ => cell_text(cell, ""),
            };
            put(top as usize + row, left as usize + column, text)
        })?;
    }
    if width > limits::COLUMNS {
        return Err(format!(
            "The sheet has a cell beyond column {}. Delete stray cells, or save the table as CSV.",
            limits::COLUMNS
        ));
    }
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    let merged = match book {
        Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(name).map_err(damaged)?,
        Sheets::Xls(book) => book.merge_cells_by_sheet_name(name).map_err(damaged)?,
        _ => Vec::new(),
    };
    fill_merged(&mut rows, &merged);
    Ok(rows)
}

/// A name or a year that is merged down a column stands for each row. An amount does not, or it would be added twice.
fn fill_merged(rows: &mut [Vec<String>], merged: &[Dimensions]) {
    let mut room = limits::SHEET_CELLS;
    for Dimensions { start: (top, left), end: (bottom, _) } in merged {
        let Some(label) = rows.get(*top as usize).and_then(|row| row.get(*left as usize)).cloned() else { continue };
        let is_year = label.parse::<u32>().is_ok_and(|year| (1800..=2200).contains(&year));
        if (is_year || super::spelled(&label, super::Decimal::Point).is_none()) && label.len() <= 100 {
            for row in rows.iter_mut().take(*bottom as usize + 1).skip(*top as usize + 1).take(room) {
                (row[*left as usize], room) = (label.clone(), room - 1);
            }
        }
    }
}

/// The text of the chosen sheet, or of the first visible one that is recognised, or else the fullest; its name; and the names of all.
pub(super) fn sheet_text(bytes: &[u8], chosen: Option<&str>) -> Result<(String, String, Vec<String>), Unreadable> {
    let mut book = open(bytes)?;
    let names = book.sheet_names();
    let visible: Vec<String> = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Visible)
        .map(|sheet| sheet.name.clone())
        .collect();
    let is_chosen = |name: &&String| {
        chosen.map_or(visible.contains(name), |chosen| name.trim().eq_ignore_ascii_case(chosen.trim()))
    };
    let mut found = None;
    for name in names.iter().filter(is_chosen).take(SEARCHED_SHEETS) {
        let rows = sheet_rows(&mut book, name)?;
        let recognised = rows.iter().take(30).any(|row| super::Layout::of(row).is_some());
        let with_numbers =
            rows.iter().filter(|row| row.iter().any(|cell| super::header::is_value(cell))).take(50).count();
        if found.as_ref().is_none_or(|(_, _, most)| (recognised, with_numbers) > *most) {
            found = Some((name.clone(), rows, (recognised, with_numbers)));
        }
        if recognised && with_numbers > 0 {
            break;
        }
    }
    let Some((name, rows, _)) = found else {
        let (chosen, known) = (chosen.unwrap_or_default(), names.iter().map(String::as_str).collect::<Vec<_>>());
        return Err(format!("The workbook has no sheet {}. {}", quoted(chosen), suggest(chosen, &known)));
    };
    Ok((super::Cells::write(&rows, b'\t'), name, names))
}
