//! The two papers that start from a yearly record: worst losses, and claims.

use super::{Form, Scope, settings, table};
use serde_json::{Value, json};

pub fn annual_maximum(scope: &Scope) -> Form {
    let tail = scope.keys(&["size_trend", "pml_probability", "insured_share", "largest_observed", "thresholds"]);
    let mut form = scope.keys(&["table", "rate", "shape", "scale"]);
    form.push(scope.fold(say!("records-probable-maximum-thresholds"), false, tail));
    form.push(scope.fold(say!("annual-maximum-events-title"), false, vec![scope.sheet("events")]));
    [form, settings::resampling(scope)].concat()
}

pub fn claims_history(scope: &Scope) -> Form {
    let mut form = table::form(&scope.at("table"), true);
    form.extend(scope.keys(&["first_year", "last_year", "weights"]));

    let follows = scope.has("recovery");
    let start = json!({ "interest": 0.03, "to_reserve": 0.3, "to_claims": 0.6, "premium_before": 0.004, "premium_after": 0.006 });
    let ways = vec![(say!("records-no"), vec![Value::Null]), (say!("records-yes"), vec![start])];
    let mut recovery = vec![scope.ways(&["recovery"], say!("records-follow-the-reserve"), usize::from(follows), ways)];
    if follows {
        recovery.extend(scope.at("recovery").every_key());
    }
    form.push(scope.fold(scope.label("recovery"), follows, recovery));
    [form, settings::resampling(scope)].concat()
}
