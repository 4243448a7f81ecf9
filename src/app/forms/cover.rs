//! Cover terms, and further layers.

use super::{Form, Scope};
use crate::kit::{Item, List};
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

fn layer(scope: &Scope, each: &str) -> Form {
    let top = if scope.has("exhaustion") {
        scope
            .amount("exhaustion", &format!("Pays in full at, {each}"), Entry::End)
            .hint("The exhaustion point.")
            .keeping_key()
    } else if scope.get("attachment").is_object() || scope.get("limit").is_object() {
        let hint = "The most that it pays, or the return period at which it pays in full. Blank for no limit.";
        scope.amount("limit", &format!("Limit, {each}"), Entry::End).hint(hint)
    } else {
        scope.amount("limit", &format!("Limit, {each}"), Entry::End).hint("The most that it pays. Blank for no limit.")
    };
    let attachment = "The attachment point. An amount, or a return period such as “1 in 25”.";
    vec![
        scope.amount("attachment", &format!("Pays above, {each}"), Entry::End).hint(if scope.is_per_unit() {
            "The attachment point."
        } else {
            attachment
        }),
        top,
    ]
}

fn top_given_as(layer: &Scope, label: &str) -> Item {
    let ways = vec![
        ("A limit", vec![Value::Null, Value::Null]),
        ("The loss at which it pays in full", vec![Value::Null, json!("")]),
    ];
    layer.ways(&["limit", "exhaustion"], label, usize::from(layer.has("exhaustion")), ways)
}

pub(super) fn terms(scope: &Scope) -> Form {
    let by_maximum = scope.has("max_payout");
    let mut more = layer(&scope.at("event"), "each event");
    more.extend([
        scope
            .field("reinstatements", "Reinstatements (% of the premium)", Entry::Percent)
            .list(List::Always)
            .hint("The price of each time that the limit for an event is restored, such as “100%, 50%”."),
        scope.percent("share", "Share of the layer paid").hint("Blank for all of it."),
    ]);
    let maximum =
        scope.amount("max_payout", "Largest payout", Entry::Money).hint("In place of a share: what a full loss pays.");
    more.extend([
        maximum,
        top_given_as(&scope.at("year"), "Give the top for the year as"),
        top_given_as(&scope.at("event"), "Give the top for each event as"),
    ]);
    let term = if scope.draft["risk"]["model"] == "relief"
        && scope.draft["risk"]["years"].as_f64().is_some_and(|years| years > 1.0)
    {
        "over the term"
    } else {
        "a year"
    };
    let in_use = by_maximum || ["event", "share", "reinstatements"].iter().any(|key| scope.has(key));
    [layer(&scope.at("year"), term), vec![scope.fold("Terms for each event, share and more", in_use, more)]].concat()
}

pub(super) fn form(root: &Scope) -> Form {
    let named = |layer: &Scope| [vec![layer.field("name", "Name", Entry::Text)], terms(layer)].concat();
    let mut layers: Form =
        vec![Item::Note("Other covers on the same risk, shown beside this one with the loss that is kept.".into())];
    layers.extend(root.each("layers", ("Layer", 0), json!({}), &named));
    [terms(&root.at("cover")), vec![root.fold("More layers", root.has("layers"), layers)]].concat()
}
