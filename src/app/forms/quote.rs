//! A quote, and the policy summary that is enough to check one.

use super::{Form, Scope, table};
use crate::catalogue::{FRONT_DOOR, risks_in_money};
use crate::kit::{Action, Choice, Item};
use highwater::internal::Market;
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

pub fn policy_summary(scope: &Scope) -> Form {
    vec![
        scope.money("max_payout", "Largest payout").hint("The most that it pays in a year. Often called the limit."),
        scope
            .field("attachment_return_period", "Starts to pay: once in how many years?", Entry::Years)
            .hint("The attachment return period."),
        scope
            .field("exhaustion_return_period", "Pays in full: once in how many years?", Entry::Years)
            .hint("The exhaustion return period."),
    ]
}

pub(super) fn form(root: &Scope) -> Form {
    let quote = root.at("quote");
    let ways = vec![
        ("World Bank sovereign bonds", vec![Value::Null]),
        ("My own list", vec![json!({ "text": Market::SHIPPED })]),
    ];
    let mut more = vec![
        quote
            .number("horizon", "Years that you expect to keep the cover")
            .hint("For the chance of receiving nothing. Blank for five."),
        quote.ways(&["bonds"], "Compare with", usize::from(quote.has("bonds")), ways),
    ];
    if quote.has("bonds") {
        more.extend(table::form(
            &quote.at("bonds"),
            "Bonds",
            "Each bond’s expected loss and risk margin, in per cent.",
            true,
        ));
    }
    vec![
        quote.amount("premium", "Premium quoted", Entry::Money).hint("The whole premium, whoever pays it."),
        quote.percent("donor_share", "Donor’s share of the premium").hint("Blank if the government pays it all."),
        quote.fold("Horizon and comparison", quote.has("bonds"), more),
    ]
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
