//! What lies behind the answer, the downloads, and the glossary.

use super::{bullets, fold, part};
use crate::keeping;
use crate::state::App;
use highwater::internal::{Export, Findings, Line};
use leptos::prelude::*;

fn definitions(lines: Vec<Line>, class: &'static str) -> AnyView {
    let line = |line: Line| view! { <div><dt><bdi>{line.label}</bdi></dt><dd>{line.text}<span class="hint">{line.note}</span></dd></div> };
    view! { <dl class=class>{lines.into_iter().map(line).collect_view()}</dl> }.into_any()
}

pub(super) fn view(app: App) -> AnyView {
    let texts = move |of: fn(&Findings) -> Vec<String>| {
        let texts = part(app, move |findings| of(findings));
        move || (move || bullets(texts.get())).into_any()
    };
    let workings = part(app, |findings| findings.workings.clone());
    let figures = part(app, |findings| {
        findings
            .figures
            .iter()
            .map(|figure| Line::new(&figure.label, findings.style.show(figure.kind, figure.value), ""))
            .collect::<Vec<_>>()
    });
    let download = move |label: &'static str, kind: Export| view! { <button type="button" class="small" on:click=move |_| keeping::export(app, kind)>{label}</button> };
    view! {
        <div class="details">
            {fold(say!("details-how-was-worked"), move || (move || definitions(workings.get(), "workings")).into_any())}
            {fold(say!("details-questions-insurer"), texts(|findings| findings.questions.clone()))}
            {fold(say!("details-assumptions-and-sources"), texts(|findings| [&findings.assumptions[..], &findings.sources].concat()))}
            {fold(say!("details-accuracy"), texts(|findings| findings.accuracy.clone()))}
            {fold(say!("details-every-figure"), move || (move || definitions(figures.get(), "all-figures")).into_any())}
        </div>
        <div class="downloads">
            {download(say!("details-download-workbook-xlsx"), Export::Workbook)}
            {download(say!("details-exceedance-table-oasis"), Export::Ept)}
            {download(say!("details-report-json"), Export::Json)}
        </div>
    }
    .into_any()
}

pub(super) fn glossary() -> AnyView {
    let term = |row: &str| row.split_once(" | ").map(|(term, meaning)| Line::new(term, meaning, ""));
    let terms = move || definitions(say!("glossary").lines().filter_map(term).collect(), "glossary");
    view! { <div class="details">{fold(say!("details-glossary"), terms)}</div> }.into_any()
}
