//! What belongs to the scenario as a whole.

use super::{Form, Scope};
use crate::catalogue::unit_of;
use crate::kit::{Action, Choice, Group, Item, List};
use highwater::internal::Unit;
use highwater::internal::entry::Entry;

pub(super) fn currency(root: &Scope) -> Item {
    let option = |(name, unit): (&str, Unit)| {
        (if unit == Unit::One { "Whole currency".into() } else { format!("In {name}s") }, Action::ChangeUnit(unit))
    };
    let hint = "Amounts already entered are converted. A table’s rows keep their own unit.".into();
    let unit = Choice {
        path: "unit".into(),
        label: "Unit".into(),
        hint,
        options: Unit::NAMED.map(option).into(),
        selected: unit_of(root.draft) as usize,
        remembers: false,
    };
    let items = vec![
        root.field("currency", "Currency", Entry::Text).hint("A code such as USD. No exchange rate is applied."),
        Item::Choice(unit),
    ];
    let title = Some(root.unit_label())
        .filter(|unit| !unit.is_empty())
        .map_or("Set the currency".into(), |unit| format!("Amounts are in {unit}"));
    Item::Group(Group { name: "currency".into(), title, open: Some(false), items, ..Group::default() })
}

pub(super) fn what_if(root: &Scope) -> Form {
    let scope = root.at("what_if");
    vec![
        scope.percent("frequency", "More frequent by").hint("The cover’s amounts and the quote stay as they are."),
        scope.percent("cost", "More costly by"),
        scope.flag("rank_inputs", "Rank the inputs", "Shows which move the price most."),
    ]
}

/// For a model that is estimated from a record; nothing inside a pool, which is not resampled.
pub(super) fn resampling(risk: &Scope) -> Form {
    let root = Scope { path: String::new(), ..*risk };
    let field = root
        .number("uncertainty.resamples", "Resamples, for a 90% range")
        .hint("Shows how sure the price is. 1000 is usual; blank for none.");
    if risk.path == "risk" { vec![field] } else { Vec::new() }
}

pub(super) fn advanced(root: &Scope) -> Form {
    vec![
        root.field("title", "Name of this scenario", Entry::Text).hint("Shown on the briefing and in comparisons."),
        root.field("return_periods", "Return periods to list", Entry::Years)
            .list(List::Always)
            .hint("Such as “10, 50, 200”."),
        Item::Flag {
            path: "sweeps".into(),
            label: "Sweep every principle over its parameter",
            hint: "",
            default: root.is_per_unit(),
        },
        root.number("seed", "Seed").hint("The same seed gives the same resamples and simulations."),
        Item::Button("New seed".into(), Action::NewSeed),
    ]
}
