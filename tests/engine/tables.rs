//! Tables as people really save them. Each sample is made up, in the shape of the real thing, and summed by hand.

use crate::support::*;
use highwater::internal::answers;

const HISTORY: &str = "model = 'loss-history'";
const CLEAN: &str = "2001,10\n2002,20\n2003,30\n";

#[track_caller]
fn expects(risk: &str, table: &str, contents: impl Into<Vec<u8>>, want: f64) {
    let contents = contents.into();
    let shown = String::from_utf8_lossy(&contents).into_owned();
    let got = with_file(risk, table, contents)
        .unwrap_or_else(|error| panic!("{error}\nin\n{shown}"))
        .figure("expected_loss")
        .unwrap();
    assert!((got / want - 1.0).abs() < 1e-7, "{got}, not {want}, from\n{shown}");
}

#[test]
fn encodings_and_line_ends() {
    let text = "Année;Péril;Loss\n2001;Sécheresse;10,5\n2002;Grêle;99\n2003;Sécheresse;49,5\n";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let saved = [
        text.into(),
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
    ];
    saved.into_iter().for_each(|bytes: Vec<u8>| expects(HISTORY, "where = { 'péril' = 'SÉCHERESSE' }", bytes, 20.0));
}

#[test]
fn untidy_files_give_the_clean_answer() {
    let files = [
        "year\tloss\n2001\t10\n2002\t20\n2003\t30",
        "sep=|\nyear|loss\n2001|10\n2002|20\n2003|30",
        "Year   Loss\n2001   10\n2002   20\n2003   30\n",
        "Floods, 2001 to 2003\n\n YEAR , Loss \n2001, $10.00\n\n2002,\"$20\"\n2003,30*\nTotal losses,60\nAverage,20\n* provisional\nSource: Ministry, Capital\n",
        "Year,Loss\n2001,10\n2002,20\n2003,30\n,60\n",
        "Year,Loss\n-,-\n2001,10\n2001,n/a\n2002,20\n2002,..\nYear,Loss\n2003,30\n2003,---\n",
        "Year,Peril,Loss\n2001,Flood,4\n2001,Storm,6\n2001,All perils,10\n2002,Flood,20\n2002,Total,20\n2003,Flood,30\n",
        "Name,Year,Loss,Note\nA,2001,10,\nB,2002,20,\nTotal flood,2003,30,\n",
        "Date,Loss\n14/03/2001,10\n1 Feb 2002,20\n\"March 5, 2003\",30\n",
        "Date,Loss\n03/04/2001,10\n05/06/2002,20\n07/08/2003,30\n",
        "Date,Loss\n36964,10\n37400.5,20\n37800,30\n",
        "Date,Loss\n5000,10\n5400,20\n5800,30\n",
        "Year,Loss\n2011/12,10\n2012/13,20\n2013/14,30\n",
        "Year,Loss,Deaths\n2001,10,200\n2002,20\n2003,30,7\n",
        "Year,Loss,Deaths\n2001,10,200\n2002,20,\n2003,30,\n",
        "Year,Loss\n1,10\n2,20\n3,30\n",
        "Year,Loss of life,Damage cost\n2001,900,10\n2002,900,20\n2003,900,30\n",
    ];
    files.into_iter().for_each(|file| expects(HISTORY, "", file, 20.0));
    expects(HISTORY, "", "Year;Loss\n2001;1.234,5 €\n2002;2 765,5 €\n", 2000.0);
    expects(HISTORY, "decimal = ','", "Year;Loss\n2001;1.500\n2002;2.500\n", 2000.0);
}

#[test]
fn units_come_from_headers_titles_and_columns() {
    let heads = [
        "Year,Loss (USD m)",
        "Year,Loss (MEUR)",
        "Losses in constant 2020 million US$\nYear,Loss",
        ",millions\nYear,Loss",
        "Year,Loss\n,$ million",
    ];
    heads.into_iter().for_each(|head| expects(HISTORY, "", format!("{head}\n{CLEAN}"), 2e7));
    expects(HISTORY, "", format!("Year,Loss (₹ crore)\n{CLEAN}"), 2e8);
    expects(HISTORY, "", format!("Year,Loss\n,(000)\n{CLEAN}"), 2e4);
    expects(HISTORY, "unit = 100", format!("Year,Loss\n{CLEAN}"), 2e3);
    expects(HISTORY, "", "Year,Loss,Unit\n2001,10,billion\n2002,30,billion\n", 2e10);
    expects(HISTORY, "", ",,thousands,US$ million\nYear,Event,Affected,Loss\n2001,A,5,10\n2002,B,5,30\n", 2e7);
    expects(HISTORY, "", "Year,Loss\n2001,$1.5bn\n2002,500m\n", 1e9);
}

