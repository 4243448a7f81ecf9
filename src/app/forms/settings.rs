//! What belongs to the scenario as a whole.

use super::fields::choice_label;
use super::{Form, Scope};
use crate::catalogue::unit_of;
use crate::kit::{Action, Choice, Group, Item, Look};
use highwater::internal::Unit;

/// Picking a unit converts the amounts, where any other choice would only set its key.
fn unit(root: &Scope) -> Option<Item> {
    let key = root.place("unit")?.key;
    Some(Item::Choice(Choice {
        path: key.name.into(),
        label: key.label().into(),
        hint: key.words("hint")?.into(),
        options: Unit::NAMED.map(|(name, unit)| (choice_label(key, name).into(), Action::ChangeUnit(unit))).into(),
        selected: unit_of(root.draft) as usize,
        ..Choice::default()
    }))
}

pub(super) fn currency(root: &Scope) -> Item {
    let items = std::iter::once(root.key("currency")).chain(unit(root)).collect();
    let unit = root.unit_label();
    let title =
        if unit.is_empty() { say!("settings-set-the-currency").into() } else { say!("settings-amounts-are-in", unit) };
    Item::Group(Group { name: "currency".into(), title, look: Look::Fold { open: false }, items, ..Group::default() })
}

/// For a model that is estimated from a record. A pool's members have none of their own.
pub(super) fn resampling(risk: &Scope) -> Form {
    if risk.path == "risk" { vec![risk.root().key("uncertainty.resamples")] } else { Vec::new() }
}

pub(super) fn what_if(root: &Scope) -> Item {
    let in_use = root.has_any(&["what_if.frequency", "what_if.cost"]);
    root.fold(root.label("what_if"), in_use, root.at("what_if").every_key())
}

pub(super) fn advanced(root: &Scope) -> Item {
    let sweeps =
        Item::Flag { path: "sweeps".into(), label: root.label("sweeps"), hint: "", default: root.is_per_unit() };
    let new_seed = Item::Button(say!("settings-new-seed").into(), Action::NewSeed);
    let items = vec![root.key("title"), root.key("return_periods"), sweeps, root.key("seed"), new_seed];
    root.fold(say!("settings-name-advanced-settings"), false, items)
}
