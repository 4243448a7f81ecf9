//! A windstorm portfolio, in the paper's three steps.

use super::{Form, Scope};
use serde_json::{Value, json};

pub fn form(scope: &Scope) -> Form {
    vec![
        scope.part("Hazard", hazard(scope)),
        scope.part(scope.label("vulnerability"), vulnerability(&scope.at("vulnerability"))),
        scope.part("Financial", financial(scope)),
    ]
}

fn hazard(scope: &Scope) -> Form {
    let from_record = scope.has("wind_record");
    let ways = vec![
        ("Typed", vec![json!([{ "speed": 28, "rate": 0.1 }]), Value::Null]),
        ("From a wind record", vec![Value::Null, json!({ "family": "gumbel" })]),
    ];
    let choice = scope.ways(&["storms", "wind_record"], "Storm rates", usize::from(from_record), ways);
    [vec![choice], if from_record { scope.at("wind_record").every_key() } else { vec![scope.sheet("storms")] }].concat()
}

fn vulnerability(scope: &Scope) -> Form {
    let by_curve = scope.has("curve");
    let components = json!([
        { "name": say!("windstorm-roof"), "importance": 1, "starts": 10, "complete": 35 },
        { "name": say!("windstorm-frame"), "importance": 3, "starts": 27, "complete": 62 },
    ]);
    let ways = vec![
        ("Building components", vec![components, json!(1), Value::Null]),
        ("A curve", vec![Value::Null, Value::Null, json!([[16, 0], [52, 1]])]),
    ];
    let choice = scope.ways(&["components", "alpha", "curve"], "Damage comes from", usize::from(by_curve), ways);
    let damage = if by_curve { vec![scope.sheet("curve")] } else { vec![scope.sheet("components"), scope.key("alpha")] };
    [vec![choice], damage, vec![scope.key("spread")]].concat()
}

fn financial(scope: &Scope) -> Form {
    let (from_file, name) = (scope.has("table"), say!("windstorm-town"));
    let ways = vec![
        ("Typed or pasted", vec![json!([{ "name": name, "value": 1000 }]), Value::Null]),
        ("From a file", vec![Value::Null, json!({ "text": format!("name,value\n{name},1000\n") })]),
    ];
    vec![
        scope.ways(&["locations", "table"], "Locations are", usize::from(from_file), ways),
        if from_file { scope.key("table") } else { scope.sheet("locations") },
    ]
}
