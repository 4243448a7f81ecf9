//! Forms that follow from the declarations alone: for any key, any section, and whatever a written form leaves out.

use super::fields::choices_of;
use super::{Form, Scope, starts, table};
use crate::kit::{Action, Item};
use highwater::internal::{Block, Holds, Key};
use serde_json::json;

impl Scope<'_> {
    /// What edits the key `name`, whatever it holds.
    pub fn key(&self, name: &str) -> Item {
        let inner = self.at(name);
        let Some(key) = self.place(name).map(|place| place.key) else { return inner.together(Vec::new()) };
        let (label, hint) = (key.label(), key.words("hint").unwrap_or_default());
        let with_hint =
            |items: Form| [Vec::from_iter((!hint.is_empty()).then(|| Item::Note(hint.into()))), items].concat();
        let is_number = key.alternatives().iter().any(|key| matches!(key.holds, Holds::Number(_)));

        match &key.alternatives()[0].holds {
            _ if is_number && !choices_of(key).is_empty() => self.number_or_choice(name, key),
            Holds::Number(_) | Holds::Text => self.labelled(name, label),
            Holds::Flag if key.words("true").is_none() => {
                Item::Flag { path: inner.path, label, hint, default: key.default() == true }
            }
            Holds::Flag | Holds::Choice(_) => self.choice(name, key),
            Holds::Section(block) if block().id == "table" => inner.together(table::form(&inner, false)),
            Holds::Section(_) => inner.fold(label, self.has(name), with_hint(inner.every_key())),
            Holds::Variants { .. } => {
                inner.part(label, with_hint(inner.variant(key.words("variant").unwrap_or(label))))
            }
            Holds::List { entry, .. } => match &entry.holds {
                Holds::Section(_) => {
                    inner.together(with_hint(self.each(name, 0, json!({}), &|entry| entry.every_key())))
                }
                Holds::Variants { blocks, .. } => {
                    let first = starts::of(blocks()[0], self.draft);
                    inner.together(with_hint(self.each(name, 0, first, &|entry| entry.variant(label))))
                }
                Holds::Pair(_) => self.sheet(name),
                _ => self.labelled(name, label),
            },
            Holds::Pair(_) | Holds::Either(_) | Holds::Names => inner.together(Vec::new()),
        }
    }

    pub fn keys(&self, names: &[&str]) -> Form {
        names.iter().map(|name| self.key(name)).collect()
    }

    /// Keeps keys that do not apply out of the form. One that has a value is left for `with_rest` to show.
    pub fn without(&self, names: &[&str]) -> Form {
        names.iter().filter(|name| !self.has(name)).map(|name| Item::Elsewhere(self.path_of(name))).collect()
    }

    fn declared(&self) -> &'static [Key] {
        self.place("").and_then(|place| place.block()).map_or(&[], |block| &block.keys)
    }

    /// The form of the section that stands here.
    pub fn every_key(&self) -> Form {
        self.declared().iter().map(|key| self.key(key.name)).collect()
    }

    /// The choice among the sections that may stand here, such as families, and the keys of the one chosen.
    pub fn variant(&self, label: &str) -> Form {
        let of = |key: &Key| if let Holds::Variants { blocks, .. } = key.holds { blocks() } else { Vec::new() };
        let Some(place) = self.place("") else { return Vec::new() };
        let blocks: Vec<&Block> = place.shape.alternatives().into_iter().flat_map(of).collect();
        let chosen = place.block().and_then(|chosen| blocks.iter().position(|block| block.id == chosen.id));

        let mut ways: Vec<_> =
            blocks.iter().map(|block| (block.title(), vec![starts::of(block, self.draft)])).collect();
        ways.extend(chosen.is_none().then(|| (say!("form-not-chosen"), vec![self.get("").clone()])));
        let about = chosen.and_then(|chosen| blocks[chosen].words("about")).unwrap_or_default();
        let choice = self.ways(&[""], label, chosen.unwrap_or(blocks.len()), ways).hint(about);
        [vec![choice], self.every_key()].concat()
    }

    /// `form`, and a fold with each key declared here that is neither in it nor `elsewhere`.
    pub fn with_rest(&self, mut form: Form, elsewhere: &[&str]) -> Form {
        let mut placed =
            Placed { whole: elsewhere.iter().map(|key| self.path_of(key)).collect(), switched: Vec::new() };
        placed.add(&form);
        let rest = self.unplaced(&placed);

        if !rest.is_empty() {
            let root = self.root();
            let items = rest.iter().map(|at| root.key(at)).collect();
            form.push(self.fold(
                &say!("form-more-settings", first = root.label(&rest[0]), others = rest.len() - 1),
                rest.iter().any(|at| root.has(at)),
                items,
            ));
        }
        form
    }

    /// The paths of the keys under this place that have nothing to edit them.
    fn unplaced(&self, placed: &Placed) -> Vec<String> {
        let mut rest = Vec::new();
        for key in self.declared() {
            let inner = self.at(key.name);
            let is_switched_off = placed.switched.contains(&inner.path) && !inner.get("").is_object();
            let is_under = |at: &String| at.strip_prefix(&inner.path).is_some_and(|rest| rest.starts_with('.'));
            if placed.whole.contains(&inner.path) || is_switched_off || matches!(key.holds, Holds::Names) {
                continue;
            }
            if placed.whole.iter().chain(&placed.switched).any(is_under) {
                rest.extend(inner.unplaced(placed));
            } else {
                rest.push(inner.path);
            }
        }
        rest
    }
}

/// The paths that a form deals with.
struct Placed {
    /// Each is edited with all that lies under it.
    whole: Vec<String>,
    /// Each is set by an option or a button, which may call for further fields.
    switched: Vec<String>,
}

impl Placed {
    fn add(&mut self, items: &[Item]) {
        for item in items {
            match item {
                Item::Group(group) => self.add(&group.items),
                Item::Choice(choice) => {
                    self.whole.push(choice.path.clone());
                    choice.options.iter().take(1).for_each(|(_, action)| self.add_edits(action));
                }
                Item::Button(_, action) => self.add_edits(action),
                item => self.whole.extend(item.path().map(str::to_owned)),
            }
        }
    }

    fn add_edits(&mut self, action: &Action) {
        if let Action::Edit(edits) = action {
            self.switched.extend(edits.iter().map(|(steps, _)| steps.join(".")));
        }
    }
}
