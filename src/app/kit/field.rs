//! A text field and a tick box, after the GOV.UK Design System.

use super::{Field, List, described_by, hint_view, problem_at, problem_view};
use crate::browser::new_id;
use crate::catalogue::unit_of;
use crate::state::App;
use highwater::front::entry::{Entry, Read};
use highwater::front::{Unit, path};
use leptos::prelude::*;
use serde_json::Value;

impl Field {
    pub(super) fn read(&self, text: &str, unit: Unit) -> Read {
        if self.keeps_key && text.trim().is_empty() {
            Read { value: "".into(), note: None }
        } else if self.list == List::No {
            self.entry.read(text, unit)
        } else {
            self.entry.read_list(text, unit, self.list == List::Always)
        }
    }
}

/// What a field shows for `value`: the user's own spelling while that still means it.
pub(super) fn shown(field: &Field, typed: Option<&str>, value: &Value, unit: Unit) -> String {
    typed
        .filter(|typed| field.read(typed, unit).value == *value)
        .map_or_else(|| field.entry.write_list(value), str::to_owned)
}

pub(super) fn view(app: App, field: Memo<Field>) -> AnyView {
    let (id, typed) = (new_id(), RwSignal::new(None::<String>));
    let unit = move || app.draft.with(unit_of);
    let text = Memo::new(move |_| {
        field.with(|field| {
            app.draft.with(|draft| shown(field, typed.get().as_deref(), path::get(draft, &field.path), unit_of(draft)))
        })
    });
    let problem = Memo::new(move |_| field.with(|field| problem_at(app, &field.path, true)));
    let note = move || {
        typed
            .get()
            .filter(|typed| *typed == text.get())
            .and_then(|typed| field.with(|field| field.read(&typed, unit()).note))
    };
    let on_input = move |event| {
        let (text, field) = (event_target_value(&event), field.get_untracked());
        let value = field.read(&text, untrack(unit)).value;
        typed.set(Some(text));
        app.set(&field.path, value);
    };
    // A phone's number pad has no letters, per cent or minus sign, so only plain amounts ask for it.
    let mode = move || {
        field.with(|field| {
            if field.list == List::No && matches!(field.entry, Entry::Money | Entry::Years) {
                "decimal"
            } else {
                "text"
            }
        })
    };
    view! {
        <div class="field" class:wrong=move || problem.with(Option::is_some)>
            <label for=id.clone()>{move || field.with(|field| field.label.clone())}</label>
            {hint_view(&id, move || field.with(|field| field.hint.clone()))}
            <input
                type="text"
                id=id.clone()
                class:wide=move || field.with(|field| field.entry == Entry::Text || field.list == List::Always)
                inputmode=mode
                autocomplete="off"
                spellcheck="false"
                dir="auto"
                aria-invalid=move || problem.with(Option::is_some).then_some("true")
                aria-describedby=described_by(&id, problem)
                prop:value=text
                on:input=on_input
            />
            <span class="reading" aria-live="polite">{note}</span>
            {problem_view(&id, problem)}
        </div>
    }
    .into_any()
}

pub(super) fn flag(app: App, at: String, label: &'static str, hint: &'static str, default: bool) -> AnyView {
    let (id, at) = (new_id(), StoredValue::new(at));
    let problem = Memo::new(move |_| problem_at(app, &at.get_value(), true));
    let on_change = move |event| {
        app.set(&at.get_value(), Some(event_target_checked(&event)).filter(|ticked| *ticked != default).into())
    };
    view! {
        <div class="field flag">
            <input
                type="checkbox"
                id=id.clone()
                aria-describedby=described_by(&id, problem)
                prop:checked=move || app.draft.with(|draft| path::get(draft, &at.get_value()).as_bool().unwrap_or(default))
                on:change=on_change
            />
            <label for=id.clone()>{label}</label>
            {hint_view(&id, move || hint.into())}
            {problem_view(&id, problem)}
        </div>
    }
    .into_any()
}
