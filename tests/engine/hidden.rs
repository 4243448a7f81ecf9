//! Rows and columns that a sheet hides. The figures are made up and summed by hand.

use crate::support::*;
use crate::workbooks::{HISTORY, ods, workbook};
use highwater::Scenario;
use highwater::internal::{Export, Request, Service, answers};
use serde_json::json;

fn with_hidden_rows() -> Vec<u8> {
    workbook(|sheet| {
        sheet.write_row(0, 0, ["Year", "Loss\n(USD)"])?.write_row_matrix(1, 0, [[2001, 4], [2001, 600], [2002, 8]])?;
        sheet.set_row_hidden(2)?.set_row_hidden(9)?.set_column_hidden(5)
    })
}

#[test]
fn hidden_rows_are_asked_about_and_counted() {
    let question = with_file(HISTORY, "", with_hidden_rows()).unwrap_err();
    assert!(question.message().contains("has hidden rows (3)."), "{question}");
    assert_eq!(answers(&question).iter().map(|answer| &answer.value).collect::<Vec<_>>(), ["leave", "use"]);

    let left = with_file(HISTORY, "hidden = 'leave'", with_hidden_rows()).unwrap();
    close(&left, "expected_loss", 6.0, 1e-12);
    assert!(left.to_text().contains("1 hidden in the sheet"));
    close(&with_file(HISTORY, "hidden = 'use'", with_hidden_rows()).unwrap(), "expected_loss", 306.0, 1e-12);
}

#[test]
fn format_1_uses_hidden_rows_and_warns() {
    let report = with_stored_file(HISTORY, "", with_hidden_rows()).unwrap();
    close(&report, "expected_loss", 306.0, 1e-12);
    assert!(warns(&report, "unconfirmed-reading"));
}

#[test]
fn a_hidden_column_that_is_left_out_does_no_job() {
    let bytes = workbook(|sheet| {
        sheet.write_row(0, 0, ["Year", "Loss", "Revised damage"])?;
        sheet.write_row_matrix(1, 0, [[2001, 100, 4], [2002, 300, 8]])?.set_column_hidden(1)
    });
    assert!(with_file(HISTORY, "", bytes.clone()).unwrap_err().message().contains("hidden columns (B)"));
    close(&with_file(HISTORY, "hidden = 'leave'", bytes).unwrap(), "expected_loss", 6.0, 1e-12);
}

#[test]
fn text_with_keys_is_read_as_the_sheet_was() {
    let text = "Year\tLoss\n2001\t4\n2001\t600\n2002\t8\n";
    let question = with_file(HISTORY, "hidden_rows = '3'", text).unwrap_err();
    assert_eq!(question, with_file(HISTORY, "", with_hidden_rows()).unwrap_err());
    close(&with_file(HISTORY, "hidden_rows = '3'\nhidden = 'leave'", text).unwrap(), "expected_loss", 6.0, 1e-12);
}

#[test]
fn a_saved_scenario_keeps_what_was_hidden() {
    let mut service = Service::default();
    service.attach("t".into(), with_hidden_rows());
    let tree = json!({ "format": 2, "risk": { "model": "loss-history", "table": { "file": "t" } } });
    let (_, saved) = service.answer(Request::Export(Export::Scenario, tree), &|_, _| {});
    let question = highwater::run(&Scenario::from_bytes(&saved).unwrap()).unwrap_err();
    assert!(question.message().contains("hidden rows (3)"), "{question}");
}

#[test]
fn a_wide_table_loses_its_hidden_cells_before_it_is_turned() {
    let text = "Region,10,50,100,250\nNorth,1,5,9,20\nSouth,2,6,10,30\n";
    let keys = "hidden_rows = '3'\nhidden_columns = 'E'\nhidden = 'leave'";
    let left = with_file("model = 'return-periods'", keys, text).unwrap();
    let seen = with_file("model = 'return-periods'", "", "Region,10,50,100\nNorth,1,5,9\n").unwrap();
    assert_eq!(left.figure("expected_loss"), seen.figure("expected_loss"));
}

#[test]
fn ods_hides_by_hand_and_by_filter() {
    let (four, many) = (r#"office:value="4""#, r#"office:value="600""#);
    let filtered = r#"table:visibility="filter" table:number-rows-repeated="2""#;
    let rows = [("", 2001, four), (filtered, 2001, many), ("", 2002, four)];
    let question = with_file(HISTORY, "", ods("", r#"<table:table-column table:visibility="collapse"/>"#, &rows));
    assert!(question.unwrap_err().message().contains("hidden rows (3-4) and hidden columns (A)"));
    close(&with_file(HISTORY, "hidden = 'leave'", ods("", "", &rows)).unwrap(), "expected_loss", 4.0, 1e-12);
}

#[test]
fn xls_hides_a_row_by_a_flag() {
    let mut bytes = std::fs::read(fixture("tables/formats.xls")).unwrap();
    // Each sheet's record for its fifth row, and the flag that [MS-XLS] calls fDyZero.
    for at in 0..bytes.len() {
        if bytes[at..].starts_with(&[0x08, 0x02, 16, 0, 4, 0]) {
            bytes[at + 16] |= 0x20;
        }
    }
    let question = with_file("model = 'event-table'", "sheet = 'Events'", bytes).unwrap_err();
    assert!(question.message().contains("hidden rows (5)"), "{question}");
}
