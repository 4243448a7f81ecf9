//! Headers and labels that say what the figures are. Each figure is summed by hand. `|` ends a row.

use crate::support::*;

const HISTORY: &str = "risk.model = 'loss-history'";
const EVENTS: &str = "risk.model = 'event-table'";
const INDEX: &str = "[risk]\nmodel = 'index'\ntrigger = { starts = 0, full = 1e5, payout = 1e5 }";

#[track_caller]
fn gives(keys: &str, rows: &str, labels: &[&str], want: f64) {
    let report = answering(with_table(keys, &rows.replace('|', "\n")), labels);
    let got = number(&report.unwrap_or_else(|error| panic!("{error}\nin {rows}")), "expected_payout").unwrap();
    assert!((got - want).abs() <= 1e-6 * want, "{got} is not {want} in {rows}");
}

#[track_caller]
fn refuses(keys: &str, rows: &str, words: &str) {
    let Err(error) = answering(with_table(keys, &rows.replace('|', "\n")), &[]) else { panic!("{rows} was priced") };
    assert!(error.message().contains(words), "{error}\nin {rows}");
}

fn two_years(header: &str) -> String {
    format!("Year;{header}|2001;1|2002;3")
}

#[test]
fn only_per_a_span_converts_a_rate() {
    let table = |header: &str, rate: f64| format!("id;{header};loss|1;{rate};100");
    let yearly = ["Annual rate (1980-2020)", "Annual rate (10000 year catalogue)", "Rate (3-day storm)"];
    for header in yearly.into_iter().chain(["Frecuencia anual", "Rate (1/yr)", "Rate (yr-1)"]) {
        gives(EVENTS, &table(header, 0.1), &[], 10.0);
    }
    for header in ["Fréquence (sur 100 ans)", "Frecuencia (cada 100 años)", "Rate (per century)"] {
        gives(EVENTS, &table(header, 10.0), &[], 10.0);
    }
    refuses(EVENTS, &table("Frequency (years)", 10.0), "time between");
    refuses(EVENTS, &table("Fréquence (ans)", 50.0), "time between");
    refuses(EVENTS, &table("Rate (per 1000)", 10.0), "not understood");
    gives(EVENTS, "id,rate,loss,Magnitude|1,0.1,10,6.1|2,0.2,30,7.3", &[], 7.0);
}

#[test]
fn sizes_of_money_are_read() {
    let sizes = [
        ("Pertes 10⁶ USD", 1e6),
        ("Loss USD 1e6", 1e6),
        ("Loss (hundred million USD)", 1e8),
        ("Loss (ten thousand USD)", 1e4),
        ("Pertes (dizaines de millions USD)", 1e7),
        ("Pertes en centaines de milliers USD", 1e5),
        ("Daños (miles de millones de USD)", 1e9),
        ("Pertes (Mds FCFA)", 1e9),
        ("Pertes (Md€)", 1e9),
        ("Pertes (euros constants 2020)", 1.0),
        ("Daños (USD corrientes)", 1.0),
        ("Pertes (FCFA)", 1.0),
        ("Daños (pesos)", 1.0),
        ("Daños por inundaciones (USD)", 1.0),
        ("Operational loss (USD/yr)", 1.0),
        ("GDP loss (USD million)", 1e6),
        ("Perte de PIB (millions USD)", 1e6),
    ];
    let asking = format!("{HISTORY}\nrisk.table.fallback_unit = 'ask'");
    sizes.into_iter().for_each(|(header, size)| gives(&asking, &two_years(header), &[], 2.0 * size));
    gives(&asking, &format!("Montants en milliards de FCFA|{}", two_years("Pertes")), &[], 2e9);
}

#[test]
fn doubtful_sizes_of_money_are_asked_about() {
    gives(HISTORY, &two_years("Daños en billones de USD"), &["A million million"], 2e12);
    gives(HISTORY, &two_years("Pertes (billions de FCFA)"), &["A thousand million"], 2e9);
    refuses(HISTORY, &two_years("Loss USD lacs"), "may be a unit");
    refuses(HISTORY, &two_years("Loss USD per household"), "not an amount");
    refuses(HISTORY, &two_years("Loss (USD thousand/ha)"), "not an amount");
    refuses(HISTORY, &two_years("Cumulative loss"), "running total");
    gives(HISTORY, &two_years("Pertes cumulées"), &["of its own"], 2.0);
}

#[test]
fn a_keyword_does_not_beat_a_rival() {
    for (header, whole) in [
        ("Dommages totaux;Insured loss", "Dommages"),
        ("Economic impact;Insured loss", "Economic"),
        ("Loss in 2024 prices;Loss", "2024"),
    ] {
        gives(HISTORY, &format!("Année;{header}|2001;10;4|2002;30;7"), &[whole], 20.0);
    }
    gives(HISTORY, "Year,Housing damage,Agriculture,Roads,Gesamt|2001,5,3,2,10|2002,9,14,7,30", &["Gesamt"], 20.0);
    gives(HISTORY, "Año;Daños;Pérdidas;Total|2001;6;4;10|2002;23;7;30", &["Total"], 20.0);
    gives(INDEX, "Year,Rainy days,Total (mm)|2001,60,700|2002,75,900", &["Total"], 800.0);
    gives(INDEX, "Année;Pluie normale;Cumul observé|2001;750;700|2002;750;900", &["Cumul"], 800.0);
}

