//! An index cover.

use super::{Form, Scope, families, settings, table};
use crate::kit::List;
use highwater::front::entry::Entry;
use serde_json::json;

const CURVES: [(&str, &str); 5] = [
    ("Gamma", "gamma"),
    ("Lognormal", "lognormal"),
    ("Weibull", "weibull"),
    ("Extreme value (GEV)", "gev"),
    ("Gumbel", "gumbel"),
];

pub fn form(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Index record",
        "Yearly, monthly or daily readings, and losses if you have them.",
        false,
    );
    let season = vec![
        scope
            .number("season.months", "Months")
            .list(List::Always)
            .hint("In order, such as “3, 4, 5” or “11, 12, 1”. Blank for the whole year."),
        scope.pick(
            "season.combine",
            "The season’s index is",
            &[
                ("The total", "sum"),
                ("The average", "mean"),
                ("The highest reading", "max"),
                ("The lowest reading", "min"),
            ],
        ),
    ];
    form.push(scope.fold("Season, for monthly or daily readings", scope.has("season"), season));
    let (trigger, by_steps) = (scope.at("trigger"), scope.has("trigger.steps"));
    let ways = vec![
        ("In a straight line", vec![json!({ "starts": 220, "full": 140, "payout": 30 })]),
        (
            "In steps",
            vec![json!({ "pays": "below", "steps": [{ "at": 200, "payout": 10 }, { "at": 150, "payout": 30 }] })],
        ),
    ];
    form.push(scope.ways(&["trigger"], "The payout rises", usize::from(by_steps), ways));
    form.extend(if by_steps {
        vec![
            trigger.pick(
                "pays",
                "It pays when the index is",
                &[("At or below a step", "below"), ("At or above a step", "above")],
            ),
            trigger.sheet(
                "steps",
                "Steps",
                &[("at", "Index", Entry::Number), ("payout", "Total payout", Entry::Money)],
            ),
        ]
    } else {
        vec![
            trigger.number("starts", "Starts to pay at an index of"),
            trigger.number("full", "Pays in full at an index of").hint("Lower for drought, higher for flood or wind."),
            trigger.money("payout", "Full payout"),
        ]
    });
    form.push(
        scope
            .money("bad_year_loss", "A bad year is a loss of at least")
            .hint("To count the bad years that the cover would have missed."),
    );
    form.push(families::fit(scope, &CURVES));
    [form, settings::resampling(scope)].concat()
}
