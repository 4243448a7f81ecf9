//! Workbooks, recognised by their content. The figures are made up and summed by hand.

use crate::support::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

const HISTORY: &str = "model = 'loss-history'";

pub fn workbook(fill: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().write_row(0, 0, ["Version", "2"]).unwrap().write_row(1, 0, ["Issued", "2020-01-01"]).unwrap();
    book.add_worksheet()
        .set_hidden(true)
        .write_row(0, 0, ["Year", "Loss"])
        .unwrap()
        .write_row(1, 0, [1999, 999])
        .unwrap();
    fill(book.add_worksheet()).unwrap();
    book.save_to_buffer().unwrap()
}

#[test]
fn xls_and_ods() {
    for name in ["tables/losses.xls", "tables/losses.ods"] {
        close(&with_file(HISTORY, "", std::fs::read(fixture(name)).unwrap()).unwrap(), "expected_loss", 2e7, 1e-12);
    }
}

/// One workbook, saved three ways by LibreOffice 7.4. For country A, a merged cell, it shows rates of 10%, 2.5%, 0.5
/// and 2% under "Rate (%)", and $50, €80.0, 200 and 400 under "Loss (USD m)". Its last sheet shows 0.5 and 6 thrice.
#[test]
fn each_kind_of_workbook_is_read_as_it_is_shown() {
    for kind in ["xlsx", "xls", "ods"] {
        let bytes = std::fs::read(fixture(&format!("tables/formats.{kind}"))).unwrap();
        for (table, want) in [("sheet = 'Events'\nwhere.Country = 'A'", 16e6), ("sheet = 'Whole column'", 9e3)] {
            close(&with_file("model = 'event-table'", table, bytes.clone()).unwrap(), "expected_loss", want, 1e-12);
        }
    }
}

#[test]
fn the_visible_sheet_with_the_table_is_taken_unless_another_is_named() {
    let date = Format::new().set_num_format("dd/mm/yyyy");
    let bytes = workbook(|sheet| {
        sheet.write_row(0, 0, ["Date", "Loss"])?.write_column(1, 1, [1.125, 2.875])?;
        sheet.write_with_format(1, 0, &ExcelDateTime::from_ymd(2001, 3, 4)?, &date)?.write_with_format(
            2,
            0,
            &ExcelDateTime::from_ymd(2002, 3, 4)?,
            &date,
        )
    });
    let report = with_file(HISTORY, "", bytes.clone()).unwrap();
    close(&report, "expected_loss", 2.0, 1e-12);
    assert!(report.to_text().contains("sheet “Sheet3”"));
    close(&with_file(HISTORY, "sheet = 'Sheet2'", bytes.clone()).unwrap(), "expected_loss", 999.0, 1e-12);
    assert!(with_file(HISTORY, "sheet = 'Shet3'", bytes).unwrap_err().message().contains("Did you mean “Sheet3”"));
}

#[test]
fn a_merged_name_stands_for_each_of_its_rows() {
    let bytes = workbook(|sheet| {
        sheet
            .write_row(0, 0, ["Country", "Year", "Loss"])?
            .merge_range(1, 0, 3, 0, "A", &Format::new())?
            .write(4, 0, "B")?;
        sheet.write_column(1, 1, [2001, 2002, 2003, 2001])?.write_column(1, 2, [10, 20, 30, 99])
    });
    close(&with_file(HISTORY, "where.Country = 'A'", bytes).unwrap(), "expected_loss", 20.0, 1e-12);
}

#[test]
fn number_formats_that_change_the_scale_are_followed() {
    let (percent, millions) = (Format::new().set_num_format("0%"), Format::new().set_num_format("#,##0,,"));
    let bytes = workbook(|sheet| {
        sheet
            .write_row(0, 0, ["Rate (%)", "Loss (USD m)"])?
            .write_with_format(1, 0, 0.1, &percent)?
            .write_with_format(1, 1, 5e7, &millions)
    });
    close(&with_file("model = 'event-table'", "", bytes).unwrap(), "expected_loss", 5e6, 1e-12);
}
