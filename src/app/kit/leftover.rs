//! The mark on a figure that is still an example's.

use super::{Item, Rows};
use crate::browser;
use crate::leftovers::{self, Leftover};
use crate::state::App;
use highwater::internal::entry::Entry;
use leptos::prelude::*;
use serde_json::{Value, json};

/// Flags each field and table of the form that holds the example's figure.
pub fn mark_leftovers(form: &mut [Item], draft: &Value) {
    if let Some(is_left) = leftovers::test(draft) {
        mark_items(form, &is_left);
    }
}

fn mark_items(items: &mut [Item], is_left: &dyn Fn(&str) -> bool) {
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
            Item::Choice(choice) => {
                let leftover =
                    |path: &String| Leftover { label: choice.label.clone(), path: path.clone(), blank: Value::Null };
                choice.leftover = choice.figure.as_ref().filter(|path| is_left(path)).map(leftover);
            }
            Item::Group(group) => mark_items(&mut group.items, is_left),
            _ => {}
        }
    }
}

pub fn leftovers_in(items: &[Item]) -> Vec<Leftover> {
    let of = |item: &Item| match item {
        Item::Field(field) => field.leftover.clone().into_iter().collect(),
        Item::Sheet(sheet) => sheet.leftover.clone().into_iter().collect(),
        Item::Choice(choice) => choice.leftover.clone().into_iter().collect(),
        Item::Group(group) => leftovers_in(&group.items),
        _ => Vec::new(),
    };
    items.iter().flat_map(of).collect()
}

pub(super) fn view(app: App, id: &str, leftover: Memo<Option<Leftover>>) -> AnyView {
    let id = id.to_owned();
    let button = move |words: &'static str, act: fn(App, &[Leftover]), id: &str| {
        let selector = format!("#{id}");
        let press = move |_| {
            browser::focus(&selector);
            act(app, leftover.get_untracked().as_slice());
        };
        view! { <button type="button" class="link" aria-describedby=format!("{id}-label") on:click=press>{words}</button> }
    };
    let draw = move || {
        leftover.with(Option::is_some).then(|| {
            view! {
                <span class="leftover">
                    <span id=format!("{id}-leftover")>{say!("leftover-still-the-example")}</span>
                    {button(say!("leftover-clear"), leftovers::clear, &id)}
                    {button(say!("leftover-keep"), leftovers::keep, &id)}
                </span>
            }
        })
    };
    draw.into_any()
}
