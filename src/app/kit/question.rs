//! The question that an amount in doubt raises, with a button for each answer.

use super::doubt::{Doubt, WholeForm, doubts_in};
use super::{Item, problem_view};
use crate::browser;
use crate::state::App;
use highwater::internal::entry::Meaning;
use leptos::prelude::*;

/// The buttons go when one is pressed, so the focus then moves to `selector`.
pub fn meanings_view(app: App, doubt: &Doubt, all: &[Doubt], selector: &str) -> AnyView {
    let form = expect_context::<WholeForm>();
    let button = |(label, meaning): &(String, Meaning)| {
        let (doubt, meaning, selector) = (doubt.clone(), meaning.clone(), selector.to_owned());
        let press = move |_| {
            browser::focus(&selector);
            doubt.settle(app, form, &meaning);
        };
        view! { <button type="button" on:click=press><bdi>{label.clone()}</bdi></button> }
    };
    let count = all.iter().filter(|other| doubt.is_like(other)).count();
    let reach = (count > 1).then(|| say!("question-your-answer-applies", count));
    view! {
        <div class="answers">{doubt.question.answers.iter().map(button).collect_view()}</div>
        <p class="hint">{reach}</p>
    }
    .into_any()
}

/// An item's doubts. They wait for the engine's refusal, so that `$5` raises none on its way to `$5m`.
pub(super) fn raised_by(app: App, item: impl Fn() -> Item + Send + Sync + 'static) -> Memo<Vec<Doubt>> {
    Memo::new(move |_| match app.error.with(Option::is_some) {
        true => doubts_in(app, &item()),
        false => Vec::new(),
    })
}

/// The first question that an item raises, or else its error.
pub(super) fn or_problem(app: App, id: &str, doubts: Memo<Vec<Doubt>>, problem: Memo<Option<String>>) -> AnyView {
    let id = id.to_owned();
    let draw = move || {
        let doubts = doubts.get();
        let Some(doubt) = doubts.first() else { return problem_view(&id, problem).into_any() };
        let place = doubt.place.as_ref().map(|(heading, row)| say!("sheet-row-2", heading, row));
        view! {
            <div class="asked">
                <p class="hint">{place}</p>
                <p id=format!("{id}-problem")>{doubt.question.text.clone()}</p>
                {meanings_view(app, doubt, &doubts, &format!("#{id}"))}
            </div>
        }
        .into_any()
    };
    draw.into_any()
}
