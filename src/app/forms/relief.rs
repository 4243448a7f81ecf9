//! Flood or drought relief.

use super::{Form, Scope, families};
use crate::kit::List;
use highwater::internal::entry::Entry;
use serde_json::json;

pub fn form(scope: &Scope) -> Form {
    let count = scope.get("locations").as_array().map_or(0, Vec::len);
    let new = json!({ "name": format!("Location {}", count + 1), "probability": 0.05, "loss": 100 });
    let mut form = scope.each("locations", ("Location", 1), new, &location);
    let columns = [
        ("name", "Name", Entry::Text),
        ("probability", "Chance in a year", Entry::Chance),
        ("loss", "Cost", Entry::Money),
    ];
    form.push(scope.fold(
        "All locations as a table",
        false,
        vec![scope.sheet("locations", "Locations", &columns).hint("You can paste from a spreadsheet.")],
    ));
    if count > 1 {
        form.push(
            scope
                .number("location_correlation", "Correlation between locations")
                .hint("From 0, independent, to 1, all struck together."),
        );
    }
    let term = vec![
        scope.number("years", "Years of cover"),
        scope.percent("interest", "Interest rate").hint("Later payouts are discounted at this rate."),
        scope.percent("growth", "Yearly growth in the cost"),
        scope.flag("spread_over_term", "Spread the cost over the term", "Each year bears an equal part of it."),
        scope.flag("years_move_together", "Years move together", "All are good or all are bad."),
    ];
    form.push(scope.fold("Several years", scope.has("years"), term));
    form
}

fn location(scope: &Scope) -> Form {
    let is_long = scope.draft["risk"]["years"].as_f64().is_some_and(|years| years > 1.0);
    let by_year = if is_long { " Or one for each year, with a comma and a space between." } else { "" };
    let by_rule = scope.get("probability").is_object();
    let chance = if by_rule {
        let rule = scope.at("probability");
        vec![
            rule.field("poor_year", "Chance of a poor year", Entry::Chance).keeping_key(),
            rule.number("run", "Poor years in a row that make a drought"),
            rule.number("within", "Counted over how many years").hint("Blank for the term."),
        ]
    } else {
        vec![
            scope
                .field("probability", "Chance in a year", Entry::Chance)
                .list(List::Maybe)
                .hint(format!("Such as “1 in 10” or “10%”.{by_year}")),
        ]
    };
    let loss = scope.at("loss");
    let has_any = |keys: &[&str]| keys.iter().any(|key| loss.has(key));
    let (way, cost) = if has_any(&["people", "per_person_per_day", "days"]) {
        (
            1,
            vec![
                loss.number("people", "People affected").keeping_key(),
                loss.field("per_person_per_day", "Cost for each person a day, in whole currency", Entry::Cash),
                loss.number("days", "Days of relief"),
            ],
        )
    } else if has_any(&["depth", "cost_factor"]) {
        let depth = if loss.has("depth") && !loss.get("depth").is_object() {
            vec![loss.field("depth", "Depth", Entry::Reading).keeping_key()]
        } else {
            families::form(&loss.at("depth"), "Distribution of the depth", &families::SIZES, false)
        };
        (2, [vec![loss.money("cost_factor", "Cost at a depth of 1")], depth].concat())
    } else if has_any(&["family"]) {
        (3, families::form(&loss, "Distribution of the cost", &families::SIZES, true))
    } else {
        (0, vec![scope.money("loss", "Cost if it happens").list(List::Maybe).hint(by_year.trim())])
    };
    let costs = vec![
        ("One amount", vec![json!(100)]),
        ("People × cost a day × days", vec![json!({ "people": 2_000_000, "per_person_per_day": 2, "days": 90 })]),
        (
            "Flood depth squared × a cost",
            vec![json!({ "cost_factor": 60, "depth": { "family": "gamma", "shape": 4, "scale": 0.5 } })],
        ),
        ("A distribution", vec![json!({ "family": "lognormal", "mu": 5, "sigma": 0.8 })]),
    ];
    let chances = vec![
        ("Directly", vec![json!(0.1)]),
        ("From a run of poor years", vec![json!({ "poor_year": 0.4, "run": 3, "within": 12 })]),
    ];
    let more = vec![
        scope.field("name", "Name", Entry::Text),
        scope.ways(&["probability"], "Give the chance", usize::from(by_rule), chances),
        scope.ways(&["loss"], "Give the cost as", way, costs),
    ];
    [chance, cost, vec![scope.fold("Name, and other ways to give these", by_rule || way > 0, more)]].concat()
}
