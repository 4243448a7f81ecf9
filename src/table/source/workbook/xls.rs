//! How an xls sheet's cells are shown, from its records as [MS-XLS] describes them.

use super::appearance::{Appearance, Look};
use super::format::built_in;
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const COLUMNS: u16 = 0x007D;
const SHEET: u16 = 0x0085;
const SHORT_NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const EXCEL_97: u16 = 0x0600;
/// The result, flags and cache of a formula from xlwt, which cannot calculate: empty text, and nothing else set.
const NO_RESULT: [u8; 14] = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF, 0, 0, 0, 0, 0, 0];

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The kind and contents of each record, up to the end of the first part of `stream`.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let kind = word(stream, 0).filter(|kind| *kind != END)?;
        let (contents, rest) = stream.get(4..)?.split_at_checked(word(stream, 2)?.into())?;
        stream = rest;
        Some((kind, contents))
    })
}

fn of_kind(stream: &[u8], wanted: u16) -> impl Iterator<Item = &[u8]> {
    records(stream).filter(move |(kind, _)| *kind == wanted).map(|(_, record)| record)
}

/// Before Excel 97 the code page is taken to be the Western one.
fn format_code(record: &[u8], version: u16) -> Option<String> {
    let text = record.get(if version == EXCEL_97 { 5 } else { 3 }..)?;
    if version == EXCEL_97 && record[4] & 1 == 1 {
        return Some(encoding_rs::UTF_16LE.decode_without_bom_handling(text).0.into());
    }
    Some(encoding_rs::WINDOWS_1252.decode_without_bom_handling(text).0.into())
}

/// The look of each style, from the records that all sheets share.
fn styles(stream: &[u8]) -> Option<Vec<Option<Look>>> {
    let version = word(stream, 4)?;
    let mut formats = BTreeMap::new();
    for record in of_kind(stream, FORMAT) {
        formats.insert(word(record, 0)?, Look::by(&format_code(record, version)?));
    }
    let look = |record: &[u8]| {
        let id = word(record, 2)?;
        formats.get(&id).cloned().unwrap_or_else(|| Look::by(built_in(id.into())?))
    };
    Some(of_kind(stream, STYLE).map(look).collect())
}

fn hidden_rows(sheet: &[u8]) -> Vec<(u32, u32)> {
    let hidden = |record: &[u8]| {
        let row = u32::from(word(record, 0)?) + 1;
        (word(record, 12)? & 0x20 != 0).then_some((row, row))
    };
    of_kind(sheet, ROW).filter_map(hidden).collect()
}

fn hidden_columns(sheet: &[u8]) -> Vec<(u32, u32)> {
    let hidden = |record: &[u8]| {
        let (first, last) = (u32::from(word(record, 0)?) + 1, u32::from(word(record, 2)?) + 1);
        (word(record, 8)? & 1 != 0 || word(record, 4)? == 0).then_some((first, last))
    };
    of_kind(sheet, COLUMNS).filter_map(hidden).collect()
}

/// Every formula, if none has a result. One alone may truly give empty text.
fn uncalculated(sheet: &[u8]) -> Option<Vec<(u32, u32)>> {
    let place = |record: &[u8]| {
        let place = (word(record, 0)?.into(), word(record, 2)?.into());
        (record.get(6..20)? == NO_RESULT).then_some(place)
    };
    of_kind(sheet, FORMULA).map(place).collect()
}

/// `None` if the file is damaged.
pub(super) fn appearance(bytes: &[u8], index: usize) -> Option<Appearance> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
    file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).ok()?.read_to_end(&mut stream).ok()?;
    let start = u32::from_le_bytes(*of_kind(&stream, SHEET).nth(index)?.first_chunk()?);
    let (styles, sheet) = (styles(&stream)?, stream.get(start as usize..)?);

    let mut looks = Vec::new();
    for (kind, record) in records(sheet) {
        let cells = match kind {
            NUMBER | SHORT_NUMBER | FORMULA => 1,
            SHORT_NUMBERS => record.len().saturating_sub(6) / 6,
            _ => 0,
        };
        for cell in 0..cells {
            let place = (u32::from(word(record, 0)?), u32::from(word(record, 2)?) + cell as u32);
            let look = styles.get(usize::from(word(record, 4 + 6 * cell)?)).cloned().flatten();
            looks.extend(look.map(|look| (place, look)));
        }
    }
    Some(Appearance {
        looks,
        merged: Vec::new(),
        hidden_rows: hidden_rows(sheet),
        hidden_columns: hidden_columns(sheet),
        uncalculated: uncalculated(sheet).unwrap_or_default(),
    })
}
