//! Files that are no table. The signatures are those that each format's specification gives.

use crate::support::*;
use crate::workbooks::{HISTORY, zipped};

#[test]
fn a_file_that_is_no_table_is_called_what_it_is() {
    let utf_16: Vec<u8> = "\u{feff}<HTML><p>Sign in".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let cases: [(Vec<u8>, &str); 12] = [
        ("\n<table><tr><td>2001</td><td>1,000</td></tr></table>".into(), "web page"),
        (utf_16, "web page"),
        ("MIME-Version: 1.0\nX-Document-Type: Workbook".into(), "web page"),
        ("<?xml version='1.0'?><Workbook><Table/></Workbook>".into(), "spreadsheet written as XML"),
        ("<losses><loss year='2001'>5</loss></losses>".into(), "is XML"),
        ("[\n {\"year\": 2001, \"loss\": 5}\n]".into(), "JSON"),
        ("%PDF-1.7".into(), "PDF"),
        (b"\x1f\x8b\x08\0".into(), "gzip"),
        (b"CDF\x01\0\0".into(), "NetCDF"),
        (zipped(&[("losses.csv", "Year,Loss")]), "zip archive"),
        (zipped(&[("_rels/.rels", ""), ("xl/workbook.bin", "")]), "xlsb"),
        (zipped(&[("_rels/.rels", ""), ("word/document.xml", "")]), "Word"),
    ];
    for (bytes, kind) in cases {
        let refusal = with_file(HISTORY, "", bytes).unwrap_err();
        assert!(refusal.message().contains(kind), "{kind}: {refusal}");
    }
}

#[test]
fn a_header_in_brackets_is_still_a_header() {
    let report = with_file(HISTORY, "", "<Year>,<Loss>\n2001,4\n2002,8\n").unwrap();
    close(&report, "expected_loss", 6.0, 1e-12);
}