#[test]
fn what_could_be_read_two_ways_is_asked() {
    let files = [
        ("Year;Loss\n2001;1,234\n2002;2,345\n".into(), "decimal"),
        ("Section;Year;Loss\n1.1;2001;1.234\n1.2;2002;2.345\n".into(), "decimal"),
        (format!("Year,Loss (USD mil)\n{CLEAN}"), "unit"),
        (format!("Year,Loss (USD)\n{CLEAN}Note: GDP is in millions of dollars\n"), "unit"),
        ("Year,Loss,Currency\n2001,10,USD\n2002,20,JPY\n".into(), "Currency"),
        ("Year,Loss\n98,10\n99,20\n00,30\n".into(), "century_from"),
        ("Date,Loss\n10-Apr-80,10\n11-May-81,20\n".into(), "century_from"),
        ("Year,Base damage,Normalised damage\n2001,1,10\n2002,2,20\n".into(), "loss"),
        ("Year,Loss of life,Impact\n2001,1,10\n2002,2,20\n".into(), "loss"),
    ];
    for (file, key) in files {
        let error = with_file(HISTORY, "", file.as_str()).map(|report| report.to_text()).expect_err(&file);
        assert_eq!(
            answers(&error).first().and_then(|answer| answer.path.last()).map(String::as_str),
            Some(key),
            "{error}"
        );
    }
    let monthly: String = (1..=12).map(|month| format!("01/{month:02}/2001,5\n")).collect();
    let error = with_file(
        "model = 'index'\ntrigger = { starts = 9, full = 1, payout = 1 }",
        "",
        format!("Date,Rain\n{monthly}"),
    )
    .unwrap_err();
    assert!(error.message().contains("its day or its month first"), "{error}");
}

#[test]
fn damage_is_refused_by_row() {
    let files = [
        ("Year,Loss\n2001,10\n\n2002,lots\n".into(), "Row 4, column “Loss”"),
        ("Year,Loss\n2001,10\n2002,-5\n".into(), "Row 3, column “Loss”"),
        ("Year,Loss\n2001,10\n202,20\n2003,30\n".into(), "Row 3, column “Year”"),
        ("Year;Loss\n2001;1,5\n2002;2.5\n".into(), "different decimal mark"),
        ("Year,Loss\n2001,1,200\n2002,20\n".into(), "Row 2 has 3 cells"),
        ("Year,Loss,Note\n2001,1,200,\n2002,20,\n".into(), "Row 2 has 4 cells"),
        ("Year,Loss,Note\n2001,20\n2002,$1,200\n2003,30,late\n".into(), "row 3, “$1,200” could be one number or two"),
        ("Year,Loss\n2001,$10\n2002,€20\n".into(), "currency differs"),
        ("Year,Loss,Name,Note\n2001,10,\"a\n2002,20,b\n2003,30,c\n".into(), "Row 2 opens a quotation mark"),
        ("Date,Loss\n950310,10\n960310,20\n".into(), "Row 2, column “Date”"),
        (format!("Year,Loss\n{CLEAN}Insured losses\nYear,Loss\n{CLEAN}"), "second table starts in row 6"),
        (format!("Year,Loss\n{CLEAN}\nYear,Loss,Deaths\n2004,5,1\n2005,5,1\n"), "Row 6"),
        (format!("Year,Loss (% of GDP)\n{CLEAN}"), "not an amount of money"),
        ("Year,Loss\n".into(), "no rows"),
        ("\n".into(), "The file is empty"),
    ];
    for (file, words) in files {
        let error = with_file(HISTORY, "", file.as_str()).map(|report| report.to_text()).expect_err(&file);
        assert!(error.message().contains(words), "{error}");
    }
    assert!(
        with_file(HISTORY, "where.Country = 'A'", "Country,Year,Loss\nA,2001,10\n,2002,20\n,2003,30\nB,2001,1\n")
            .unwrap_err()
            .message()
            .contains("repeat it")
    );
}

