//! A windstorm portfolio, in the paper's three steps.

use super::{Form, Scope, table};
use highwater::internal::entry::Entry::{Money, Number, Percent, Reading, Text};
use serde_json::{Value, json};

pub fn form(scope: &Scope) -> Form {
    vec![
        scope.part("Hazard", hazard(scope)),
        scope.part("Vulnerability", vulnerability(&scope.at("vulnerability"))),
        scope.part("Financial", financial(scope)),
    ]
}

fn hazard(scope: &Scope) -> Form {
    let (from_record, record) = (scope.has("wind_record"), scope.at("wind_record"));
    let ways = vec![
        ("Typed", vec![json!([{ "speed": 28, "rate": 0.1 }]), Value::Null]),
        ("From a wind record", vec![Value::Null, json!({ "family": "gumbel" })]),
    ];
    let mut form = vec![scope.ways(&["storms", "wind_record"], "Storm rates", usize::from(from_record), ways)];
    if from_record {
        form.extend(table::form(&record.at("table"), "Wind record", "Each year’s highest wind speed.", false));
        form.extend([
            record.pick(
                "family",
                "Fitted curve",
                &[("Gumbel", "gumbel"), ("Extreme value (GEV)", "gev"), ("Weibull", "weibull")],
            ),
            record
                .number("speed_factor", "Multiply the speeds by")
                .hint("To match the damage curve: 0.447 turns mph into m/s."),
            record.number("class_width", "Width of a storm class").hint("Blank for 2."),
        ]);
    } else {
        let storms = scope.sheet(
            "storms",
            "Storm classes",
            &[("speed", "Wind speed", Number), ("rate", "Storms a year", Number)],
        );
        form.push(storms.hint("The thesis gives no rates: those in the examples are illustrative."));
    }
    form
}

fn vulnerability(scope: &Scope) -> Form {
    let by_curve = scope.has("curve");
    let components = json!([{ "name": "Roof", "importance": 1, "starts": 10, "complete": 35 }, { "name": "Frame", "importance": 3, "starts": 27, "complete": 62 }]);
    let ways = vec![
        ("Building components", vec![components, json!(1), Value::Null]),
        ("A curve", vec![Value::Null, Value::Null, json!([[16, 0], [52, 1]])]),
    ];
    let mut form =
        vec![scope.ways(&["components", "alpha", "curve"], "Damage comes from", usize::from(by_curve), ways)];
    if by_curve {
        form.push(
            scope
                .sheet("curve", "Damage curve", &[("0", "Wind speed", Number), ("1", "Share of value lost", Percent)])
                .hint("No damage below the first speed."),
        );
    } else {
        let columns = [
            ("name", "Component", Text),
            ("importance", "Weight", Number),
            ("starts", "Starts", Number),
            ("complete", "Complete", Number),
        ];
        form.push(
            scope
                .sheet("components", "Components", &columns)
                .hint("The wind speeds at which each starts to fail and has failed."),
        );
        form.push(
            scope
                .number("alpha", "Exponent (alpha)")
                .hint("1 averages the components. At 10 the worst rules; below 0 all must fail."),
        );
    }
    form.push(scope.number("spread", "Spread between buildings").hint("From 0, all alike, to 0.99."));
    form
}

fn financial(scope: &Scope) -> Form {
    let from_file = scope.has("table");
    let ways = vec![
        ("Typed or pasted", vec![json!([{ "name": "Town", "value": 1000 }]), Value::Null]),
        ("From a file", vec![Value::Null, json!({ "text": "name,value\nTown,1000\n" })]),
    ];
    let mut form = vec![scope.ways(&["locations", "table"], "Locations are", usize::from(from_file), ways)];
    if from_file {
        form.extend(table::form(
            &scope.at("table"),
            "Locations",
            "A name and value; also deductible, limit, speed factor and height, if any.",
            false,
        ));
    } else {
        let columns = [
            ("name", "Location", Text),
            ("value", "Value", Money),
            ("deductible", "Deductible", Money),
            ("limit", "Limit", Money),
            ("speed_factor", "Terrain factor", Number),
            ("height", "Height (m)", Reading),
        ];
        form.push(
            scope
                .sheet("locations", "Locations", &columns)
                .hint("The terrain factor and the height scale the wind there."),
        );
    }
    form.push(scope.fold(
        "Wind and height",
        scope.has("height_exponent"),
        vec![
                scope
                    .number("height_exponent", "Power of the height")
                    .hint("Wind grows as (height ÷ 10 m) to this power. Blank for 1/7."),
            ],
    ));
    form
}
