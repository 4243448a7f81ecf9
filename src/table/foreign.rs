//! Files that are no table, whatever their names say: what each is, and how to get a table out of it.

use super::Unreadable;

const WEB_PAGE: &str = "This file is a web page, whatever its name says. If it shows the table, open it in a \
    spreadsheet program and save it as xlsx or CSV. If it does not, download the data again.";
const XML_WORKBOOK: &str =
    "This file is a spreadsheet written as XML. Open it in a spreadsheet program and save it as xlsx or CSV.";
const XML: &str = "This file is XML, not a table. Export the data as CSV or xlsx.";
const JSON: &str = "This file is JSON, not a table. Export the data as CSV or xlsx.";
const PDF: &str =
    "This file is a PDF. Copy its table into a spreadsheet, check the figures, and save it as xlsx or CSV.";
const WORD: &str =
    "This file is a Word document or the like. Copy its table into a spreadsheet and save it as xlsx or CSV.";
const SLIDES: &str = "This file is a presentation. Copy its table into a spreadsheet and save it as xlsx or CSV.";
const XLSB: &str = "This file is an Excel binary workbook (xlsb). Open it in Excel and save it as xlsx or CSV.";
const NUMBERS: &str = "This file is from Apple Numbers. Open it there and export it as xlsx or CSV.";
const LOCKED: &str = "This workbook has a password. Remove the password, or save the sheet as CSV.";
const ZIP: &str = "This file is a zip archive. Unzip it and choose the CSV file or the workbook inside.";
const GZIP: &str = "This file is compressed with gzip. Unpack it and choose the CSV file or the workbook inside.";
const ARCHIVE: &str = "This file is a compressed archive. Unpack it and choose the CSV file or the workbook inside.";
const NETCDF: &str = "This file is NetCDF or HDF, not a table. Export the series for your place as CSV.";
const GRIB: &str = "This file is GRIB, not a table. Export the series for your place as CSV.";
const PARQUET: &str = "This file is Parquet. Export the table as CSV.";
const DATABASE: &str = "This file is a SQLite database. Export the table as CSV.";
const IMAGE: &str =
    "This file is an image, not a table. Enter its figures in a spreadsheet and save it as xlsx or CSV.";

const SIGNATURES: [(&[u8], &str); 18] = [
    (b"%PDF", PDF),
    (b"{\\rtf", WORD),
    (b"PK\x05\x06", ZIP),
    (b"\x1f\x8b", GZIP),
    (b"7z\xbc\xaf", ARCHIVE),
    (b"Rar!\x1a", ARCHIVE),
    (b"\xfd7zXZ", ARCHIVE),
    (b"BZh91AY", ARCHIVE),
    (b"CDF\x01", NETCDF),
    (b"CDF\x02", NETCDF),
    (b"CDF\x05", NETCDF),
    (b"\x89HDF", NETCDF),
    (b"GRIB\0", GRIB),
    (b"PAR1\x15", PARQUET),
    (b"SQLite format 3\0", DATABASE),
    (b"\x89PNG", IMAGE),
    (b"\xff\xd8\xff", IMAGE),
    (b"II*\0", IMAGE),
];

/// Parts of a zip archive or a compound file that give away its kind.
const PARTS: [(&str, &str); 7] = [
    ("xl/workbook.bin", XLSB),
    ("word/document.xml", WORD),
    ("ppt/presentation.xml", SLIDES),
    ("Index/Document.iwa", NUMBERS),
    ("WordDocument", WORD),
    ("PowerPoint Document", SLIDES),
    ("EncryptedPackage", LOCKED),
];

fn refuse(advice: Option<&str>) -> Result<(), Unreadable> {
    advice.map_or(Ok(()), |advice| Err(advice.into()))
}

pub(super) fn check_signature(bytes: &[u8]) -> Result<(), Unreadable> {
    refuse(SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, advice)| *advice))
}

pub(super) fn check_parts(has: impl Fn(&str) -> bool) -> Result<(), Unreadable> {
    refuse(PARTS.iter().find(|(part, _)| has(part)).map(|(_, advice)| *advice))
}

/// `media_type` is what an OpenDocument file says that it is.
pub(super) fn check_zip(names: &[String], media_type: &str) -> Result<(), Unreadable> {
    let has = |part: &str| names.iter().any(|name| name.replace('\\', "/").eq_ignore_ascii_case(part));
    check_parts(has)?;

    refuse(match () {
        () if media_type.contains("opendocument.text") => Some(WORD),
        () if media_type.contains("opendocument.presentation") => Some(SLIDES),
        () if has("content.xml") || has("_rels/.rels") || names.iter().any(|name| name.starts_with("xl/")) => None,
        () => Some(ZIP),
    })
}

pub(super) fn check_text(text: &str) -> Result<(), Unreadable> {
    let text = text.trim_start_matches('\u{feff}').trim();
    let start: String = text.chars().take(4096).filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase).collect();
    let holds = |marks: &[&str]| marks.iter().any(|mark| start.contains(mark));
    let opens = |marks: &[&str]| marks.iter().any(|mark| start.starts_with(mark));

    // A header may be written <Year>, so a bracket alone proves nothing.
    let is_markup = opens(&["<"]) && holds(&["</", "/>", "<?xml", "<!doctype", "<html", "<table"]);
    refuse(match () {
        () if opens(&["mime-version:"]) || is_markup && holds(&["<html", "<!doctypehtml"]) => Some(WEB_PAGE),
        () if is_markup && holds(&["<workbook", "<ss:workbook", "<office:document"]) => Some(XML_WORKBOOK),
        () if is_markup && !opens(&["<?xml"]) && holds(&["<table", "<body", "<meta", "<div", "<style"]) => {
            Some(WEB_PAGE)
        }
        () if is_markup => Some(XML),
        () if opens(&["{\"", "[{", "[[", "[\""]) && text.ends_with(['}', ']']) => Some(JSON),
        () => None,
    })
}
