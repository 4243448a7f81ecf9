//! One sheet of a workbook as comma-separated text, so that everything after it has one way in.

use super::Unreadable;
use crate::input::{limits, quoted, suggest};
use calamine::{Data, Ods, Reader, Sheets, Xls, XlsOptions, Xlsx};
use std::io::{Cursor, Read};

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

fn cell_text(cell: &Data) -> String {
    match cell {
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

/// The filled cells of a sheet, row by row. An xlsx sheet is streamed, so a far-off cell costs nothing.
fn sheet_rows(book: &mut Sheets<Cursor<&[u8]>>, name: &str) -> Result<Vec<Vec<String>>, Unreadable> {
    let (mut rows, mut width, mut bytes): (Vec<Vec<String>>, usize, usize) = (Vec::new(), 0, 0);
    let mut put = |row: usize, column: usize, cell: &Data| {
        let text = cell_text(cell);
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
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            put(row as usize, column as usize, &cell.get_value().clone().into())?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or((0, 0));
        range.used_cells().try_for_each(|(row, column, cell)| put(top as usize + row, left as usize + column, cell))?;
    }
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    Ok(rows)
}

/// The text of the chosen sheet, or of the first that holds a table; its name; and the names of all.
pub(super) fn sheet_text(bytes: &[u8], chosen: Option<&str>) -> Result<(String, String, Vec<String>), Unreadable> {
    let mut book = open(bytes)?;
    let names = book.sheet_names();
    let is_chosen = |name: &&String| chosen.is_none_or(|chosen| name.trim().eq_ignore_ascii_case(chosen.trim()));
    let mut found = None;
    for name in names.iter().filter(is_chosen) {
        let rows = sheet_rows(&mut book, name)?;
        let with_numbers =
            rows.iter().filter(|row| row.iter().any(|cell| super::header::is_value(cell))).take(2).count();
        if found.as_ref().is_none_or(|(_, _, most)| with_numbers > *most) {
            found = Some((name.clone(), rows, with_numbers));
        }
        if with_numbers == 2 {
            break;
        }
    }
    let Some((name, rows, _)) = found else {
        let (chosen, known) = (chosen.unwrap_or_default(), names.iter().map(String::as_str).collect::<Vec<_>>());
        return Err(format!("The workbook has no sheet {}. {}", quoted(chosen), suggest(chosen, &known)));
    };
    Ok((super::Cells::write(&rows, b','), name, names))
}
