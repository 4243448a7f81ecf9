//! Shapes and meanings of real tables, on made-up figures. Each answer is summed by hand or is a closed form.

use crate::support::*;
use highwater::internal::{answers, other_questions};
use highwater::{Error, Report};

const HISTORY: &str = "risk.model = 'loss-history'";

/// It pays its index, so the expected payout is the average season.
fn index(season: &str) -> String {
    format!(
        "risk = {{ model = 'index', trigger = {{ starts = 0, full = 1e5, payout = 1e5 }}, season = {{ {season} }} }}"
    )
}

fn read(keys: &str, rows: &str, labels: &[&str]) -> Result<Report, Error> {
    answering(with_table(keys, &rows.replace('|', "\n")), labels)
}

#[track_caller]
fn gives(keys: &str, rows: &str, labels: &[&str], want: f64) {
    close(
        &read(keys, rows, labels).unwrap_or_else(|error| panic!("{error}\nin {rows}")),
        "expected_payout",
        want,
        1e-9,
    );
}

fn lines<T>(header: &str, each: impl IntoIterator<Item = T>, row: impl Fn(T) -> String) -> String {
    std::iter::once(header.into()).chain(each.into_iter().map(row)).collect::<Vec<_>>().join("|")
}

fn grid(rows: u32, columns: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..rows).flat_map(move |row| (1..=columns).map(move |column| (2001 + row, column)))
}

#[test]
fn every_open_question_comes_in_one_round() {
    let rows = "Date,Loss (zorbs)|2001-03-04,5|2001-03-04,5|2002-01-09,pend.|2003-07-01,tbc|2004-07-01,7";
    let first = read(HISTORY, rows, &[]).unwrap_err();
    let round = std::iter::once(&first).chain(other_questions(&first));
    let settings: Vec<&str> = round.map(|question| answers(question)[0].path[2].as_str()).collect();
    assert_eq!(settings, ["unit", "missing", "skip_rows"]);
    // 2002 and 2003 have no figure, and are left out.
    gives(HISTORY, rows, &["whole currency", "No figure", "Leave out"], 6.0);
}

#[test]
fn a_word_alone_drops_no_row() {
    gives(
        HISTORY,
        "Outcome,Year,Loss|Partial loss,2001,10|Total loss,2001,30|Partial loss,2002,20|Total loss,2003,60",
        &[],
        40.0,
    );
    gives(HISTORY, "Peril,Year,Loss|Flood,2001,10|Storm,2001,30|Total,2001,40|Flood,2002,20|Total,,60", &[], 30.0);
    gives(HISTORY, "Peril,Year,Loss|Flood,2001,10|Storm,2001,30|Total,2001,39|Flood,2002,20", &["Leave out"], 30.0);
}

#[test]
fn a_loss_in_several_columns_can_be_added() {
    gives(HISTORY, "Year,Damage to roads,Damage to crops|2001,10,|2002,25,7|2003,,3", &["Add them"], 15.0);
    let named = format!("{HISTORY}\nrisk.table.columns.loss = ['Roads (USD)', 'Crops (EUR)']");
    assert_eq!(
        read(&named, "Year,Roads (USD),Crops (EUR)|2001,1,2", &[]).unwrap_err().key(),
        "risk.table.columns.loss"
    );
}

#[test]
fn a_year_far_from_the_rest_does_not_stretch_the_record() {
    let rows = lines("Year,Loss|1902,6", 2001..2007, |year| format!("{year},{}", year - 2000));
    gives(HISTORY, &rows, &["2001"], 3.5);
    gives(HISTORY, &rows, &["1902"], 27.0 / 105.0);
}

#[test]
fn a_short_row_or_a_copied_one_is_asked_about() {
    let rows = lines("Year,Name,Place,Loss", 1..7, |at| format!("{},Flood {at},North,{}", 2000 + at, at * at));
    for stray in ["1995,x", "2003,Flood 3,North,9"] {
        gives(HISTORY, &format!("{rows}|{stray}"), &["Leave out"], 91.0 / 6.0);
    }
}

#[test]
fn a_revised_loss_is_a_rival_to_the_first() {
    gives(HISTORY, "Year,Loss,Updated loss|2001,10,12|2002,20,26", &["Updated"], 19.0);
}

#[test]
fn another_dollar_is_not_the_scenarios() {
    for (header, differs) in [("TT$ million", true), ("millones de pesos", true), ("$m", false), ("US$ m", false)] {
        let report =
            read(&format!("currency = 'USD'\n{HISTORY}"), &format!("Year,Loss ({header})|2001,4"), &[]).unwrap();
        assert_eq!(warns(&report, "currency-mismatch"), differs, "{header}");
    }
}

