//! The words of every shipped example and of common refusals. These guard the wording; other tests check the figures.

use crate::support::*;
use serde_json::{Value, json};

#[test]
fn examples() {
    let words = |example: &highwater::Example| {
        let report = highwater::run(&example.scenario()).unwrap();
        let warnings: String =
            report.warnings().iter().map(|warning| format!("  {}: {}\n", warning.code, warning.message)).collect();
        format!("{}\n  {}\n{warnings}", example.name, report.headline())
    };
    insta::assert_snapshot!(highwater::examples().iter().map(words).collect::<String>());
}

#[test]
fn printed_beside_computed() {
    let papers = ["simwa-flood", "paudel-as-printed", "sharma-as-printed", "ismail-as-printed", "sidi-as-printed"];
    let tables = papers.map(|name| priced(name, &[]).to_csv("printed").unwrap()).concat();
    assert!(!tables.contains(",,"), "a figure was not computed");
    insta::assert_snapshot!(tables);
}

#[test]
fn refusals() {
    let rings = "area,return_period,observed_damage,prior_damage,minimum,maximum\n";
    let cases: [(&str, &str, Value); 15] = [
        ("simwa-flood", "risk.locations.0.probability", json!(1.3)),
        ("simwa-flood", "risk.intrest", json!(2)),
        ("simwa-flood", "risk.model", json!("releif")),
        ("simwa-flood", "quote.premium", json!("a lot")),
        ("simwa-flood", "cover.year", json!({ "attachment": 50, "exhaustion": 20 })),
        ("simwa-flood", "format", json!(3)),
        ("quote", "risk.max_payout", json!(0)),
        ("loss-record", "cover.year.attachment", json!({ "return_period": 100 })),
        ("loss-record-fitted", "risk.fit.threshold", json!(200)),
        ("paudel-as-printed", "risk.minimum_factor", json!(3)),
        ("paudel-as-printed", "risk.table.text", json!(format!("{rings}Polder,100,5,50,90,20"))),
        ("paudel-as-printed", "risk.table.text", json!(format!("{rings}Polder,100,5,50,10,90"))),
        ("sharma-components", "risk.vulnerability.components.1.complete", json!(5)),
        (
            "sidi-as-printed",
            "risk.table.text",
            json!("year,contracts,average_value,claims,average_payment\n2008,0,31,34,5"),
        ),
        (
            "ismail-fitted",
            "risk",
            json!({ "model": "annual-maximum", "shape": 1000, "scale": 1e-9, "table": { "text": "loss\n1\n2\n3\n4\n5" } }),
        ),
    ];
    let message = |(name, key, value): (&str, &str, Value)| {
        format!("{}\n", highwater::run(&example(name, &[(key, value)])).unwrap_err())
    };
    insta::assert_snapshot!(cases.map(message).concat());
}
