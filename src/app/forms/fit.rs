//! The choice between a record as it stands and a curve fitted to it.

use super::fields::{choice_label, choices_of};
use super::{Form, Scope};
use crate::kit::Item;
use serde_json::{Value, json};

pub(super) fn form(scope: &Scope) -> Form {
    let Some(key) = scope.place("fit.family").map(|place| place.key) else { return Vec::new() };
    let mut families = choices_of(key);
    families.sort_by_key(|name| *name != "best");
    let selected = families.iter().position(|name| scope.get("fit.family") == *name).map_or(0, |at| at + 1);

    let way = |name: &&'static str| {
        let mut fit = Some(scope.get("fit").clone()).filter(Value::is_object).unwrap_or(json!({}));
        fit["family"] = (*name).into();
        (choice_label(key, name), vec![fit])
    };
    let none = (scope.words("fit", "unset").unwrap_or_default(), vec![Value::Null]);
    let ways = std::iter::once(none).chain(families.iter().map(way)).collect();
    let mut choice =
        scope.ways(&["fit"], scope.label("fit"), selected, ways).hint(scope.words("fit", "hint").unwrap_or_default());
    if let Item::Choice(choice) = &mut choice {
        // The threshold goes along to the next family, rather than each family having its own.
        (choice.path, choice.remembers) = (scope.path_of("fit.family"), false);
    }

    let family = scope.path_of("fit.family");
    let is_further = |item: &Item| scope.has("fit") && item.path() != Some(&family);
    std::iter::once(choice).chain(scope.at("fit").every_key().into_iter().filter(is_further)).collect()
}
