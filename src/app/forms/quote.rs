//! A quote to check.

use super::{Form, Scope, table};
use crate::catalogue::{FRONT_DOOR, risks_in_money};
use crate::kit::{Action, Choice, Item};
use highwater::internal::Market;
use serde_json::{Value, json};

pub(super) fn form(root: &Scope) -> Form {
    let quote = root.at("quote");
    let ways = vec![
        (say!("quote-world-bank-sovereign"), vec![Value::Null]),
        (say!("quote-my-own-list"), vec![json!({ "text": Market::SHIPPED })]),
    ];
    let mut more = vec![
        quote.key("horizon"),
        quote.ways(&["bonds"], say!("quote-compare-with"), usize::from(quote.has("bonds")), ways),
    ];
    if quote.has("bonds") {
        more.extend(table::form(&quote.at("bonds"), true));
    }
    let mut form = quote.keys(&["premium", "donor_share"]);
    form.push(quote.fold(say!("quote-horizon-and-comparison"), quote.has("bonds"), more));
    quote.with_rest(form, &[])
}

pub(super) fn underneath() -> Item {
    let models = risks_in_money()
        .filter(|job| ![FRONT_DOOR, "index"].contains(&job.model))
        .map(|job| (job.title.to_owned(), Action::PutUnderneath(job.model)));
    Item::Choice(Choice {
        label: say!("quote-put-risk-model").into(),
        hint: say!("quote-if-you-loss").into(),
        options: [(say!("quote-none-summary-alone").to_owned(), Action::Edit(Vec::new()))]
            .into_iter()
            .chain(models)
            .collect(),
        ..Choice::default()
    })
}
