//! Units and currencies that only a number format shows. The figures are made up and summed by hand.

use crate::support::*;
use crate::workbooks::{HISTORY, ods, workbook};
use rust_xlsxwriter::Format;

fn losses(title: &str, heading: &str, cells: [(f64, &Format); 2]) -> Vec<u8> {
    workbook(|sheet| {
        sheet.write(0, 0, title)?.write_row(2, 0, ["Year", heading])?.write_column(3, 0, [2001, 2002])?;
        sheet.write_with_format(3, 1, cells[0].0, cells[0].1)?.write_with_format(4, 1, cells[1].0, cells[1].1)
    })
}

fn coded(code: &str) -> Format {
    Format::new().set_num_format(code)
}

#[test]
fn an_amount_is_what_the_sheet_shows() {
    let cases = [
        ("", "Loss", r#""$"0.0" bn""#, 3.0, 3e9),
        ("", "Loss", r#"0.0" M€""#, 3.0, 3e6),
        ("", "Loss", r#"0" millones""#, 3.0, 3e6),
        ("", "Loss", r#"0.0,"m""#, 3e3, 3e6),
        ("", "Loss", "#,##0,,", 3e6, 3e6),
        ("", "Loss (USD)", "#,##0,", 3e3, 3e3),
        ("", "Loss (USD million)", "$#,##0", 3.0, 3e6),
        ("", "Loss (USD million)", "#,##0,", 3e3, 3e6),
        ("", "Loss (USD million)", "$#,##0,,", 3e6, 3e6),
        ("Losses in billions of dollars", "Loss", "#,##0,", 3e3, 3e9),
    ];
    for (title, heading, code, held, meant) in cases {
        let bytes = losses(title, heading, [(held, &coded(code)); 2]);
        let report = with_file(HISTORY, "", bytes).unwrap_or_else(|error| panic!("{code}: {error}"));
        close(&report, "expected_loss", meant, 1e-12);
    }
}

#[test]
fn currencies_are_not_added() {
    let built_in_dollars = Format::new().set_num_format_index(5);
    let in_xlsx = losses("", "Loss", [(4.0, &built_in_dollars), (8.0, &coded("#,##0 [$€-407]"))]);
    let money =
        |code, value| format!(r#"office:value-type="currency" office:currency="{code}" office:value="{value}""#);
    let in_ods = ods("", "", &[("", 2001, &money("KES", 4)), ("", 2002, &money("UGX", 8))]);
    for bytes in [in_xlsx, in_ods] {
        assert!(with_file(HISTORY, "", bytes.clone()).unwrap_err().message().contains("one currency"));
        let old = with_stored_file(HISTORY, "", bytes).unwrap();
        close(&old, "expected_loss", 6.0, 1e-12);
        assert!(warns(&old, "unconfirmed-reading"));
    }
    let alike = losses("", "Loss", [(4.0, &built_in_dollars), (8.0, &coded("[$USD] 0"))]);
    close(&with_file(HISTORY, "", alike).unwrap(), "expected_loss", 6.0, 1e-12);
}

#[test]
fn words_that_are_not_understood_are_asked_about() {
    let bytes = losses("", "Loss", [(3.0, &coded(r#"0"億円""#)); 2]);
    assert_eq!(with_file(HISTORY, "", bytes.clone()).unwrap_err().key(), "risk.table.unit");
    close(&with_file(HISTORY, "unit = 1e8", bytes).unwrap(), "expected_loss", 3e8, 1e-12);
}

#[test]
fn an_ods_style_gives_a_size() {
    let styles = r#"<number:number-style style:name="N"><number:number number:display-factor="1000"/>
        <number:text> bn</number:text></number:number-style>
        <style:style style:name="c" style:family="table-cell" style:data-style-name="N"/>"#;
    let loss = r#"table:style-name="c" office:value="3000""#;
    let bytes = ods(styles, "", &[("", 2001, loss), ("", 2002, loss)]);
    close(&with_file(HISTORY, "", bytes).unwrap(), "expected_loss", 3e9, 1e-12);
}
