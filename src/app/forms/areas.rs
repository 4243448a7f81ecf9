//! Flood premiums by area.

use super::{Form, Scope, table};
use crate::kit::{Action, Item, List};
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

pub fn form(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Areas",
        "Each area’s flood return period, observed and prior damage, and houses.",
        true,
    );
    form.push(scope.field("area", "Area to price", Entry::Text).hint("Its name in the table. Blank for all together."));
    let tail = scope.get("tail");
    let selected = if tail.is_null() || tail == "posterior-mean" {
        0
    } else if tail == "posterior-predictive" {
        1
    } else {
        2
    };
    let tails = vec![
        ("The posterior mean", vec![json!("posterior-mean")]),
        ("Averaged over the posterior", vec![json!("posterior-predictive")]),
        ("A number", vec![json!(1.2)]),
    ];
    form.push(
        scope.ways(&["tail"], "Tail shape to use", selected, tails).hint("A lower shape makes large damage likelier."),
    );
    form.extend((selected == 2).then(|| scope.number("tail", "Tail shape").keeping_key()));
    let premiums = vec![
        scope.percent("household_share", "Share of the damage that falls on homes"),
        scope.number("sd_loading", "Loading on the standard deviation"),
        scope.field("risk_aversion", scope.per_money("Risk aversion"), Entry::Number),
    ];
    let references = [
        ("name", "Name", Entry::Text),
        ("minimum", "Least", Entry::Money),
        ("expected", "Expected", Entry::Money),
        ("maximum", "Greatest", Entry::Money),
    ];
    let range = vec![
        scope.number("minimum_factor", "Least damage, times the prior"),
        scope.number("maximum_factor", "Greatest damage, times the prior"),
        scope
            .sheet("reference_areas", "Reference areas", &references)
            .hint("If a factor is blank, it is the average over these."),
    ];
    let prior = vec![
        scope
            .number("prior.shape", "Shape of the gamma prior")
            .hint("Blank to match it to earlier estimates or the reference areas."),
        scope.number("prior.scale", "Scale of the gamma prior"),
        scope.number("prior.estimates", "Earlier estimates of the tail shape").list(List::Always),
        scope.flag("prior.match_mean", "Match their mean too", "The paper keeps the scale at 1."),
        scope.pick(
            "likelihood",
            "Likelihood of an observed flood",
            &[("Pareto, as in the paper", "pareto"), ("Bounded Pareto", "bounded-pareto")],
        ),
    ];
    form.extend([
        scope.fold("Premium per house", false, premiums),
        scope.fold("Range of the damage", false, range),
        scope.fold("Prior belief", false, prior),
    ]);
    let (label, draws) = if scope.has("simulate") {
        ("Remove the simulation", Value::Null)
    } else {
        ("Simulate 250,000 floods, as in the paper", json!(250_000))
    };
    form.extend(
        scope.has("simulate").then(|| scope.number("simulate", "Floods to simulate in each area").keeping_key()),
    );
    form.push(Item::Button(label.into(), Action::set(&scope.path_of("simulate"), draws)));
    form
}
