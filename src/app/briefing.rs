//! The two-page briefing. It exists only while the page is being printed.

use crate::browser::after;
use crate::catalogue::{job_for, model_of};
use crate::leftovers;
use crate::results::{answer, bullets, legend, mixture, paint, views};
use crate::state::App;
use highwater::internal::drawing::{Frame, Theme};
use highwater::internal::{Chart, Findings, path};
use leptos::html::Canvas;
use leptos::prelude::*;
use serde_json::Value;

const CHART_SIZE: (f64, f64) = (400.0, 265.0);
const MOST_INPUTS: usize = 27;
const INPUT_CHARACTERS: usize = 44;

pub fn print(app: App) {
    if untrack(|| app.current_findings()).is_none() {
        return app.complain("There is no answer to print yet. Mend what the results ask for, or wait for them.");
    }
    app.printing.set(true);
    // The briefing is drawn once this handler has returned.
    after(50, || drop(window().print()));
}

pub fn view(app: App) -> impl IntoView {
    for (event, printing) in [("beforeprint", true), ("afterprint", false)] {
        std::mem::forget(window_event_listener_untyped(event, move |_| app.printing.set(printing)));
    }
    let nothing = || {
        view! { <p>"There is no answer to print yet. Mend what the results ask for, or wait for them."</p> }.into_any()
    };
    let printing = Memo::new(move |_| app.printing.get());
    let content = move || {
        printing.get().then(|| {
            app.current_findings().map_or_else(nothing, |findings| app.draft.with(|draft| pages(app, &findings, draft)))
        })
    };
    view! { <article class="briefing">{content}</article> }
}

fn clipped(text: &str, most: usize) -> String {
    if text.chars().count() > most { text.chars().take(most - 1).chain(['…']).collect() } else { text.into() }
}

/// A list cut to about `room` characters, so that two pages stay two; it says how many it left out.
fn listed(title: &'static str, texts: Vec<String>, room: usize) -> AnyView {
    let mut used = 0;
    let fits = |text: &String| {
        used += text.chars().count().next_multiple_of(110);
        used <= room
    };
    let mut kept: Vec<String> = texts.iter().map(|text| clipped(text, 420)).take_while(fits).collect();
    kept.extend(
        (kept.len() < texts.len())
            .then(|| format!("And {} more, shown on screen and in the workbook.", texts.len() - kept.len())),
    );
    (!kept.is_empty()).then(|| view! { <h3>{title}</h3>{bullets(kept)} }).into_any()
}

fn figure(chart: &Chart, findings: &Findings) -> AnyView {
    let (canvas, mut drawn, style) = (NodeRef::<Canvas>::new(), chart.clone(), findings.style.clone());
    drawn.categories.truncate(4);
    if !drawn.categories.is_empty() {
        drawn.series.iter_mut().for_each(|series| series.points.retain(|point| point.1 < 4.0));
    }
    Effect::new(move || {
        canvas
            .get()
            .iter()
            .for_each(|canvas| paint(canvas, &Frame::new(&drawn, &style, CHART_SIZE.0, CHART_SIZE.1), &Theme::LIGHT))
    });
    view! { <figure><figcaption>{chart.title.clone()}</figcaption><canvas node_ref=canvas />{legend(chart)}</figure> }
        .into_any()
}

/// Every input as `key = value`, with a table's text summarised.
fn inputs(draft: &Value) -> Vec<String> {
    let mut leaves = path::leaves(draft);
    leaves.retain(|(key, _)| !["format", "title"].contains(&key.as_str()) && !key.starts_with("return_periods"));
    leaves.retain(|(key, _)| !key.starts_with(leftovers::KEY));
    // The cover and the quote come first: a long list of locations must not crowd them out.
    leaves
        .sort_by_key(|(key, _)| key.starts_with("risk.") || key.starts_with("prices.") && !key.starts_with("prices.0"));
    let line = |(key, value): (String, &Value)| {
        let value = match value.as_str() {
            Some(text) if key.ends_with(".text") => format!("{} lines", text.lines().count()),
            Some(text) => clipped(text, 22),
            None => value.to_string(),
        };
        // The key gives way, so that a number is never cut.
        let room = INPUT_CHARACTERS.saturating_sub(value.chars().count() + 3);
        let key = if key.len() > room { key.replace("risk.", "").replace("locations.", "") } else { key };
        let cut = key.chars().count().saturating_sub(room);
        let key: String = if cut > 0 { "…".chars().chain(key.chars().skip(cut + 1)).collect() } else { key };
        format!("{key} = {value}")
    };
    leaves.into_iter().map(line).collect()
}

fn pages(app: App, findings: &Findings, draft: &Value) -> AnyView {
    let version = concat!("Highwater ", env!("CARGO_PKG_VERSION"));
    let today: String =
        js_sys::Date::new_0().to_iso_string().as_string().unwrap_or_default().chars().take(10).collect();
    let heading = |page: usize| view! { <header><strong>"Disaster cover briefing"</strong><span>{format!("{version} · {today} · page {page} of 2")}</span></header> };
    let charts = ["market", "exceedance", "premiums"]
        .iter()
        .filter_map(|name| findings.charts.iter().find(|chart| chart.name == *name))
        .take(2);
    let warnings: Vec<String> = findings.warnings.iter().map(|warning| warning.message.clone()).collect();
    let pointer = (!warnings.is_empty()).then(|| {
        format!(
            "Read the {} on the next page before relying on these figures.",
            if warnings.len() == 1 { "warning".into() } else { format!("{} warnings", warnings.len()) }
        )
    });
    let (inputs, model) = (inputs(draft), job_for(model_of(draft)).map_or("", |job| job.title));
    let more = if inputs.len() > MOST_INPUTS {
        format!(" {} more inputs are in the file.", inputs.len() - MOST_INPUTS)
    } else {
        String::new()
    };
    let is_dense = findings.views.len() > 4 || findings.key_figures.len() > 4;
    let how = format!(
        "Model: {model}. Choose “Save scenario” and keep the file with this briefing. Opening it in {version}, or running “highwater run” on it, gives the same figures (seed {}).{more}",
        draft["seed"].as_u64().unwrap_or(1)
    );
    view! {
        <div class="page" class:dense=is_dense>
            {heading(1)}
            {mixture::view(app)}
            {answer(&Findings { title: clipped(&findings.title, 110), ..findings.clone() })}
            {views(&findings.views)}
            <div class="pair">{charts.map(|chart| figure(chart, findings)).collect_view()}</div>
            <p class="pointer">{pointer}</p>
        </div>
        <div class="page">
            {heading(2)}
            {listed("Warnings", warnings, 1430)}
            {listed("Questions to put to the insurer", findings.questions.clone(), 990)}
            {listed("Assumptions", findings.assumptions.clone(), 880)}
            {listed("Data", findings.sources.clone(), 440)}
            <h3>"To reproduce this"</h3>
            <p>{how}</p>
            <div class="inputs">{bullets(inputs.into_iter().take(MOST_INPUTS))}</div>
        </div>
    }
    .into_any()
}
