//! A quote to check.

use super::{Form, Scope, table};
use crate::catalogue::{FRONT_DOOR, risks_in_money};
use crate::kit::{Action, Choice, Item};
use highwater::internal::Market;
use serde_json::{Value, json};

pub(super) fn form(root: &Scope) -> Form {
    let quote = root.at("quote");
    let ways = vec![
        ("World Bank sovereign bonds", vec![Value::Null]),
        ("My own list", vec![json!({ "text": Market::SHIPPED })]),
    ];
    let mut more = vec![quote.key("horizon"), quote.ways(&["bonds"], "Compare with", usize::from(quote.has("bonds")), ways)];
    if quote.has("bonds") {
        more.extend(table::form(&quote.at("bonds"), true));
    }
    let mut form = quote.keys(&["premium", "donor_share"]);
    form.push(quote.fold("Horizon and comparison", quote.has("bonds"), more));
    quote.with_rest(form, &[])
}

pub(super) fn underneath() -> Item {
    let models = risks_in_money()
        .filter(|job| ![FRONT_DOOR, "index"].contains(&job.model))
        .map(|job| (job.title.to_owned(), Action::PutUnderneath(job.model)));
    Item::Choice(Choice {
        label: "Put a risk model underneath".into(),
        hint: "If you have loss data or a model, it replaces the guess about how the payout rises.".into(),
        options: [("None: the summary alone".to_owned(), Action::Edit(Vec::new()))].into_iter().chain(models).collect(),
        ..Choice::default()
    })
}
