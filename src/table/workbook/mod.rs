//! One sheet of a workbook as tab-separated text, so that everything after it has one way in.

mod format;
mod ods;
mod xls;

use super::Unreadable;
use crate::input::{limits, quoted, suggest};
use calamine::{Data, Dimensions, Ods, Reader, SheetVisible, Sheets, Xls, XlsOptions, Xlsx};
use format::{Appearance, Shown};
use std::io::{Cursor, Read};

const SEARCHED_SHEETS: usize = 20;
/// The ids of the built-in formats `0%` and `0.00%`, whose codes a file need not hold.
const PERCENTAGE_FORMATS: [u16; 2] = [9, 10];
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
/// Returns the shared styles and the content of an ods file.
fn check_archive(bytes: &[u8]) -> Result<Option<(String, String)>, Unreadable> {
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
    let mut text = |name: &str| {
        let mut bytes = Vec::new();
        archive.by_name(name).ok()?.read_to_end(&mut bytes).ok()?;
        Some(String::from_utf8(bytes).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into()))
    };
    Ok(text("content.xml").map(|content| (text("styles.xml").unwrap_or_default(), content)))
}

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// With the appearance of each sheet, if it is an ods file.
fn open(bytes: &[u8]) -> Result<(Book<'_>, Vec<Appearance>), Unreadable> {
    let source = Cursor::new(bytes);
    if bytes.starts_with(COMPOUND_FILE) {
        let mut options = XlsOptions::default();
        options.max_cells = limits::SHEET_CELLS;
        return Ok((Sheets::Xls(Xls::new_with_options(source, options).map_err(damaged)?), Vec::new()));
    }
    match check_archive(bytes)?.map(|(styles, content)| ods::appearances(&styles, &content)).transpose()? {
        Some(appearances) => Ok((Sheets::Ods(Ods::new(source).map_err(damaged)?), appearances)),
        None => Ok((Sheets::Xlsx(Xlsx::new(source).map_err(damaged)?), Vec::new())),
    }
}

fn cell_text(cell: &Data, shown: Shown) -> String {
    match cell {
        Data::Float(number) => shown.write(*number),
        Data::Int(number) => shown.write(*number as f64),
        Data::DateTime(moment) if moment.is_datetime() && (1.0..3e6).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}

/// The filled cells of a sheet, row by row. An xlsx sheet is streamed, so a far-off cell costs nothing.
fn sheet_rows(book: &mut Book, name: &str, mut appearance: Appearance) -> Result<Vec<Vec<String>>, Unreadable> {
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
            let shown = match format {
                Some(format) if PERCENTAGE_FORMATS.iter().any(|id| format.format_id == Some((*id).into())) => {
                    Shown::AsPercentage
                }
                Some(format) => Shown::by(&format.format_code),
                None => Shown::Plainly,
            };
            put(row as usize, column as usize, cell_text(&cell.get_value().clone().into(), shown))?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let ((top, left), formatted) = (range.start().unwrap_or((0, 0)), &mut appearance.formatted);
        formatted.sort_unstable();
        range.used_cells().try_for_each(|(row, column, cell)| {
            let (row, column) = (top as usize + row, left as usize + column);
            let found = formatted.binary_search_by_key(&(row as u32, column as u32), |(place, _)| *place);
            put(row, column, cell_text(cell, found.map_or(Shown::Plainly, |at| formatted[at].1)))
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
        _ => appearance.merged,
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
    // calamine panics on some damaged xls files. In the browser that ends the worker, and the page says as much.
    std::panic::catch_unwind(|| find_sheet(bytes, chosen)).unwrap_or_else(|_| Err(damaged("it is damaged")))
}

fn find_sheet(bytes: &[u8], chosen: Option<&str>) -> Result<(String, String, Vec<String>), Unreadable> {
    let (mut book, mut appearances) = open(bytes)?;
    let names = book.sheet_names();
    let visible: Vec<String> = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Visible)
        .map(|sheet| sheet.name.clone())
        .collect();
    let is_chosen = |(_, name): &(usize, &String)| {
        chosen.map_or(visible.contains(name), |chosen| name.trim().eq_ignore_ascii_case(chosen.trim()))
    };
    let mut found = None;
    for (place, name) in names.iter().enumerate().filter(is_chosen).take(SEARCHED_SHEETS) {
        let appearance = match book {
            Sheets::Xls(_) => xls::appearance(bytes, place).ok_or_else(|| damaged("its number formats are damaged"))?,
            _ => appearances.get_mut(place).map(std::mem::take).unwrap_or_default(),
        };
        let rows = sheet_rows(&mut book, name, appearance)?;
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
