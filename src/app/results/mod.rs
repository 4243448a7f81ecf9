//! The findings, as the page shows them.

mod canvas;
mod compare;
mod details;
pub mod mixture;
mod panels;
mod reading;
mod table;

pub use canvas::{legend, paint};

use crate::state::{App, Status};
use crate::{browser, client, forms, kit};
use highwater::internal::{Findings, Line, Stage, path, remedies};
use leptos::prelude::*;
use std::sync::Arc;

/// Some part of the findings, which is drawn again only when it changes.
fn part<T: Default + PartialEq + Send + Sync + 'static>(
    app: App,
    of: impl Fn(&Arc<Findings>) -> T + Send + Sync + 'static,
) -> Memo<T> {
    Memo::new(move |_| app.findings.with(|findings| findings.as_ref().map(&of).unwrap_or_default()))
}

pub fn view(app: App) -> impl IntoView {
    let has_findings = part(app, |_| true);
    view! {
        <section id="results" aria-label={say!("results-results")} tabindex="-1" aria-busy=move || app.is_busy().to_string()>
            <div class="status">{move || status(app)}</div>
            <div aria-live="polite">
                {move || app.error.get().map(|error| refusal(app, &error))}
                {mixture::view(app)}
                {move || app.findings.get().map(|findings| answer(&findings))}
            </div>
            {warnings(app)}
            {reading::view(app)}
            {move || has_findings.get().then(|| body(app))}
            {compare::view(app)}
            {details::glossary()}
        </section>
    }
}

fn status(app: App) -> Option<AnyView> {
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
    let progress = move || if let Status::Slow(progress) = app.status.get() { progress } else { None };
    let doing = move || match progress().map(|(stage, _)| stage) {
        Some(Stage::Simulating) => say!("results-simulating"),
        Some(Stage::Resampling) => say!("results-resampling"),
        Some(Stage::Repricing) => say!("results-pricing-cover-each"),
        Some(Stage::Ranking) => say!("results-ranking-the-inputs"),
        Some(Stage::Convolving) => say!("results-adding-up-losses"),
        None => say!("results-working"),
    };
    let stale = move || app.findings.with(Option::is_some).then_some(say!("results-figures-below-out"));
    is(|status| matches!(status, Status::Slow(_))).then(|| {
        view! {
            <div class="working">
                <p>{doing}" "{stale}</p>
                <progress aria-label={say!("results-progress")} value=move || progress().map(|(_, done)| done) />
                <button type="button" class="small" on:click=|_| { browser::focus("#results"); client::stop() }>{say!("results-stop")}</button>
            </div>
        }
        .into_any()
    })
}

fn refusal(app: App, error: &highwater::Error) -> AnyView {
    let doubts = untrack(|| kit::doubts(app, expect_context()));
    let doubt = doubts.iter().find(|doubt| doubt.path == error.key());
    let is_question =
        doubt.is_some() || highwater::internal::answers(error).iter().any(|answer| !answer.value.is_null());
    let label = untrack(|| forms::whole(app)).iter().find_map(|item| item.label_of(error.key()).map(str::to_owned));
    let was_read = app.previews.with_untracked(|previews| previews.iter().any(|preview| preview.sketch.is_some()));
    let is_next_step = was_read && app.draft.with_untracked(|draft| path::get(draft, error.key()).is_null());
    let title = match () {
        () if is_question => say!("results-one-thing-settle"),
        () if is_next_step => say!("results-table-read-now"),
        () => say!("results-there-answer-yet"),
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
            {label.map(|_| view! { <button type="button" class="link" on:click=|_| browser::focus("form [aria-invalid]")>{say!("results-go-field")}</button> })}
        </div>
    }
    .into_any()
}

/// The headline, the verdict and the key figures.
pub fn answer(findings: &Findings) -> AnyView {
    let (first, rest) = findings
        .headline
        .split_once(". ")
        .map_or((findings.headline.clone(), ""), |(first, rest)| (format!("{first}."), rest));
    let figure = |line: &Line| view! { <div><dt>{line.label.clone()}</dt><dd class="value">{line.text.clone()}</dd><dd class="hint">{line.note.clone()}</dd></div> };
    let verdict = |verdict: &highwater::internal::Banner| {
        let step = |(code, words): (&'static str, &'static str)| view! { <li class:here=code == verdict.verdict.code()>{words}</li> };
        let scale = [
            ("below-expected-payout", say!("results-below-expected-payout")),
            ("below-market", say!("results-below-market")),
            ("within-market", say!("results-within-market")),
            ("above-market", say!("results-above-market")),
        ];
        view! {
            <div class=format!("verdict {}", verdict.verdict.code())>
                <p><strong>{verdict.title.clone()}"."</strong>" "{verdict.meaning.clone()}</p>
                <ol aria-hidden="true">{scale.map(step).collect_view()}</ol>
            </div>
        }
    };
    view! {
        <p class="scenario-title"><bdi>{findings.title.clone()}</bdi></p>
        <h2 class="headline">{first}" "<span>{rest.to_owned()}</span></h2>
        {findings.verdict.as_ref().map(verdict)}
        <dl class="key-figures">{findings.key_figures.iter().map(figure).collect_view()}</dl>
    }
    .into_any()
}

pub fn views(lines: &[Line]) -> AnyView {
    let line = |line: &Line| view! { <div><dt>{line.label.clone()}</dt><dd>{line.text.clone()}</dd></div> };
    (!lines.is_empty()).then(|| view! { <dl class="views">{lines.iter().map(line).collect_view()}</dl> }).into_any()
}

pub fn bullets(texts: impl IntoIterator<Item = String>) -> AnyView {
    view! { <ul>{texts.into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}</ul> }.into_any()
}

fn warnings(app: App) -> impl IntoView {
    let all = part(app, |findings| findings.warnings.clone());
    let item = move |warning: highwater::Warning| {
        let remedies = remedies(&warning).to_vec();
        let offered = (!remedies.is_empty()).then(|| kit::answers_view(app, Memo::new(move |_| remedies.clone())));
        view! { <li>{warning.message}{offered}</li> }
    };
    move || {
        all.with(|all| !all.is_empty()).then(|| {
            view! { <div class="warnings"><h3 class="unseen">{say!("results-warnings")}</h3><ul>{all.get().into_iter().map(item).collect_view()}</ul></div> }
        })
    }
}

fn body(app: App) -> AnyView {
    let lines = part(app, |findings| findings.views.clone());
    view! {
        {move || views(&lines.get())}
        {panels::view(app)}
        {details::view(app)}
    }
    .into_any()
}

/// On a narrow screen the results are below the form, so their first sentence stays in sight.
pub fn answer_bar(app: App) -> impl IntoView {
    let first =
        part(app, |findings| findings.headline.split(". ").next().map(|first| first.trim_end_matches('.').to_owned()));
    let words = move || match first.get() {
        _ if matches!(app.status.get(), Status::Slow(_)) => say!("results-working").to_owned(),
        Some(first) => first,
        None => say!("results-there-answer-yet").into(),
    };
    view! { <button type="button" class="answer-bar" data-answer=words on:click=|_| browser::focus("#results")><span>{say!("results-see-results")}</span></button> }
}
