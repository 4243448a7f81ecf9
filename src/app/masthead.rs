//! The top of the page: its name, the tabs, the language, the file menu and the note.

use crate::catalogue;
use crate::state::App;
use crate::tab::Tab;
use crate::{browser, keeping, language, note, switching};
use leptos::prelude::*;

pub fn view(app: App) -> impl IntoView {
    let tab = move |tab: Tab| {
        let is_current = move || (app.tab.get() == tab).then_some("page");
        view! { <button type="button" aria-current=is_current on:click=move |_| switching::go_to(app, tab)>{tab.title()}</button> }
    };
    view! {
        <header class="masthead">
            <div class="name">
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <path d="M2 21q3.5-4 7 0t7 0 7 0 7 0" class="wave" />
                    <path d="M2 28q3.5-4 7 0t7 0 7 0 7 0" class="wave" />
                    <path d="M3 9h26" class="mark" />
                </svg>
                <h1>"Highwater"</h1>
            </div>
            <nav class="tabs" aria-label=say!("masthead-questions")>{Tab::ALL.map(tab)}</nav>
            <div class="actions">
                {languages(app)}
                {file_menu(app)}
                <button type="button" class="primary" on:click=|_| note::open()>{say!("note-open")}</button>
            </div>
            {language::is_translated().then(|| view! { <p class="translated">{say!("language-model-made")}</p> })}
        </header>
    }
}

fn languages(app: App) -> Option<impl IntoView> {
    let option = |(code, name): (&'static str, &'static str)| {
        view! { <option value=code lang=code selected=code == language::in_use()>{name}</option> }
    };
    let choose = move |event| {
        language::choose(&event_target_value(&event));
        let draft = app.draft.get_untracked();
        let untouched =
            catalogue::example_equal_to(&draft).and_then(|example| catalogue::example_named(example.name, &draft));
        untouched.into_iter().for_each(|example| app.show(example));
        app.retell();
        browser::after(0, || browser::focus("#language"));
    };
    let all = language::all();
    (all.len() > 1).then(|| {
        view! { <select id="language" aria-label=say!("language-label") on:change=choose>{all.into_iter().map(option).collect_view()}</select> }
    })
}

fn file_menu(app: App) -> impl IntoView {
    let open = RwSignal::new(false);
    let close = move || {
        open.set(false);
        browser::focus(".menu > button");
    };
    let item = move |label: &'static str, act: fn(App)| {
        view! { <button type="button" on:click=move |_| { close(); act(app) }>{label}</button> }
    };
    let open_file = move |event| {
        open.set(false);
        browser::chosen_file(&event).into_iter().for_each(|file| keeping::open(app, file));
    };

    // Going anywhere else closes it, so that it never lies over a field in use.
    for name in ["pointerdown", "focusin"] {
        let listener = window_event_listener_untyped(name, move |event| {
            if open.get_untracked() && !browser::is_within(&event, ".menu") {
                open.set(false);
            }
        });
        on_cleanup(move || listener.remove());
    }
    view! {
        <div class="menu" on:keydown=move |event| if event.key() == "Escape" { close() }>
            <button type="button" aria-expanded=move || open.get().to_string() on:click=move |_| open.update(|open| *open = !*open)>{say!("masthead-file")}</button>
            <div hidden=move || !open.get()>
                <label class="button">{say!("page-open-scenario")}<input type="file" class="unseen" on:change=open_file /></label>
                {item(say!("page-save-scenario"), keeping::save_scenario)}
                {item(say!("page-save-page-my"), keeping::save_page)}
                {item(say!("page-share-link"), keeping::share_link)}
            </div>
        </div>
    }
}
