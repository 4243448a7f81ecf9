//! Files that are no table, whatever their names say: what each is, and how to get a table out of it.

use crate::table::Unreadable;

const WEB_PAGE: &str = "foreign-web-page";
const XML_WORKBOOK: &str = "foreign-xml-workbook";
const XML: &str = "foreign-xml";
const JSON: &str = "foreign-json";
const PDF: &str = "foreign-pdf";
const WORD: &str = "foreign-word";
const SLIDES: &str = "foreign-slides";
const XLSB: &str = "foreign-xlsb";
const NUMBERS: &str = "foreign-numbers";
const LOCKED: &str = "foreign-locked";
const ZIP: &str = "foreign-zip";
const GZIP: &str = "foreign-gzip";
const ARCHIVE: &str = "foreign-archive";
const NETCDF: &str = "foreign-netcdf";
const GRIB: &str = "foreign-grib";
const PARQUET: &str = "foreign-parquet";
const DATABASE: &str = "foreign-database";
const IMAGE: &str = "foreign-image";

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

/// `advice` is a message's id.
fn refuse(advice: Option<&'static str>) -> Result<(), Unreadable> {
    advice.map_or(Ok(()), |advice| Err(crate::words::plain(advice).into()))
}

pub(crate) fn check_signature(bytes: &[u8]) -> Result<(), Unreadable> {
    refuse(SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, advice)| *advice))
}

pub(crate) fn check_parts(has: impl Fn(&str) -> bool) -> Result<(), Unreadable> {
    refuse(PARTS.iter().find(|(part, _)| has(part)).map(|(_, advice)| *advice))
}

/// `media_type` is what an OpenDocument file says that it is.
pub(crate) fn check_zip(names: &[String], media_type: &str) -> Result<(), Unreadable> {
    let has = |part: &str| names.iter().any(|name| name.replace('\\', "/").eq_ignore_ascii_case(part));
    check_parts(has)?;

    refuse(match () {
        () if media_type.contains("opendocument.text") => Some(WORD),
        () if media_type.contains("opendocument.presentation") => Some(SLIDES),
        () if has("content.xml") || has("_rels/.rels") || names.iter().any(|name| name.starts_with("xl/")) => None,
        () => Some(ZIP),
    })
}

pub(crate) fn check_text(text: &str) -> Result<(), Unreadable> {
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
