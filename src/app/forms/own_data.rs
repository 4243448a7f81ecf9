//! The models that price a user's own record or table.

use super::{Form, Scope, fit, settings, table};
use serde_json::{Value, json};

pub fn loss_history(scope: &Scope) -> Form {
    let span = ["first_year", "last_year", "size_trend", "frequency_trend"];
    let reading = scope.keys(&["yearly_totals", "blank_years", "years_between"]);
    let years =
        scope.fold(say!("own-data-years-and-trends"), scope.has_any(&span), [scope.keys(&span), reading].concat());
    [
        vec![scope.key("table")],
        government_share(scope),
        vec![years],
        adjustment(scope),
        fit::form(scope),
        settings::resampling(scope),
    ]
    .concat()
}

/// It belongs to the whole scenario, so a pool's members do not each ask it.
fn government_share(risk: &Scope) -> Form {
    if risk.path == "risk" { vec![risk.root().key("government_share")] } else { Vec::new() }
}

fn adjustment(scope: &Scope) -> Form {
    let ways = vec![
        (say!("own-data-not-adjusted"), vec![Value::Null]),
        (say!("own-data-adjusted"), vec![json!({ "table": {} })]),
    ];
    let choice = scope.ways(&["adjust"], scope.label("adjust"), usize::from(scope.has("adjust")), ways);
    std::iter::once(choice).chain(scope.has("adjust").then(|| scope.key("adjust.table"))).collect()
}

pub fn return_periods(scope: &Scope) -> Form {
    table::form(&scope.at("table"), true)
}

pub fn event_table(scope: &Scope) -> Form {
    [scope.keys(&["table", "years", "spread"]), settings::resampling(scope)].concat()
}

pub fn year_table(scope: &Scope) -> Form {
    [scope.keys(&["table", "years", "samples", "spread"]), settings::resampling(scope)].concat()
}