#[test]
fn published_layouts_need_no_mapping() {
    expects(
        HISTORY,
        "where.Disaster = 'Flooding'",
        std::fs::read(fixture("tables/noaa-shape.csv")).unwrap(),
        45e9 / 10.0,
    );
    let emdat = "DisNo.,Disaster Type,Start Year,Insured Damage ('000 US$),Total Damage ('000 US$),\"Total Damage, Adjusted ('000 US$)\"\n\
                 a,Flood,2021,1,10,20\nb,Flood,2022,1,,\nc,Flood,2022,1,30,\n";
    let report = with_file(HISTORY, "", emdat).unwrap();
    // 2022 has no adjusted figure yet, so it is no year of the record.
    close(&report, "expected_loss", 20_000.0, 1e-12);
    assert!(warns(&report, "blank-losses") && warns(&report, "unadjusted-rows"));
    expects(
        HISTORY,
        "",
        "Source:,EM-DAT\n# of records:,2\n\nDis No,Year,Disaster Type,Total Damages ('000 US$)\na,2001,Flood,5\nb,2002,Flood,7\n",
        6000.0,
    );

    let series =
        "Entity,Code,Year,Total economic damages\nAll disasters,,2001,30\nAll disasters,,2002,50\nFlood,,2002,20\n";
    assert!(with_file(HISTORY, "", series).unwrap_err().message().contains("must not be added"));
    expects(HISTORY, "where.Entity = 'All disasters'", series, 40.0);
    expects(HISTORY, "where.Entity = 'Flood'", series, 10.0);

    let melt = "EventId,SummaryId,SampleType,EventRate,MeanLoss,SDLoss,MaxLoss\n1,1,1,nan,100,0,900\n1,1,2,nan,120,50,900\n2,1,1,nan,300,0,900\n";
    assert!(with_file("model = 'event-table'\nyears = 10", "", melt).unwrap_err().message().contains("SampleType"));
    expects("model = 'event-table'\nyears = 10", "where.SampleType = 1", melt, 40.0);
    for last in ["Total (all events),0.3,150", ",0.3,150", "All events,0.3,150"] {
        expects("model = 'event-table'", "", format!("EVENTID,RATE,PERSPVALUE\n1,0.1,100\n2,0.2,50\n{last}\n"), 20.0);
    }
}

#[test]
fn return_periods_down_across_or_as_chances() {
    // 100 at 10 years and 500 at 100, and a point between them on the same line.
    let (want, middle) = (10.0 + 400.0 * 0.09 / 10_f64.ln(), 100.0 + 400.0 * 5_f64.log10());
    let curve = "model = 'return-periods'";
    expects(curve, "", "Return period,Loss\n1 in 100,500\n10 years,100\nAAL,26\n", want);
    expects(curve, "", "Exceedance probability (%),Loss\n10,100\n1%,500\n", want);
    expects(
        curve,
        "where.EPType = 3",
        "SummaryId,EPCalc,EPType,ReturnPeriod,Loss\n1,1,1,10,1\n1,1,3,100,500\n1,1,3,10,100\n",
        want,
    );
    expects(
        curve,
        "",
        format!("Return period,10,50,100\nLoss (USD million),100,{middle},500\nSource: a consultant\n"),
        want * 1e6,
    );
    expects(curve, "", format!("Site,RP10 [USD m],RP50 [USD m],RP100 [USD m]\nA,100,{middle},500\n"), want * 1e6);
    let units = "million US$,[%],million US$,million US$,million US$,million US$,million US$";
    let gar = format!(
        "Country,QUAKE,QUAKE,QUAKE,QUAKE,WIND,WIND,WIND\rCountry,10,10,50,100,10,50,100\rCountry,{units}\rA,100,1,{middle},500,---,---,---\rB,1,1,2,3,4,5,6\r"
    );
    assert!(with_file(curve, "", gar.as_str()).unwrap_err().message().contains("Country"));
    expects(curve, "where = { Country = 'A', Peril = 'Quake' }", gar, want * 1e6);
}

#[test]
fn a_blank_standard_deviation_is_pointed_out() {
    let warned = |sd: &str| {
        warns(
            &with_file("model = 'event-table'", "", format!("rate,loss,sd\n0.1,50,9\n0.2,20,{sd}\n")).unwrap(),
            "blank-sds",
        )
    };
    assert!(warned("n/a") && !warned("0"));
}

#[test]
fn another_currency_is_pointed_out() {
    let report =
        price("currency = 'USD'\n[risk]\nmodel = 'loss-history'\ntable.text = '''\nyear,loss\n2001,€10\n2002,€20'''");
    assert!(warns(&report, "currency-mismatch"));
}

#[test]
fn a_wind_record_in_another_unit_is_pointed_out() {
    let warned = |unit: &str| {
        let record = serde_json::json!({ "table": { "text": format!("Wind speed ({unit})\n21\n25\n26\n30\n38\n") } });
        warns(
            &priced("sharma-as-printed", &[("risk.storms", serde_json::Value::Null), ("risk.wind_record", record)]),
            "wind-unit",
        )
    };
    assert!(warned("km/h") && !warned("m/s"));
}
