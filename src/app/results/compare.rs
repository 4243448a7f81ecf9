//! Up to four scenarios or quotes side by side.

use crate::catalogue::{job_for, model_of};
use crate::state::{App, Pinned};
use highwater::Scenario;
use highwater::internal::{Findings, Line, scenario_of, tree_of};
use leptos::prelude::*;

const MOST: usize = 4;
const COMPARED: [&str; 11] = [
    "quote",
    "expected_payout",
    "quote_multiple",
    "government_multiple",
    "market_premium_low",
    "market_premium_high",
    "premium",
    "limit",
    "attachment_probability",
    "exhaustion_probability",
    "no_payout_probability",
];

fn lines(findings: &Findings) -> Vec<Line> {
    let figure = |name: &&str| {
        findings
            .figures
            .iter()
            .find(|figure| figure.name == *name)
            .map(|figure| Line::new(&figure.label, findings.style.show(figure.kind, figure.value), ""))
    };
    let verdict = findings.verdict.iter().map(|verdict| Line::new(say!("compare-verdict"), &verdict.title, ""));
    verdict
        .chain(COMPARED.iter().filter_map(figure))
        .chain([Line::new(say!("results-warnings"), findings.warnings.len().to_string(), "")])
        .collect()
}

fn pin(app: App) {
    let Some(findings) = untrack(|| app.current_findings()) else { return };
    let draft = app.draft.get_untracked();
    let title = Some(app.title())
        .filter(|title| !title.is_empty())
        .unwrap_or_else(|| job_for(model_of(&draft)).map_or("", |job| job.title).into());
    app.pinned.update(|pinned| {
        pinned.push(Pinned { title, scenario: scenario_of(draft).to_toml(), lines: lines(&findings) })
    });
}

fn table(app: App, pinned: &[Pinned]) -> AnyView {
    let mut labels: Vec<&String> = Vec::new();
    // Fullest first, so that the rows keep their order.
    let mut by_length: Vec<&Pinned> = pinned.iter().collect();
    by_length.sort_by_key(|one| std::cmp::Reverse(one.lines.len()));
    for line in by_length.iter().flat_map(|one| &one.lines) {
        labels.extend((!labels.contains(&&line.label)).then_some(&line.label));
    }
    let heading = |(index, one): (usize, &Pinned)| {
        let (scenario, letter) = (one.scenario.clone(), char::from(b'A' + index as u8));
        let open = move |_| {
            Scenario::from_toml(&scenario)
                .into_iter()
                .for_each(|scenario| app.replace(tree_of(scenario), say!("compare-pinned-scenario-open")))
        };
        view! {
            <th scope="col">
                {letter}". "<bdi>{one.title.chars().take(60).collect::<String>()}</bdi>
                <span class="tools">
                    <button type="button" class="link" aria-label=say!("compare-open", letter) on:click=open>{say!("compare-open-2")}</button>
                    <button type="button" class="link" aria-label=say!("compare-unpin", letter) on:click=move |_| app.pinned.update(|pinned| drop(pinned.remove(index)))>{say!("compare-unpin-2")}</button>
                </span>
            </th>
        }
    };
    let row = |label: &String| {
        let cell = |one: &Pinned| view! { <td>{one.lines.iter().find(|line| line.label == *label).map_or("–".into(), |line| line.text.clone())}</td> };
        view! { <tr><th scope="row" class="words">{label.clone()}</th>{pinned.iter().map(cell).collect_view()}</tr> }
    };
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label={say!("compare-pinned-scenarios")}>
            <table class="figures compared">
                <thead><tr><td></td>{pinned.iter().enumerate().map(heading).collect_view()}</tr></thead>
                <tbody>{labels.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

pub(super) fn view(app: App) -> impl IntoView {
    let is_full = move || app.pinned.with(Vec::len) >= MOST;
    view! {
        <section class="panel">
            <header>
                <h3>{say!("compare-compare")}</h3>
                <button type="button" class="small" disabled=move || is_full() || app.current_findings().is_none() on:click=move |_| pin(app)>{say!("compare-pin-this-scenario")}</button>
            </header>
            <p class="hint">{move || if is_full() { say!("compare-four-pinned-unpin") } else { say!("compare-pin-up-four") }}</p>
            {move || app.pinned.with(|pinned| (!pinned.is_empty()).then(|| table(app, pinned)))}
        </section>
    }
}
