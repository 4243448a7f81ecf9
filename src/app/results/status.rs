//! Why there is no answer just now: work under way, work stopped, or something to mend.

use crate::kit::WholeForm;
use crate::state::{App, Status};
use crate::tab::Tab;
use crate::{browser, kit, switching};
use highwater::internal::{Stage, answers, other_questions, path};
use leptos::prelude::*;

pub(super) fn progress(app: App) -> Option<AnyView> {
    let halted = |text: &'static str| {
        view! { <div class="halted" role="alert"><p>{text}</p><button type="button" on:click=move |_| app.run()>{say!("results-run-again")}</button></div> }.into_any()
    };
    let is = |wanted: fn(Status) -> bool| Memo::new(move |_| wanted(app.status.get())).get();
    if is(|status| status == Status::Stopped) {
        return Some(halted(say!("results-calculation-was-stopped")));
    }
    if is(|status| status == Status::Failed) {
        return Some(halted(say!("results-calculation-failed-perhaps")));
    }
    if is(|status| status == Status::Working) {
        return Some(view! { <p class="updating">{say!("results-updating")}</p> }.into_any());
    }
    let stage = move || if let Status::Slow(progress) = app.status.get() { progress } else { None };
    let doing = move || match stage().map(|(stage, _)| stage) {
        Some(Stage::Simulating) => say!("results-simulating"),
        Some(Stage::Resampling) => say!("results-resampling"),
        Some(Stage::Repricing) => say!("results-pricing-cover-each"),
        Some(Stage::Ranking) => say!("results-ranking-the-inputs"),
        Some(Stage::Convolving) => say!("results-adding-up-losses"),
        Some(Stage::Checking) => say!("results-checking-events"),
        None => say!("results-working"),
    };
    let stale = move || app.findings.with(Option::is_some).then_some(say!("results-figures-below-out"));
    is(|status| matches!(status, Status::Slow(_))).then(|| {
        view! {
            <div class="working">
                <p>{doing}" "{stale}</p>
                <progress aria-label={say!("results-progress")} value=move || stage().map(|(_, done)| done) />
                <button type="button" class="small" on:click=move |_| { browser::focus("#results"); app.stop() }>{say!("results-stop")}</button>
            </div>
        }
        .into_any()
    })
}

fn go_to_field(app: App, key: &str) {
    Tab::of_key(key).into_iter().for_each(|tab| switching::go_to(app, tab));
    // A fold opens on its error once the other tab's form is drawn.
    browser::after(30, || browser::focus("form [aria-invalid]"));
}

pub(super) fn refusal(app: App, error: &highwater::Error) -> AnyView {
    let (form, key) = (expect_context::<WholeForm>(), error.key().to_owned());
    let doubts = untrack(|| kit::doubts(app, form));
    let doubt = doubts.iter().find(|doubt| doubt.path == error.key());
    let is_question = doubt.is_some() || answers(error).iter().any(|answer| !answer.value.is_null());
    let label = form.0.read_untracked().iter().find_map(|item| item.label_of(error.key()).map(str::to_owned));
    let was_read = app.previews.with_untracked(|previews| previews.iter().any(|preview| preview.sketch.is_some()));
    let is_next_step = was_read && app.draft.with_untracked(|draft| path::get(draft, error.key()).is_null());
    let other = |question: &highwater::Error| {
        let offered = answers(question).to_vec();
        view! { <div class="further"><p>{question.message().to_owned()}</p>{kit::answers_view(app, Memo::new(move |_| offered.clone()))}</div> }
    };
    let others: Vec<_> = other_questions(error).iter().map(other).collect();
    let title = match () {
        () if !others.is_empty() => say!("results-things-to-settle", count = others.len() + 1),
        () if is_question => say!("results-one-thing-settle").into(),
        () if is_next_step => say!("results-table-read-now").into(),
        () => say!("results-there-answer-yet").into(),
    };
    // A key with no field of its own comes from a scenario file, and is named as it is there.
    let place = label.as_deref().unwrap_or(error.key()).to_owned();
    view! {
        <div class="refusal" class:question=is_question || is_next_step>
            <h2>{title}</h2>
            <p><strong><bdi>{place}</bdi></strong></p>
            <p>{doubt.map_or(error.message(), |doubt| &doubt.question.text).to_owned()}</p>
            {doubt.map(|doubt| kit::meanings_view(app, doubt, &doubts, "#results"))}
            {kit::answers_view(app, kit::answers_to_error(app))}
            {label.map(|_| view! { <button type="button" class="link" on:click=move |_| go_to_field(app, &key)>{say!("results-go-field")}</button> })}
            {others}
        </div>
    }
    .into_any()
}
