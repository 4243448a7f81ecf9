//! Premium principles and expenses.

use super::{Form, Scope};
use crate::kit::Item;
use highwater::internal::Principle;
use highwater::internal::entry::Entry;
use serde_json::{Value, json};

/// What a principle does, its starting values, and its fields.
fn parts(scope: &Scope, principle: Principle) -> (&'static str, Value, Form) {
    let per_money = |key: &str, label: &str| scope.field(key, scope.per_money(label), Entry::Number);
    let (loading, level) = (|| scope.number("loading", "Loading"), || scope.percent("level", "Level"));
    match principle {
        Principle::ExpectedValue => {
            ("The expected payout, plus a share of it.", json!({ "loading": 0.5 }), vec![loading()])
        }
        Principle::Variance => (
            "The expected payout, plus a multiple of its variance.",
            json!({ "loading": 0.001 }),
            vec![per_money("loading", "Loading")],
        ),
        Principle::StandardDeviation => {
            ("The expected payout, plus a multiple of how much it varies.", json!({ "loading": 0.2 }), vec![loading()])
        }
        Principle::Esscher => (
            "Gives large payouts exponentially more weight.",
            json!({ "tilt": 0.001 }),
            vec![per_money("tilt", "Tilt")],
        ),
        Principle::ProportionalHazard => (
            "Raises each chance to a power below 1.",
            json!({ "exponent": 0.7 }),
            vec![scope.number("exponent", "Exponent")],
        ),
        Principle::Wang => (
            "Treats rare payouts as likelier, as bond markets do.",
            json!({ "shift": 0.45 }),
            vec![scope.number("shift", "Shift")],
        ),
        Principle::ZeroUtility => {
            let aversion = if scope.has("wealth") {
                scope.number("risk_aversion", "Relative risk aversion")
            } else {
                per_money("risk_aversion", "Risk aversion")
            };
            let wealth =
                scope.amount("wealth", "Insurer’s wealth", Entry::Money).hint("Blank for exponential utility.");
            (
                "The least that a cautious insurer would accept.",
                json!({ "risk_aversion": 0.001 }),
                vec![aversion, wealth],
            )
        }
        Principle::Swiss => (
            "Balances a power of the excess payout against the premium.",
            json!({ "power": 2, "share": 0.5 }),
            vec![scope.number("power", "Power"), scope.percent("share", "Share")],
        ),
        Principle::Dutch => {
            let threshold = scope.number("threshold", "Threshold, in expected payouts");
            (
                "Loads only the payout above a threshold.",
                json!({ "loading": 0.8, "threshold": 1.5 }),
                vec![loading(), threshold],
            )
        }
        Principle::Tvar => ("The average payout in the worst years.", json!({ "level": 0.9 }), vec![level()]),
        Principle::CostOfCapital => (
            "Adds a return on the capital held against bad years.",
            json!({ "rate": 0.06, "level": 0.995 }),
            vec![scope.percent("rate", "Return on capital"), level()],
        ),
    }
}

fn price(scope: &Scope) -> Form {
    let selected =
        Principle::ALL.iter().position(|principle| scope.get("principle") == principle.block().name()).unwrap_or(0);
    let way = |principle: Principle| {
        let name = principle.block().name();
        let mut start = json!({ "principle": name });
        parts(scope, principle).1.as_object().into_iter().flatten().for_each(|(key, value)| start[key] = value.clone());
        (principle.block().title(), vec![start])
    };
    let (about, _, fields) = parts(scope, Principle::ALL[selected]);
    [vec![scope.ways(&[""], "Principle", selected, Principle::ALL.map(way).into()).hint(about)], fields].concat()
}

pub(super) fn form(root: &Scope) -> Form {
    let any = root.get("prices").as_array().is_some_and(|prices| !prices.is_empty());
    let mut form: Form = (!any)
        .then(|| Item::Note("Four common ways of pricing are shown. Add a price to set your own.".into()))
        .into_iter()
        .collect();
    form.extend(root.each(
        "prices",
        ("Price", 0),
        json!({ "principle": "standard-deviation", "loading": 0.2 }),
        &price,
    ));
    let costs = root.at("expenses");
    let fields = vec![
        costs.amount("fixed", "Fixed expenses", Entry::Money),
        costs.percent("rate", "Expenses").hint("As a share of the premium for the risk."),
        costs.percent("brokerage", "Brokerage").hint("As a share of the final premium."),
    ];
    form.push(root.fold("Expenses and brokerage", root.has("expenses"), fields));
    form
}
