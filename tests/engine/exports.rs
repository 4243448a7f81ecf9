//! Exports, read back with other readers.

use crate::support::*;
use calamine::{Data, Reader, Xlsx};
use serde_json::json;

const AWKWARD: [&str; 6] = ["=1+1", "+SUM(A1)", "-2", "@cmd", "</script><b>\"x\", 'y'", "\u{202e}مرحبا\u{1b}[2J"];

fn report() -> highwater::Report {
    let locations =
        AWKWARD.iter().map(|name| json!({ "name": name, "probability": 0.1, "loss": 100.0 / 3.0 })).collect();
    priced("simwa-flood", &[("risk.locations", locations), ("title", json!(AWKWARD[0]))])
}

#[test]
fn csv_keeps_text_as_text_and_every_digit() {
    let text = report().to_csv("locations").unwrap();
    let rows: Vec<csv::StringRecord> =
        csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect();
    for (at, (row, name)) in rows.iter().zip(AWKWARD).enumerate() {
        assert_eq!(row[0], if at < 4 { format!("'{name}") } else { name.into() });
        assert_eq!(row[2].parse::<f64>().unwrap(), 100.0 / 3.0);
    }
    assert!(text.starts_with("name,probability,mean_cost (GBP million)"));
}

#[test]
fn the_workbook_has_every_table_and_the_inputs_and_no_formula() {
    let report = report();
    let mut book = Xlsx::new(std::io::Cursor::new(report.to_xlsx().unwrap())).unwrap();
    for name in report.tables().chain(["Summary", "Figures", "Inputs"]) {
        assert_eq!(book.worksheet_formula(name).unwrap().used_cells().count(), 0, "{name}");
    }
    assert_eq!(book.worksheet_range("locations").unwrap().get((1, 0)), Some(&Data::String("=1+1".into())));
    let inputs = book.worksheet_range("Inputs").unwrap();
    assert!(inputs.rows().any(|row| row == [Data::String("quote.premium".into()), Data::Float(110.0)]));
}

#[test]
fn json_keeps_names_whole_and_the_terminal_gets_no_control_codes() {
    let report = report();
    let json: serde_json::Value = serde_json::from_str(&report.to_json()).unwrap();
    (0..6).for_each(|row| assert_eq!(json["tables"]["locations"][row]["name"], AWKWARD[row]));
    assert!(!report.to_text().contains('\u{1b}'));
}

#[test]
fn an_exported_exceedance_table_reads_back_as_the_same_curve() {
    let first = priced("frequency-severity", &[]);
    let again = with_file("model = 'return-periods'", "where.EPType = 3", first.to_ept()).unwrap();
    (0..8).for_each(|row| {
        close(&again, &format!("exceedance.{row}.aep"), 1e6 * first.cell("exceedance", row, "aep").unwrap(), 1e-9)
    });
}

#[test]
fn the_headers_of_a_csv_are_the_same_in_every_language() {
    let header = |code: &str| {
        highwater::internal::words::speak(code);
        ["quote", "sidi-corrected"]
            .map(|name| priced(name, &[]).to_csv("premiums").unwrap().lines().next().map(str::to_owned))
    };
    let english = header("en");
    assert!(english[0].as_ref().unwrap().contains("premium (USD million)"));
    assert_eq!([header("fr"), header("es")], [english.clone(), english]);
}
