//! The two papers that start from a yearly record: worst losses, and claims.

use super::{Form, Scope, settings, table};
use crate::kit::List;
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

pub fn annual_maximum(scope: &Scope) -> Form {
    let parameters = vec![
        scope
            .number("rate", "Events a year (Poisson rate)")
            .hint("Leave any of these three blank to fit it to the record."),
        scope.number("shape", "Weibull shape"),
        scope.money("scale", "Weibull scale"),
    ];
    let tail = vec![
        scope.percent("pml_probability", "Level of the probable maximum loss"),
        scope.percent("insured_share", "Share of a loss that is insured"),
        scope.money("largest_observed", "Largest loss observed").hint("Blank for the record’s."),
        scope
            .money("thresholds", "Thresholds")
            .list(List::Always)
            .hint("Blank for the record’s quartiles, mean and upper percentiles."),
    ];
    let record =
        table::form(&scope.at("table"), "Each year’s worst loss", "One loss for each year, or dated losses.", false);
    [
        record,
        parameters,
        vec![scope.fold("Probable maximum, thresholds and the gap", false, tail)],
        settings::resampling(scope),
    ]
    .concat()
}

pub fn claims_history(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Claims record",
        "Each year’s contracts, average value, claims and average payment.",
        true,
    );
    form.extend([
        scope.number("first_year", "First year").hint("Blank for the table’s first."),
        scope.number("last_year", "Last year"),
        scope.pick("weights", "Weight the years", &[("By their number of claims", "claims"), ("Equally", "equal")]),
    ]);
    let start = json!({ "interest": 0.03, "to_reserve": 0.3, "to_claims": 0.6, "premium_before": 0.004, "premium_after": 0.006 });
    let mut recovery = vec![scope.ways(
        &["recovery"],
        "Follow the reserve",
        usize::from(scope.has("recovery")),
        vec![("No", vec![Value::Null]), ("Yes", vec![start])],
    )];
    let plan = scope.at("recovery");
    if scope.has("recovery") {
        recovery.extend([
            plan.number("disaster_year", "Year of the disaster"),
            plan.money("initial_reserve", "Initial reserve"),
            plan.percent("premium_before", "Premium before it").hint("As a share of the value insured."),
            plan.percent("premium_after", "Premium after it"),
            plan.percent("reinsured_before", "Reinsured before it"),
            plan.percent("reinsured_after", "Reinsured after it"),
            plan.percent("to_reserve", "Premium put to the reserve"),
            plan.percent("to_claims", "Premium put to claims"),
            plan.percent("interest", "Interest rate"),
            plan.percent("growth", "Yearly growth of the book"),
            plan.number("target_years", "Years in which to recover")
                .hint("For the premium that does so. Blank for ten."),
            plan.money("initial_reserves", "Reserves for the grid").list(List::Always),
            plan.field("reinsured_shares", "Reinsured shares for the grid (%)", Entry::Percent).list(List::Always),
        ]);
    }
    form.push(scope.fold("Recovery after a disaster", scope.has("recovery"), recovery));
    [form, settings::resampling(scope)].concat()
}
