//! What lies behind the answer, the downloads, and the glossary.

use super::{bullets, part};
use crate::keeping;
use crate::state::App;
use highwater::internal::{Export, Findings, Line};
use leptos::prelude::*;

const GLOSSARY: &str = include_str!("../../../docs/glossary.md");

fn fold(title: &'static str, body: impl IntoView + 'static) -> AnyView {
    view! { <details><summary>{title}</summary><div class="folded">{body}</div></details> }.into_any()
}

fn definitions(lines: Vec<Line>, class: &'static str) -> AnyView {
    let line = |line: Line| view! { <div><dt><bdi>{line.label}</bdi></dt><dd>{line.text}<span class="hint">{line.note}</span></dd></div> };
    view! { <dl class=class>{lines.into_iter().map(line).collect_view()}</dl> }.into_any()
}

pub(super) fn view(app: App) -> AnyView {
    let texts = move |of: fn(&Findings) -> Vec<String>| {
        let texts = part(app, move |findings| of(findings));
        move || bullets(texts.get())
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
            {fold(say!("details-how-was-worked"), move || definitions(workings.get(), "workings"))}
            {fold(say!("details-questions-insurer"), texts(|findings| findings.questions.clone()))}
            {fold(say!("details-assumptions-and-sources"), texts(|findings| [&findings.assumptions[..], &findings.sources].concat()))}
            {fold(say!("details-accuracy"), texts(|findings| findings.accuracy.clone()))}
            {fold(say!("details-every-figure"), move || definitions(figures.get(), "all-figures"))}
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
    let term = |row: &str| {
        row.strip_prefix("| ")?
            .strip_suffix(" |")?
            .split_once(" | ")
            .map(|(term, meaning)| Line::new(term, meaning, ""))
    };
    let terms = GLOSSARY.lines().skip_while(|row| !row.starts_with("|-")).filter_map(term).collect();
    view! { <div class="details">{fold(say!("details-glossary"), definitions(terms, "glossary"))}</div> }.into_any()
}
