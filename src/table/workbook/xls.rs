//! The number formats of an xls sheet's cells, from its records as [MS-XLS] describes them.

use super::format::{Appearance, Shown};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const SHORT_NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const EXCEL_97: u16 = 0x0600;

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

/// The marks that matter are all ASCII, so the code page does not.
fn format_code(record: &[u8], version: u16) -> Option<String> {
    let text = record.get(if version == EXCEL_97 { 5 } else { 3 }..)?;
    if version == EXCEL_97 && record[4] & 1 == 1 {
        return Some(encoding_rs::UTF_16LE.decode_without_bom_handling(text).0.into());
    }
    Some(text.iter().copied().map(char::from).collect())
}

/// `None` if the file is damaged.
pub(super) fn appearance(bytes: &[u8], sheet: usize) -> Option<Appearance> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
    file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).ok()?.read_to_end(&mut stream).ok()?;
    let version = word(&stream, 4)?;
    let shared = |wanted: u16| records(&stream).filter(move |(kind, _)| *kind == wanted).map(|(_, record)| record);
    let mut formats = BTreeMap::from(super::PERCENTAGE_FORMATS.map(|id| (id, Shown::AsPercentage)));
    for record in shared(FORMAT) {
        formats.insert(word(record, 0)?, Shown::by(&format_code(record, version)?));
    }
    let styles: Vec<Option<&Shown>> = shared(STYLE).map(|record| formats.get(&word(record, 2)?)).collect();
    let start = u32::from_le_bytes(*shared(SHEET).nth(sheet)?.first_chunk()?);
    let mut appearance = Appearance::default();
    for (kind, record) in records(stream.get(start as usize..)?) {
        let cells = match kind {
            NUMBER | SHORT_NUMBER | FORMULA => 1,
            SHORT_NUMBERS => record.len().saturating_sub(6) / 6,
            _ => 0,
        };
        for cell in 0..cells {
            let place = (u32::from(word(record, 0)?), u32::from(word(record, 2)?) + cell as u32);
            let shown = styles.get(usize::from(word(record, 4 + 6 * cell)?)).copied().flatten();
            appearance.formatted.extend(shown.filter(|shown| **shown != Shown::Plainly).map(|shown| (place, *shown)));
        }
    }
    Some(appearance)
}
