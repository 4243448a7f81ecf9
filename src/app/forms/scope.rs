//! A place in the draft, and the shorthand with which forms are written.

use super::Form;
use crate::catalogue::style_of;
use crate::kit::{Action, Choice, Column, Field, Group, Item, Rows, Sheet};
use highwater::internal::entry::Entry;
use highwater::internal::{Preview, path};
use serde_json::Value;
use std::collections::BTreeMap;

/// A list with more entries than this shows them folded.
const UNFOLDED: usize = 4;
const MOST_LISTED: usize = 100;

#[derive(Clone)]
pub struct Scope<'a> {
    pub draft: &'a Value,
    pub previews: &'a [Preview],
    pub sheets: &'a BTreeMap<String, Vec<String>>,
    pub path: String,
}

impl<'a> Scope<'a> {
    pub fn at(&self, key: &str) -> Self {
        Self { path: self.path_of(key), ..*self }
    }

    pub fn path_of(&self, key: &str) -> String {
        path::join(&self.path, key)
    }

    pub fn get(&self, key: &str) -> &'a Value {
        path::get(self.draft, &self.path_of(key))
    }

    pub fn has(&self, key: &str) -> bool {
        !self.get(key).is_null()
    }

    /// "$ million"; empty if the scenario has neither currency nor unit.
    pub fn unit_label(&self) -> String {
        style_of(self.draft).unit_label()
    }

    pub fn with_unit(&self, label: &str) -> String {
        Some(self.unit_label())
            .filter(|unit| !unit.is_empty())
            .map_or(label.into(), |unit| format!("{label} ({})", unit.replace(' ', "\u{a0}")))
    }

    /// Whether the cover, prices and quote are shares of the value insured.
    pub fn is_per_unit(&self) -> bool {
        self.draft["risk"]["model"] == "claims-history"
    }

    /// The label of a parameter that is per unit of money.
    pub fn per_money(&self, label: &str) -> String {
        let unit = Some(self.unit_label()).filter(|unit| !unit.is_empty() && !self.is_per_unit());
        format!(
            "{label} (per {})",
            unit.unwrap_or_else(|| if self.is_per_unit() { "unit insured".into() } else { "unit of money".into() })
        )
    }

    pub fn field(&self, key: &str, label: impl Into<String>, entry: Entry) -> Item {
        Item::Field(Field { path: self.path_of(key), label: label.into(), entry, ..Field::default() })
    }

    pub fn number(&self, key: &str, label: &str) -> Item {
        self.field(key, label, Entry::Number)
    }

    pub fn percent(&self, key: &str, label: &str) -> Item {
        self.field(key, format!("{label} (%)"), Entry::Percent)
    }

    pub fn money(&self, key: &str, label: &str) -> Item {
        self.field(key, self.with_unit(label), Entry::Money)
    }

    /// A loss, payout or premium: money, or a share of the value insured.
    pub fn amount(&self, key: &str, label: &str, entry: Entry) -> Item {
        if self.is_per_unit() {
            self.field(key, format!("{label} (% of value insured)"), Entry::Percent)
        } else {
            self.field(key, self.with_unit(label), entry)
        }
    }

    pub fn flag(&self, key: &str, label: &'static str, hint: &'static str) -> Item {
        Item::Flag { path: self.path_of(key), label, hint, default: false }
    }

    /// A choice of the value at `steps`, counted from here. The first option stands for no value too.
    pub fn pick_at(&self, steps: &[&str], label: &str, mut options: Vec<(String, Value)>) -> Item {
        let current = steps.iter().fold(self.get(""), |node, step| &node[step]);
        let known = options.iter().position(|(_, value)| value == current).or(current.is_null().then_some(0));
        let selected = known.unwrap_or_else(|| {
            options.push((Entry::Text.write_list(current), current.clone()));
            options.len() - 1
        });
        let steps: Vec<String> =
            path::steps(&self.path).into_iter().chain(steps.iter().map(|step| step.to_string())).collect();
        let options =
            options.into_iter().map(|(label, value)| (label, Action::Edit(vec![(steps.clone(), value)]))).collect();
        Item::Choice(Choice { path: steps.join("."), label: label.into(), options, selected, ..Choice::default() })
    }

    /// A choice among words: (label, word).
    pub fn pick(&self, key: &str, label: &str, options: &[(&str, &str)]) -> Item {
        self.pick_at(
            &key.split('.').collect::<Vec<_>>(),
            label,
            options.iter().map(|(label, word)| (label.to_string(), Value::from(*word))).collect(),
        )
    }

    /// A choice between ways of filling `keys`: (label, a starting value for each key).
    pub fn ways(&self, keys: &[&str], label: &str, selected: usize, ways: Vec<(&str, Vec<Value>)>) -> Item {
        let edits = |values: Vec<Value>| {
            Action::Edit(keys.iter().map(|key| path::steps(&self.path_of(key))).zip(values).collect())
        };
        let options = ways.into_iter().map(|(label, values)| (label.to_owned(), edits(values))).collect();
        Item::Choice(Choice {
            path: self.path_of(&format!("{}.way", keys[0])),
            label: label.into(),
            options,
            selected,
            remembers: true,
            ..Choice::default()
        })
    }

    pub fn sheet(&self, key: &str, label: &str, columns: &[(&'static str, &str, Entry)]) -> Item {
        let column = |&(key, label, entry): &(&'static str, &str, Entry)| Column {
            key,
            label: if entry == Entry::Money { self.with_unit(label) } else { label.into() },
            entry,
        };
        Item::Sheet(Sheet {
            path: self.path_of(key),
            label: label.into(),
            hint: String::new(),
            rows: Rows::Listed(columns.iter().map(column).collect()),
            leftover: None,
        })
    }

    fn group(&self, title: &str, items: Form) -> Group {
        Group { path: self.path.clone(), name: title.into(), title: title.into(), items, ..Group::default() }
    }

    pub fn step(&self, number: usize, title: &str, items: Form) -> Item {
        Item::Group(Group { number: Some(number), ..self.group(title, items) })
    }

    pub fn part(&self, title: &str, items: Form) -> Item {
        Item::Group(self.group(title, items))
    }

    pub fn fold(&self, title: &str, open: bool, items: Form) -> Item {
        Item::Group(Group { open: Some(open), ..self.group(title, items) })
    }

    /// A group for each entry of a list, of which `fewest` must stay, and a button that adds `new`.
    pub fn each(&self, key: &str, (noun, fewest): (&str, usize), new: Value, form: &dyn Fn(&Scope) -> Form) -> Form {
        let count = self.get(key).as_array().map_or(0, Vec::len);
        let entry = |index: usize| {
            let entry = self.at(&format!("{key}.{index}"));
            let title = entry.get("name").as_str().map_or_else(|| format!("{noun} {}", index + 1), str::to_owned);
            Item::Group(Group {
                title,
                open: (count > UNFOLDED).then_some(false),
                removable: count > fewest,
                ..entry.group(noun, form(&entry))
            })
        };
        let add = if count == 0 {
            Action::set(&self.path_of(key), vec![new].into())
        } else {
            Action::set(&self.path_of(&format!("{key}.{count}")), new)
        };
        let rest = (count > MOST_LISTED)
            .then(|| Item::Note(format!("{} more are in use but not listed here.", count - MOST_LISTED)));
        (0..count.min(MOST_LISTED))
            .map(entry)
            .chain(rest)
            .chain([Item::Button(format!("Add a {}", noun.to_lowercase()), add)])
            .collect()
    }
}
