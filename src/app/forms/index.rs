//! An index cover.

use super::{Form, Scope, families, settings, table};
use crate::catalogue::example_under;
use crate::kit::{Item, List};
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

const CURVES: [(&str, &str); 5] = [
    ("Gamma", "gamma"),
    ("Lognormal", "lognormal"),
    ("Weibull", "weibull"),
    ("Extreme value (GEV)", "gev"),
    ("Gumbel", "gumbel"),
];

const LEVEL_HINT: &str = "A reading, such as “210 mm”, or how rare it is, such as “1 in 5”.";

fn season(scope: &Scope) -> Item {
    let combinations =
        [("The total", "sum"), ("The average", "mean"), ("The highest reading", "max"), ("The lowest reading", "min")];
    let items = vec![
        scope
            .field("season.months", "Months", Entry::Months)
            .list(List::Always)
            .hint("Such as “March-May”, “Nov-Feb” or “3, 4, 5”. Blank for the whole year."),
        scope.pick("season.combine", "The season’s index is", &combinations),
        scope
            .percent("season.least_complete", "Share of its readings that a season needs")
            .hint("Seasons with fewer are left out. Blank for all."),
    ];
    let open = scope.has("season") || example_under(scope.draft).is_none();
    scope.fold("Season, for monthly or daily readings", open, items)
}

fn in_steps(trigger: &Scope) -> Form {
    let sides = [("At or below a step", "below"), ("At or above a step", "above")];
    let columns = [("at", "Index", Entry::Trigger), ("payout", "Total payout", Entry::Money)];
    vec![
        trigger.pick("pays", "It pays when the index is", &sides),
        trigger.sheet("steps", "Steps", &columns).hint(LEVEL_HINT),
    ]
}

fn in_a_line(trigger: &Scope) -> Form {
    let mut form = vec![
        trigger.field("starts", "Starts to pay at an index of", Entry::Trigger).hint(LEVEL_HINT),
        trigger
            .field("full", "Pays in full at an index of", Entry::Trigger)
            .hint("Lower for drought, higher for flood or wind."),
    ];
    if trigger.has("pays") || trigger.get("starts").is_object() || trigger.get("full").is_object() {
        let sides = [("Not chosen", Value::Null), ("Low readings", "below".into()), ("High readings", "above".into())];
        form.push(trigger.pick_at(&["pays"], "It pays on", sides.map(|(label, side)| (label.into(), side)).into()));
    }
    form.push(trigger.money("payout", "Full payout"));
    form
}

pub fn form(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Index record",
        "Yearly, monthly or daily readings, and losses if you have them.",
        false,
    );
    form.push(season(scope));
    let (trigger, by_steps) = (scope.at("trigger"), scope.has("trigger.steps"));
    let ways = vec![
        ("In a straight line", vec![json!({ "starts": 220, "full": 140, "payout": 30 })]),
        (
            "In steps",
            vec![json!({ "pays": "below", "steps": [{ "at": 200, "payout": 10 }, { "at": 150, "payout": 30 }] })],
        ),
    ];
    form.push(scope.ways(&["trigger"], "The payout rises", usize::from(by_steps), ways));
    form.extend(if by_steps { in_steps(&trigger) } else { in_a_line(&trigger) });
    form.push(
        scope
            .money("bad_year_loss", "A bad year is a loss of at least")
            .hint("To count the bad years that the cover would have missed."),
    );
    form.push(families::fit(scope, &CURVES));
    [form, settings::resampling(scope)].concat()
}
