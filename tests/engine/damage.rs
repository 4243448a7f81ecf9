//! Spreadsheet errors, uncalculated formulas and stray separators. The figures are made up and summed by hand.

use crate::support::*;
use crate::workbooks::{HISTORY, ods, workbook, zipped};
use highwater::internal::answers;
use rust_xlsxwriter::Formula;
use serde_json::json;

#[test]
fn a_row_of_errors_is_refused_wherever_it_stands() {
    let cases = [
        ("Name,Year,Loss\na,2001,4\n#REF!,#REF!,#REF!\nc,2002,8\n", 3),
        ("Name,Year,Loss\n#¡REF!,#¡REF!,#¡REF!\na,2001,4\nc,2002,8\n", 2),
        ("Name;Year;Loss\na;2001;4\nc;2002;8\nb;2002;#NV\n", 4),
    ];
    for (text, line) in cases {
        let refusal = with_file(HISTORY, "", text).unwrap_err();
        assert!(refusal.message().starts_with(&format!("Row {line}, column")), "{refusal}");
        assert_eq!(answers(&refusal)[0].value, json!([line]));

        let report = with_file(HISTORY, &format!("skip_rows = [{line}]"), text).unwrap();
        close(&report, "expected_loss", 6.0, 1e-12);
        assert!(report.to_text().contains("1 skipped on request"));
    }
    let old = with_stored_file(HISTORY, "", cases[0].0).unwrap();
    close(&old, "expected_loss", 6.0, 1e-12);
    assert!(warns(&old, "unconfirmed-reading"));
}

#[test]
fn errors_that_cannot_change_the_answer_are_let_be() {
    let text = "Country,Year,Loss,Ratio\nA,2001,4,#DIV/0!\nB,2001,#REF!,1\nA,2002,8,1\n,,,#DIV/0!\nTotal,,#REF!,\n";
    close(&with_file(HISTORY, "where.Country = 'A'", text).unwrap(), "expected_loss", 6.0, 1e-12);

    let unplaced = "Year,Country,Loss\n2001,A,4\n2001,#N/A,5\n2002,A,8\n";
    assert!(with_file(HISTORY, "where.Country = 'A'", unplaced).unwrap_err().message().contains("#N/A"));
}

#[test]
fn one_answer_skips_every_row_with_stray_tabs() {
    let text = "Year\tNote\tLoss\n2001\t\t4\n2001\ta\t\t9\n2002\t\t8\n2002\tb\t\t\t9\n";
    assert_eq!(answers(&with_file(HISTORY, "", text).unwrap_err())[0].value, json!([3, 5]));
    assert_eq!(answers(&with_file(HISTORY, "skip_rows = [5]", text).unwrap_err())[0].value, json!([3, 5]));
    close(&with_file(HISTORY, "skip_rows = [3, 5]", text).unwrap(), "expected_loss", 6.0, 1e-12);
    assert_eq!(with_file(HISTORY, "skip_rows = [30]", text).unwrap_err().key(), "risk.table.skip_rows");
}

#[test]
fn a_placeholder_is_told_from_a_result_of_zero() {
    let with_results = |first: &str| {
        workbook(|sheet| {
            sheet.write_row(0, 0, ["Year", "Loss"])?.write_column(1, 0, [2001, 2002, 2003])?.write(3, 1, 3)?;
            sheet.write(1, 1, Formula::new("=2*3").set_result(first))?.write(2, 1, Formula::new("=3-3"))
        })
    };
    let refusal = with_file(HISTORY, "", with_results("0")).unwrap_err();
    assert!(refusal.message().contains("Row 2, column “Loss”: the formula was never calculated"), "{refusal}");
    close(&with_stored_file(HISTORY, "", with_results("0")).unwrap(), "expected_loss", 1.0, 1e-12);
    close(&with_file(HISTORY, "", with_results("6")).unwrap(), "expected_loss", 3.0, 1e-12);
}

/// An xlsx file that does not ask to be calculated, whose two losses are the same cell.
fn with_losses(cell: &str) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind, target| {
        format!(r#"<Relationships><Relationship Id="a" Type="{KINDS}/{kind}" Target="{target}"/></Relationships>"#)
    };
    let header =
        ["Year", "Storm damage"].map(|name| format!(r#"<c t="inlineStr"><is><t>{name}</t></is></c>"#)).concat();
    let rows = [2001, 2002].map(|year| format!("<row><c><v>{year}</v></c>{cell}</row>")).concat();
    let last = "<row><c><v>2003</v></c><c><v>9</v></c></row>";
    zipped(&[
        ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", &link("worksheet", "/xl/s.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>"#),
        ("xl/s.xml", &format!("<worksheet><sheetData><row>{header}</row>{rows}{last}</sheetData></worksheet>")),
    ])
}

#[test]
fn a_formula_with_no_result_is_not_a_blank() {
    let in_ods = ods("", "", &[("", 2001, r#"office:value="4""#), ("", 2002, r#"table:formula="of:=1+1""#)]);
    for bytes in [with_losses("<c><f>1+1</f></c>"), with_losses("<c><f>1+1</f><v/></c>"), in_ods] {
        let refusal = with_file(HISTORY, "", bytes.clone()).unwrap_err();
        assert!(refusal.message().contains("never calculated"), "{refusal}");
        assert!(warns(&with_stored_file(HISTORY, "", bytes).unwrap(), "unconfirmed-reading"));
    }
    close(&with_file(HISTORY, "", with_losses("<c><f>1-1</f><v>0</v></c>")).unwrap(), "expected_loss", 3.0, 1e-12);
    with_file(HISTORY, "", with_losses(r#"<c t="str"><f>""</f><v></v></c>"#)).unwrap();
}
