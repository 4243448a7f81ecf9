//! A table of results, which can be sorted by any column.

use super::part;
use crate::state::App;
use highwater::internal::{Cell, Kind, Listing};
use leptos::prelude::*;
use std::cmp::Ordering;

const MOST_ROWS: usize = 300;
/// A table with more rows fills its frame, so the browser can put off laying it out until it is in view.
const FRAMED_ROWS: usize = 16;
/// On a phone, a table of named things that has more columns than this shows each row as a card.
const NARROW_COLUMNS: usize = 3;

fn order(a: &Cell, b: &Cell) -> Ordering {
    match (a, b) {
        // Shorter first, so that area 9 comes before area 10.
        (Cell::Text(a), Cell::Text(b)) if a.parse::<u64>().is_ok() && b.parse::<u64>().is_ok() => {
            (a.len(), a).cmp(&(b.len(), b))
        }
        (Cell::Text(a), Cell::Text(b)) => (a.parse::<u64>().is_err(), a).cmp(&(b.parse::<u64>().is_err(), b)),
        _ => a.number().unwrap_or(f64::NEG_INFINITY).total_cmp(&b.number().unwrap_or(f64::NEG_INFINITY)),
    }
}

pub(super) fn view(app: App, grid: Memo<Option<Listing>>) -> AnyView {
    let (sorted, style) = (RwSignal::new(None::<(usize, bool)>), part(app, |findings| findings.style.clone()));
    let columns = Memo::new(move |_| {
        grid.with(|grid| {
            grid.iter()
                .flat_map(Listing::shown_columns)
                .map(|(at, column)| (at, column.label.clone(), column.kind))
                .collect::<Vec<_>>()
        })
    });
    let heading = move |(at, label, kind): (usize, String, Kind)| {
        let direction = move || {
            sorted
                .get()
                .filter(|(by, _)| *by == at)
                .map(|(_, falling)| if falling { "descending" } else { "ascending" })
        };
        let sort = move |_| sorted.update(|sorted| *sorted = Some((at, *sorted == Some((at, false)))));
        view! { <th scope="col" class:words=kind == Kind::Text aria-sort=direction><button type="button" class="sort" on:click=sort>{label}</button></th> }
    };
    let body = move || {
        let (mut rows, style, columns) =
            (grid.get().map(|grid| grid.rows).unwrap_or_default(), style.get(), columns.get());
        if let Some((by, falling)) = sorted.get().filter(|(by, _)| rows.iter().all(|row| *by < row.len())) {
            rows.sort_by(|a, b| if falling { order(&b[by], &a[by]) } else { order(&a[by], &b[by]) });
        }
        let cell = |row: &[Cell], (at, label, kind): &(usize, String, Kind)| {
            let shown = row.get(*at).map(|cell| cell.show(*kind, &style)).unwrap_or_default();
            view! { <td class:words=*kind == Kind::Text data-label=label.clone()>{shown}</td> }
        };
        rows.iter()
            .take(MOST_ROWS)
            .map(|row| view! { <tr>{columns.iter().map(|column| cell(row, column)).collect_view()}</tr> })
            .collect_view()
    };
    let is_long = move || grid.with(|grid| grid.as_ref().is_some_and(|grid| grid.rows.len() > FRAMED_ROWS));
    let as_cards = move || {
        let columns = columns.read();
        let is_wide = columns.len() > NARROW_COLUMNS || columns.iter().skip(1).any(|column| column.2 == Kind::Text);
        !is_long() && is_wide && columns.first().is_some_and(|column| column.2 == Kind::Text)
    };
    let cut = move || {
        grid.with(|grid| {
            grid.as_ref()
                .filter(|grid| grid.rows.len() > MOST_ROWS)
                .map(|grid| say!("table-first-rows-csv", shown = MOST_ROWS, count = grid.rows.len()))
        })
    };
    view! {
        <div class="scroll" class:long=is_long tabindex="0" role="group" aria-label=move || grid.with(|grid| grid.as_ref().map(|grid| grid.title.clone()))>
            <table class="figures" class:cards=as_cards>
                <thead><tr>{move || columns.get().into_iter().map(heading).collect_view()}</tr></thead>
                <tbody>{body}</tbody>
            </table>
        </div>
        <p class="hint">{cut}</p>
    }
    .into_any()
}
