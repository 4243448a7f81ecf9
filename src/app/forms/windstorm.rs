//! A windstorm portfolio, in the paper's three steps.

use super::{Form, Scope, settings};
use serde_json::{Value, json};

pub fn form(scope: &Scope) -> Form {
    vec![
        scope.part(say!("windstorm-hazard"), hazard(scope)),
        scope.part(scope.label("vulnerability"), vulnerability(&scope.at("vulnerability"))),
        scope.part(say!("windstorm-financial"), financial(scope)),
    ]
}

fn hazard(scope: &Scope) -> Form {
    let from_record = scope.has("wind_record");
    let ways = vec![
        (say!("windstorm-typed"), vec![json!([{ "speed": 28, "rate": 0.1 }]), Value::Null]),
        (say!("windstorm-from-wind-record"), vec![Value::Null, json!({ "family": "gumbel" })]),
    ];
    let choice = scope.ways(&["storms", "wind_record"], say!("windstorm-storm-rates"), usize::from(from_record), ways);
    if from_record {
        [vec![choice], scope.at("wind_record").every_key(), scope.keys(&["detrend"]), settings::resampling(scope)]
            .concat()
    } else {
        [vec![choice, scope.sheet("storms")], scope.without(&["detrend"])].concat()
    }
}

fn vulnerability(scope: &Scope) -> Form {
    let by_curve = scope.has("curve");
    let components = json!([
        { "name": say!("windstorm-roof"), "importance": 1, "starts": 10, "complete": 35 },
        { "name": say!("windstorm-frame"), "importance": 3, "starts": 27, "complete": 62 },
    ]);
    let ways = vec![
        (say!("windstorm-building-components"), vec![components, json!(1), Value::Null]),
        (say!("windstorm-a-curve"), vec![Value::Null, Value::Null, json!([[16, 0], [52, 1]])]),
    ];
    let choice =
        scope.ways(&["components", "alpha", "curve"], say!("windstorm-damage-comes-from"), usize::from(by_curve), ways);
    let damage =
        if by_curve { vec![scope.sheet("curve")] } else { vec![scope.sheet("components"), scope.key("alpha")] };
    [vec![choice], damage, vec![scope.key("spread")]].concat()
}

fn financial(scope: &Scope) -> Form {
    let (from_file, name) = (scope.has("table"), say!("windstorm-town"));
    let ways = vec![
        (say!("windstorm-typed-or-pasted"), vec![json!([{ "name": name, "value": 1000 }]), Value::Null]),
        (say!("windstorm-from-a-file"), vec![Value::Null, json!({ "text": format!("name,value\n{name},1000\n") })]),
    ];
    vec![
        scope.ways(&["locations", "table"], say!("windstorm-locations-are"), usize::from(from_file), ways),
        if from_file { scope.key("table") } else { scope.sheet("locations") },
    ]
}
