//! A list to pick from.

use super::{Action, Choice, described_by, hint_view, problem_at, problem_view};
use crate::browser::new_id;
use crate::state::App;
use leptos::prelude::*;
use web_sys::HtmlSelectElement;

fn options(state: Memo<(Vec<String>, usize)>) -> impl IntoView {
    let labels = Memo::new(move |_| state.with(|state| state.0.clone()));
    let option = move |(index, label): (usize, String)| view! { <option prop:selected=move || state.with(|state| state.1 == index)>{label}</option> };
    move || labels.get().into_iter().enumerate().map(option).collect_view()
}

fn picked(event: &web_sys::Event) -> usize {
    event_target::<HtmlSelectElement>(event).selected_index().max(0) as usize
}

/// A labelled list that is not tied to the scenario. `state` gives its options and the one selected.
pub fn select(
    label: &'static str,
    state: impl Fn() -> (Vec<String>, usize) + Send + Sync + 'static,
    pick: impl Fn(usize) + 'static,
) -> AnyView {
    let id = new_id();
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select id=id on:change=move |event| pick(picked(&event))>{options(Memo::new(move |_| state()))}</select>
        </div>
    }
    .into_any()
}

pub(super) fn view(app: App, choice: Memo<Choice>) -> AnyView {
    let id = new_id();
    let problem = Memo::new(move |_| choice.with(|choice| problem_at(app, &choice.path, false)));
    let state = Memo::new(move |_| {
        choice.with(|choice| (choice.options.iter().map(|(label, _)| label.clone()).collect(), choice.selected))
    });
    view! {
        <div class="field" class:wrong=move || problem.with(Option::is_some)>
            <label for=id.clone() id=format!("{id}-label")><bdi>{move || choice.with(|choice| choice.label.clone())}</bdi></label>
            {hint_view(&id, move || choice.with(|choice| choice.hint.clone()))}
            <select
                id=id.clone()
                aria-invalid=move || problem.with(Option::is_some).then_some("true")
                aria-describedby=described_by(&id, problem)
                on:change=move |event| pick(app, &choice.get_untracked(), &event)
            >
                {options(state)}
            </select>
            {super::leftover::view(app, &id, Memo::new(move |_| choice.with(|choice| choice.leftover.clone())))}
            {problem_view(&id, problem)}
        </div>
    }
    .into_any()
}

fn pick(app: App, choice: &Choice, event: &web_sys::Event) {
    let Some((label, mut action)) = choice.options.get(picked(event)).cloned() else { return };
    // This one may be refused, and otherwise replaces the form.
    if matches!(action, Action::PutUnderneath(_)) {
        event_target::<HtmlSelectElement>(event).set_selected_index(0);
    }
    if let (Action::Edit(edits), true) = (&mut action, choice.remembers) {
        let (options, draft) =
            ((choice.options[choice.selected].0.as_str(), label.as_str()), app.draft.get_untracked());
        app.shelf.update_value(|shelf| shelf.change_option(&choice.path, options, draft, edits));
    }
    action.perform(app);
}
