//! Flood or drought relief.

use super::{Form, Scope};
use serde_json::json;

pub(super) fn runs_for_years(risk: &Scope) -> bool {
    risk.get("model") == "relief" && risk.get("years").as_f64().is_some_and(|years| years > 1.0)
}

pub fn form(scope: &Scope) -> Form {
    let count = scope.count("locations");
    let new = json!({ "name": scope.numbered("locations", count), "probability": 0.05, "loss": 100 });
    let mut form = scope.each("locations", 1, new, &|place| location(place, runs_for_years(scope)));
    form.push(scope.fold(say!("relief-all-locations-table"), false, vec![scope.sheet("locations")]));
    form.extend((count > 1).then(|| scope.key("location_correlation")));

    let term = scope.keys(&["years", "interest", "growth", "spread_over_term", "years_move_together"]);
    form.push(scope.fold(say!("relief-several-years"), scope.has("years"), term));
    form
}

/// The way in which a cost is given, by its place among the ways, and its fields.
fn cost(scope: &Scope, is_long: bool) -> (usize, Form) {
    let loss = scope.at("loss");
    if loss.has_any(&["people", "per_person_per_day", "days"]) {
        (1, vec![loss.key("people").keeping_key(), loss.key("per_person_per_day"), loss.key("days")])
    } else if loss.has_any(&["depth", "cost_factor"]) {
        let depth = match loss.has("depth") && !loss.get("depth").is_object() {
            true => vec![loss.key("depth").keeping_key()],
            false => loss.at("depth").variant(loss.words("depth", "variant").unwrap_or_default()),
        };
        (2, [cost_factor(&loss), depth].concat())
    } else if loss.has("family") {
        (3, loss.variant(say!("relief-distribution-cost")))
    } else {
        let hint = say!("relief-one-amount-one");
        (0, vec![if is_long { scope.key("loss").hint(hint) } else { scope.key("loss") }])
    }
}

fn cost_factor(loss: &Scope) -> Form {
    let is_random = loss.get("cost_factor").is_object();
    let ways = vec![
        (say!("relief-one-amount"), vec![json!(60)]),
        (say!("relief-a-distribution"), vec![json!({ "family": "uniform", "minimum": 40, "maximum": 80 })]),
    ];
    let fields = match is_random {
        true => loss.at("cost_factor").variant(loss.words("cost_factor", "variant").unwrap_or_default()),
        false => vec![loss.key("cost_factor")],
    };
    [vec![loss.ways(&["cost_factor"], say!("relief-give-factor"), usize::from(is_random), ways)], fields].concat()
}

fn location(scope: &Scope, is_long: bool) -> Form {
    let (by_rule, rule) = (scope.get("probability").is_object(), scope.at("probability"));
    let chance = if by_rule {
        vec![rule.key("poor_year").keeping_key(), rule.key("run"), rule.key("within")]
    } else if is_long {
        vec![scope.key("probability").hint(say!("relief-such-1-10"))]
    } else {
        vec![scope.key("probability")]
    };
    let chances = vec![
        (say!("relief-directly"), vec![json!(0.1)]),
        (say!("section-poor-years"), vec![json!({ "poor_year": 0.4, "run": 3, "within": 12 })]),
    ];

    let (way, cost) = cost(scope, is_long);
    let by_depth = json!({ "cost_factor": 60, "depth": { "family": "gamma", "shape": 4, "scale": 0.5 } });
    let costs = vec![
        (say!("relief-one-amount"), vec![json!(100)]),
        (say!("section-per-head"), vec![json!({ "people": 2_000_000, "per_person_per_day": 2, "days": 90 })]),
        (say!("section-by-depth"), vec![by_depth]),
        (say!("relief-a-distribution"), vec![json!({ "family": "lognormal", "mu": 5, "sigma": 0.8 })]),
    ];
    let more = vec![
        scope.key("name"),
        scope.ways(&["probability"], say!("relief-give-the-chance"), usize::from(by_rule), chances),
        scope.ways(&["loss"], say!("relief-give-cost"), way, costs),
    ];
    [chance, cost, vec![scope.fold(say!("relief-name-other-ways"), by_rule || way > 0, more)]].concat()
}