#[test]
fn subtotals_and_details_are_not_counted_twice() {
    for label in ["Sous-total #", "Suma #", "# total", "Итого #"] {
        let [first, second] = ["2001", "2002"].map(|year| label.replace('#', year));
        let rows =
            format!("2001;Crue A;10|2001;Crue B;20|2001;{first};30|2002;Crue C;5|2002;Crue D;7|2002;{second};12");
        gives(
            HISTORY,
            &format!("Année;Événement;Pertes|{rows}"),
            if label == "# total" { &[] } else { &["Leave out"] },
            21.0,
        );
    }
    for all in ["Tous aléas", "Ensemble", "Todos"] {
        let rows = format!("Année;Aléa;Pertes|2001;Crue;10|2001;Séisme;20|2001;{all};35|2002;Crue;5|2002;{all};9");
        gives(HISTORY, &rows, &["Use only"], 22.0);
    }
    gives(HISTORY, "Année;Nom;Pertes|2001;Ada;10|2001;dont logement;4|2002;Bob;30", &["Leave out"], 20.0);
}

#[test]
fn views_are_known_by_their_names() {
    let sources = "Year,Disaster data source,Loss|2001,EM-DAT,10|2001,Ministry,12|2002,EM-DAT,30|2002,Ministry,35";
    gives(HISTORY, sources, &["Only EM-DAT"], 20.0);
    let years = "risk = { model = 'year-table', years = 10 }";
    gives(years, "year,scenario,loss|1,current,10|2,2050,50|3,current,30|4,2050,70", &["Only current"], 4.0);
    gives(HISTORY, "Year,Kind,Loss|2001,Gross,10|2001,Net,8|2002,Gross,30", &["Only Gross"], 20.0);
    gives(HISTORY, "Year,Source,Loss|2001,EM-DAT,10|2002,EM-DAT,20|2003,Ministry,60", &[], 30.0);
    gives(HISTORY, "Year,Region,Loss|2001,North,10|2001,North,12|2002,South,20|2003,East,35", &[], 77.0 / 3.0);
    gives(INDEX, "Year,Rainfall,Unit|2001,700,mm|2002,900,mm|2003,30,in", &["mm"], 800.0);
}

#[test]
fn a_season_over_new_year_stays_whole() {
    let winter = format!("{INDEX}\nseason.months = [11, 12, 1, 2]");
    for (header, labels) in
        [("Year", ["2012/13", "2013/14"]), ("Year", ["2000/01", "2001/02"]), ("Water year", ["2013", "2014"])]
    {
        let season = |label: &str, rain: u32| {
            ["Nov", "Dec", "Jan", "Feb"].map(|month| format!("|{label};{month};{rain}")).concat()
        };
        gives(
            &winter,
            &format!("{header};Month;Rainfall{}{}", season(labels[0], 10), season(labels[1], 50)),
            &[],
            120.0,
        );
        let across = format!("{header};Nov;Dec;Jan;Feb|{};10;10;10;10|{};50;50;50;50", labels[0], labels[1]);
        gives(&winter, &across, &[], 120.0);
    }
    let capped = winter.replace("1e5", "40");
    gives(
        &capped,
        "Year;Month;Rain|2000/01;Nov;1|2000/01;Dec;1|2000/01;Jan;1|2000/01;Feb;1|2001/02;Nov;50|2001/02;Dec;50|2001/02;Jan;50|2001/02;Feb;50",
        &[],
        22.0,
    );
}

#[test]
fn months_across_by_initial_or_number_unless_a_column_is_named() {
    let rows = "2001;1;2;3;4;5;6;7;8;9;10;11;12;78|2002;3;2;5;4;5;6;7;8;9;10;11;12;82";
    for months in ["J;F;M;A;M;J;J;A;S;O;N;D", "E;F;M;A;M;J;J;A;S;O;N;D", "1;2;3;4;5;6;7;8;9;10;11;12"] {
        gives(&format!("{INDEX}\nseason.months = [3]"), &format!("Année;{months};Cumul|{rows}"), &[], 4.0);
    }
    let table = format!("Year;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec;Annual|{rows}");
    gives(&format!("{INDEX}\ntable.columns.index = 'Annual'"), &table, &[], 80.0);
    gives(&format!("{INDEX}\ntable.columns.index = 'Jan'"), &table, &[], 2.0);
}

#[test]
fn odd_cells_are_read_or_can_be_left_out() {
    gives(HISTORY, "Année;Pertes|2001;10|2002;n.d.|2003;s/d|2004;néant|2005;50|Moyenne;20", &[], 20.0);
    gives(HISTORY, "Year,Loss|2011,10|2012,20|2013 (provisional),30", &[], 20.0);
    gives(HISTORY, "Date,Loss|1993/6/31,10|15/12/1994,30", &[], 20.0);
    gives(HISTORY, "Year,Loss|2001,10|soon,5|2002,30", &["Leave out row 3"], 20.0);
}