#[test]
fn a_chance_in_many_years_is_made_yearly() {
    let rows = lines("Probabilité en 20 ans;Pertes", [10, 100], |period| {
        format!("{};{period}", 1.0 - (1.0 - 1.0 / f64::from(period)).powi(20))
    });
    let yearly = read("risk.model = 'return-periods'", "return_period,loss|10,10|100,100", &[]).unwrap();
    gives("risk.model = 'return-periods'", &rows, &[], yearly.figure("expected_payout").unwrap());
}

#[test]
fn days_may_run_across_or_down() {
    let days = |last: u32| (1..=31).map(|day| if day <= last { ",2" } else { "," }).collect::<String>();
    let header = format!("Year,Month{}", (1..=31).map(|day| format!(",D{day}")).collect::<String>());
    gives(
        &index("months = [1, 2]"),
        &lines(&header, grid(2, 2), |(year, month)| format!("{year},{month}{}", days(34 - 3 * month))),
        &[],
        118.0,
    );

    let row = |(year, day): (u32, u32)| format!("{year},{day},2,{},2", if day <= 28 { "2" } else { "" });
    gives(&index("months = [1, 2]"), &lines("Año,Día,Enero,Febrero,Marzo", grid(2, 31), row), &[], 118.0);
}

#[test]
fn a_models_year_of_360_days_is_whole() {
    gives(
        &index("months = [2]"),
        &lines("date,rain", grid(2, 30), |(year, day)| format!("{year}-02-{day:02},3")),
        &[],
        90.0,
    );
}

#[test]
fn readings_within_a_day_are_all_added_and_all_needed() {
    let row = |(year, at): (u32, u32)| format!("{year}-06-{:02},{},{}", at.div_ceil(2), 12 * (at % 2), year - 2000);
    let rows = lines("date,hour,rain", grid(3, 60), row);
    gives(&index("months = [6]"), &rows, &[], 120.0);
    gives(&index("months = [6]"), &rows.replace("|2003-06-09,0,3", ""), &[], 90.0);

    let at_own_hour = |(year, at): (u32, u32)| {
        format!("{year}-06-{:02} 0{}:00,{}", at.div_ceil(2), 7 + at % 2, ["Hill,1", "Bay,4"][at as usize % 2])
    };
    gives(&index("months = [6]"), &lines("time,place,rain", grid(3, 60), at_own_hour), &["Bay"], 120.0);
}

#[test]
fn a_mean_for_each_day_is_multiplied_by_its_days() {
    let monthly = lines("date,lluvia (mm/día)", grid(2, 12), |(year, month)| format!("{year}-{month:02}-01,2"));
    gives(&index("months = [1, 2]"), &monthly, &[], 118.0);
    gives(&index("months = [1, 2], combine = 'mean'"), &monthly, &[], 2.0);
    let dekads = lines("date,rain (mm d-1)", grid(2, 3), |(year, dekad)| format!("{year}-01-{:02},2", 10 * dekad - 9));
    gives(&index("months = [1]"), &dekads, &[], 62.0);
}

#[test]
fn months_may_be_twelfths_of_a_year() {
    let row = |(year, month): (u32, u32)| format!("{:.4},{month}", f64::from(year) + f64::from(month - 1) / 12.0);
    gives(&index("months = [1, 2]"), &lines("time,rain_mmday", grid(2, 12), row), &[], 31.0 + 2.0 * 28.0);
}

#[test]
fn a_catalogue_asks_what_a_seasons_index_is_and_keeps_its_quiet_years() {
    let row = |(year, at): (u32, u32)| {
        format!("{year}-{:02}-{:02},{at}", [1, 2, 2, 7, 12][at as usize - 1], 1 + (year + 5 * at * at) % 27)
    };
    let rows = lines("date,magnitude", grid(6, 5).filter(|(year, _)| *year != 2003), row);
    gives(&index(""), &rows, &["largest"], 26.0 / 6.0);
    gives(&index(""), &rows, &["added"], 75.0 / 6.0);
}

#[test]
fn rates_that_their_dates_deny_are_doubted() {
    let table = |rate: f64| {
        lines("event_id,date,rate,loss", 0..10, |at| format!("{at},{}-05-01,{rate},{}", 2001 + 2 * at, 10 + at * at))
    };
    let doubted = [0.005, 0.05, 0.5]
        .map(|rate| warns(&read("risk.model = 'event-table'", &table(rate), &[]).unwrap(), "implausible-rates"));
    assert_eq!(doubted, [false, false, true]);
}

#[test]
fn a_record_too_short_to_price_offers_no_curve() {
    let keys = format!("quote.premium = 3\ncover.year.limit = 9\n{HISTORY}");
    let report = json_of(&read(&keys, "year,loss|2001,4|2002,9|2003,2|2005,11", &[]).unwrap());
    let warning =
        report["warnings"].as_array().unwrap().iter().find(|warning| warning["code"] == "no-verdict").unwrap();
    assert!(
        warning["message"].as_str().unwrap().contains("longer record")
            && warning["remedies"].as_array().is_none_or(Vec::is_empty)
    );
}
