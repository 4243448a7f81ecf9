//! The figures that are still an example's, once the user has typed over some of it.
//!
//! The draft itself names the example, and the keys that the user has made their own, so that this outlasts a reload,
//! an undo and a saved file. Equality alone would not do: the user's own figure may be the same as the example's.

use crate::catalogue::{self, alike};
use crate::forms::Form;
use crate::kit::{Item, Rows};
use crate::state::{App, Edit};
use highwater::internal::entry::Entry;
use highwater::internal::path;
use leptos::prelude::*;
use serde_json::{Value, json};

pub const KEY: &str = "from_example";
/// The sections that describe the user's case. The rest are settings.
pub const FIGURES: [&str; 4] = ["risk", "cover", "layers", "quote"];

#[derive(Clone, PartialEq)]
pub struct Leftover {
    pub label: String,
    path: String,
    /// The value that stands for nothing here.
    blank: Value,
}

/// Notes which example the draft is, before its figures are first changed.
pub fn remember_example(draft: &mut Value) {
    if draft[KEY].is_null()
        && let Some(example) = catalogue::example_with_all(draft, &FIGURES)
    {
        draft[KEY] = json!({ "name": example.name });
    }
}

fn own_keys(draft: &Value) -> Vec<Value> {
    draft[KEY]["own"].as_array().cloned().unwrap_or_default()
}

/// Flags each field and table of the form that holds the example's figure.
pub fn mark(form: &mut Form, draft: &Value) {
    let Some(example) = draft[KEY]["name"].as_str().and_then(|name| catalogue::example_named(name, draft)) else {
        return;
    };
    let own = own_keys(draft);
    let is_left = |at: &str| {
        // The horizon is how far ahead the answer looks, and no term of the quote.
        let is_figure = FIGURES.contains(&at.split('.').next().unwrap_or_default()) && at != "quote.horizon";
        let value = path::get(draft, at);
        is_figure && !value.is_null() && !own.contains(&at.into()) && alike(value, path::get(&example, at))
    };
    mark_items(form, &is_left);
}

fn mark_items(items: &mut Form, is_left: &dyn Fn(&str) -> bool) {
    for item in items {
        match item {
            Item::Field(field) if field.entry != Entry::Text && is_left(&field.path) => {
                let blank = if field.keeps_key { "".into() } else { Value::Null };
                field.leftover = Some(Leftover { label: field.label.clone(), path: field.path.clone(), blank });
            }
            Item::Sheet(sheet) if sheet.rows != Rows::Text && is_left(&sheet.path) => {
                let blank = json!([]);
                sheet.leftover = Some(Leftover { label: sheet.label.clone(), path: sheet.path.clone(), blank });
            }
            Item::Group(group) => mark_items(&mut group.items, is_left),
            _ => {}
        }
    }
}

pub fn listed(items: &[Item]) -> Vec<Leftover> {
    let of = |item: &Item| match item {
        Item::Field(field) => field.leftover.clone().into_iter().collect(),
        Item::Sheet(sheet) => sheet.leftover.clone().into_iter().collect(),
        Item::Group(group) => listed(&group.items),
        _ => Vec::new(),
    };
    items.iter().flat_map(of).collect()
}

/// Makes the figure at `at` the user's own, even while it equals the example's.
pub fn claim(app: App, at: &str) {
    let mut own = app.draft.with_untracked(own_keys);
    if app.draft.with_untracked(|draft| draft[KEY].is_object()) && !own.contains(&at.into()) {
        own.push(at.into());
        app.draft.update(|draft| draft[KEY]["own"] = own.into());
    }
}

pub fn keep(app: App, leftovers: &[Leftover]) {
    app.checkpoint();
    leftovers.iter().for_each(|leftover| claim(app, &leftover.path));
}

pub fn clear(app: App, leftovers: &[Leftover]) {
    let edit = |leftover: &Leftover| -> Edit { (path::steps(&leftover.path), leftover.blank.clone()) };
    app.checkpoint();
    app.edit(leftovers.iter().map(edit).collect());
}
