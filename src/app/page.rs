//! The page's frame: masthead, notice, the choice of model, and the footer.

use crate::catalogue::{self, Job, model_of};
use crate::keeping::{self, Autosave};
use crate::state::{App, Notice, Step};
use crate::{briefing, browser, forms, importing, kit, results, switching};
use highwater::internal::{Group, label_of};
use leptos::prelude::*;

pub fn view(app: App) -> impl IntoView {
    // A file dropped anywhere is taken in, rather than the browser leaving the page to show it.
    std::mem::forget(window_event_listener(leptos::ev::dragover, |event| event.prevent_default()));
    std::mem::forget(window_event_listener(leptos::ev::drop, move |event| match browser::dropped_file(&event) {
        Some(file) if file.name().to_lowercase().ends_with(".toml") => keeping::open(app, file),
        Some(file) => importing::take_table(app, None, &file.name(), file.into()),
        None => {}
    }));
    let list = Memo::new(move |_| forms::whole(app));
    provide_context(kit::WholeForm(list));
    let form = move || {
        app.edition.track();
        untrack(|| kit::items(app, list))
    };
    view! {
        <div class="screen">
            {masthead(app)}
            <main>
                <form aria-label={say!("page-scenario")} novalidate on:submit=|event| event.prevent_default()>
                    <button type="button" class="skip" on:click=|_| browser::focus("#results")>{say!("page-skip-results")}</button>
                    {chooser(app)}
                    {form}
                    {keeping_work(app)}
                </form>
                {results::view(app)}
                <div class="notices" role="status">{move || app.notice.get().map(|notice| notice_view(app, notice))}</div>
                {results::answer_bar(app)}
            </main>
        </div>
        {briefing::view(app)}
    }
}

fn masthead(app: App) -> impl IntoView {
    view! {
        <header class="masthead">
            <div class="name">
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <path d="M2 21q3.5-4 7 0t7 0 7 0 7 0" class="wave" />
                    <path d="M2 28q3.5-4 7 0t7 0 7 0 7 0" class="wave" />
                    <path d="M3 9h26" class="mark" />
                </svg>
                <div>
                    <h1>"Highwater"</h1>
                    <p>{say!("page-what-should-disaster")}</p>
                </div>
            </div>
            <nav aria-label={say!("page-keep-and-share")}>
                <label class="button">
                    {say!("page-open-scenario")}
                    <input type="file" class="unseen" on:change=move |event| browser::chosen_file(&event).into_iter().for_each(|file| keeping::open(app, file)) />
                </label>
                <button type="button" on:click=move |_| keeping::save_scenario(app)>{say!("page-save-scenario")}</button>
                <button type="button" on:click=move |_| keeping::save_page(app)>{say!("page-save-page-my")}</button>
                <button type="button" on:click=move |_| keeping::share_link(app)>{say!("page-share-link")}</button>
                <button type="button" class="primary" on:click=move |_| briefing::print(app)>{say!("page-print-briefing")}</button>
            </nav>
        </header>
    }
}

fn notice_view(app: App, notice: Notice) -> impl IntoView {
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let link = notice.link.map(
        |link| view! { <input type="text" readonly aria-label={say!("page-link-scenario")} value=link on:focus=select /> },
    );
    view! {
        <div class="notice" class:is-problem=notice.is_problem>
            <p>{notice.text}</p>
            {link}
            {notice.offers.map(|step| view! { <button type="button" class="small" on:click=move |_| app.step(step)>{if step == Step::Undo { say!("page-undo") } else { say!("page-redo") }}</button> })}
            <button type="button" class="icon" aria-label={say!("page-dismiss")} on:click=move |_| app.notice.set(None)>"×"</button>
        </div>
    }
}

fn chooser(app: App) -> impl IntoView {
    let model = Memo::new(move |_| app.draft.with(|draft| model_of(draft).to_owned()));
    let option = move |job: Job| view! { <option value=job.model prop:selected=move || model.get() == job.model>{job.title}</option> };
    let group = move |(group, label): (Group, &'static str)| view! { <optgroup label=label>{catalogue::jobs().filter(|job| job.group == group).map(option).collect_view()}</optgroup> };
    let groups = [
        (Group::Start, say!("page-start-here")),
        (Group::OwnData, say!("page-from-your-own")),
        (Group::Papers, say!("page-published-models")),
    ]
    .map(group);
    let examples = move || {
        let (model, current) = (model.get(), app.draft.with(catalogue::example_equal_to));
        let mut labels: Vec<String> =
            catalogue::examples_of(&model).map(|(example, _)| label_of(example.name).into()).collect();
        let selected = current
            .and_then(|current| labels.iter().position(|label| label == label_of(current.name)))
            .unwrap_or(labels.len());
        labels.extend(current.is_none().then(|| say!("page-my-own-figures").into()));
        (labels, selected)
    };
    let load = move |index: usize| {
        if let Some((_, tree)) = catalogue::examples_of(&model.get_untracked()).nth(index) {
            app.replace(tree.clone(), say!("page-example-replaced-your"));
        }
    };
    view! {
        <div class="chooser">
            <div class="field">
                <label for="model">{say!("page-what-do-you")}</label>
                <select id="model" aria-describedby="model-hint" on:change=move |event| switching::switch_model(app, &event_target_value(&event))>
                    {groups.collect_view()}
                </select>
                <p class="hint" id="model-hint">{move || catalogue::job_for(&model.get()).map(|job| job.about)}</p>
            </div>
            {kit::select(say!("page-example"), examples, load)}
        </div>
    }
}

fn keeping_work(app: App) -> impl IntoView {
    let autosave = expect_context::<Autosave>();
    let earlier = Memo::new(move |_| keeping::earlier_work(autosave));
    let has_large_table = move || app.draft.with(|draft| draft["risk"]["table"]["file"].is_string());
    let state = move || match (autosave.works.get(), has_large_table()) {
        (false, _) => {
            say!("page-browser-storage-full")
        }
        (true, true) => {
            say!("page-your-settings-saved")
        }
        (true, false) => say!("page-your-work-saved"),
    };
    let list = move || {
        (
            std::iter::once(say!("page-choose").to_owned())
                .chain(earlier.get().into_iter().map(|(_, label)| label))
                .collect(),
            0,
        )
    };
    let open = move |index: usize| {
        earlier.get_untracked().get(index.wrapping_sub(1)).into_iter().for_each(|(key, _)| autosave.open(key))
    };
    let any_earlier = Memo::new(move |_| earlier.with(|earlier| !earlier.is_empty()));
    view! {
        <div class="keeping">
            <p class="hint" class:problem=move || !autosave.works.get()>{state}</p>
            {move || any_earlier.get().then(|| kit::select(say!("page-earlier-work"), list, open))}
            <button type="button" class="small" disabled=move || app.undo_steps.with(Vec::is_empty) on:click=move |_| app.step(Step::Undo)>{say!("page-undo-last-replacement")}</button>
            <button type="button" class="small" on:click=move |_| autosave.clear()>{say!("page-clear-the-autosave")}</button>
            <p class="hint">"Highwater"" " {env!("CARGO_PKG_VERSION")}</p>
        </div>
    }
}
