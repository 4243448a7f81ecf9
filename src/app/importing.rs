//! Taking in a user's table, from a file or a paste, and moving between models with their figures.

use crate::browser::text_blob;
use crate::catalogue::{self, FRONT_DOOR, model_of, unit_of};
use crate::client::{self, Event};
use crate::state::{App, Notice, Status};
use highwater::front::{Imported, Reply, Request, Unit, check_size, path};
use leptos::prelude::*;
use serde_json::{Value, json};
use web_sys::Blob;

/// A table up to this size goes into the draft as text, and so into the autosave. A larger one stays with the worker.
const INLINE_BYTES: usize = 1_000_000;
/// The models that a recognised file may switch between.
const BY_TABLE: [&str; 4] = ["loss-history", "event-table", "year-table", "return-periods"];
/// Keys beside a table that describe that table, and would be wrong for another.
const ABOUT_THE_OLD_TABLE: [&str; 9] = [
    "first_year",
    "last_year",
    "years",
    "samples",
    "yearly_totals",
    "area",
    "thresholds",
    "largest_observed",
    "recovery",
];

/// Keys that an example sets to suit its own table. Left as they were, they would overrule the user's data.
const SET_BY_EXAMPLE: [&str; 6] = ["trigger", "bad_year_loss", "rate", "shape", "scale", "tail"];

/// Makes `contents` the table at `at`. With no `at`, it goes wherever its headers call for.
pub fn take_table(app: App, at: Option<String>, name: &str, contents: Blob) {
    match check_size(contents.size() as usize) {
        Ok(()) => read_sheet(app, at, client::keep_file(name, contents), None),
        Err(message) => app.complain(message),
    }
}

pub fn read_sheet(app: App, at: Option<String>, name: String, sheet: Option<String>) {
    let request = Request::Import { name: name.clone(), sheet, longest: INLINE_BYTES };
    read_file(app, name.clone(), request, move |reply| {
        if let Reply::Imported(imported) = reply {
            place(app, at.as_deref(), &name, imported);
        }
    });
}

/// Has the worker read a file. If it cannot, the work on screen stays as it was.
pub fn read_file(app: App, name: String, request: Request, then: impl Fn(Reply) + 'static) {
    let (is_current, edition) = (app.start_work(), app.edition.get_untracked());
    let refuse = move |why: &str| {
        app.complain(format!("{name} was not read, and nothing has changed. {why}"));
        app.run();
    };
    client::send(request, move |event| match event {
        Event::Progress(..) => {}
        _ if edition != app.edition.get_untracked() => {}
        Event::Done(Reply::Refused(why), _) => refuse(&why),
        Event::Done(reply, _) => then(reply),
        Event::Stopped if is_current() => app.halt(Status::Stopped),
        Event::Stopped | Event::Failed => refuse("It may be damaged or too large."),
    });
}

/// Hands a scenario's large tables over to the worker, so that they are not copied at every key press.
pub fn without_large_tables(mut draft: Value) -> Value {
    let large = |(at, text): (String, &Value)| {
        let text = text.as_str().filter(|text| text.len() > INLINE_BYTES)?;
        Some((format!("{}.table", at.strip_suffix(".table.text")?), text_blob(text)?))
    };
    let tables: Vec<(String, Blob)> = path::leaves(&draft).into_iter().filter_map(large).collect();
    for (at, contents) in tables {
        let name = client::keep_file(path::get(&draft, &at)["source"].as_str().unwrap_or("The table"), contents);
        for (key, value) in [("file", name.into()), ("text", Value::Null), ("source", Value::Null)] {
            path::set(&mut draft, &path::steps(&path::join(&at, key)), value);
        }
    }
    draft
}

fn place(app: App, at: Option<&str>, name: &str, imported: Imported) {
    let mut draft = app.draft.get_untracked();
    let has_table = !draft["risk"]["table"].is_null();
    let (current, is_main) = (model_of(&draft).to_owned(), at.is_none_or(|at| at == "risk.table"));
    let may_switch = is_main && (BY_TABLE.contains(&current.as_str()) || (at.is_none() && !has_table));
    let model = imported
        .model
        .clone()
        .or((!has_table).then(|| BY_TABLE[0].into()))
        .filter(|model| may_switch && *model != current);
    let at = at.unwrap_or("risk.table");
    // An example's cover and quote would look like findings about the user's data.
    let shipped: Vec<String> = ["title", "cover", "quote", "layers", "return_periods"]
        .map(String::from)
        .into_iter()
        .chain(SET_BY_EXAMPLE.map(|key| path::join("risk", key)))
        .filter(|key| is_main && catalogue::is_shipped(&draft, key))
        .collect();
    let own_summary = current == FRONT_DOOR && !catalogue::is_shipped(&draft, "risk");
    let mut put = |key: &str, value: Value| path::set(&mut draft, &path::steps(key), value);
    shipped.iter().for_each(|key| put(key, Value::Null));
    if let Some(model) = &model {
        if own_summary {
            put("cover", app.draft.with_untracked(|draft| cover_of_summary(&draft["risk"])));
        }
        put("risk", json!({ "model": model }));
        put("uncertainty", catalogue::opening(model)["uncertainty"].take());
        put("what_if.rank_inputs", Value::Null);
    }
    if let Some(owner) = at.strip_suffix(".table") {
        ABOUT_THE_OLD_TABLE.iter().for_each(|key| put(&path::join(owner, key), Value::Null));
    }
    put(at, imported.text.map_or_else(|| json!({ "file": name }), |text| json!({ "source": name, "text": text })));
    put(&path::join(at, "sheet"), imported.sheet.filter(|_| imported.sheets.len() > 1).into());
    put(&path::join(at, "fallback_unit"), imported.unit.map_or("ask", Unit::name).into());
    let currency = imported
        .currency
        .filter(|_| is_main && app.draft.with_untracked(|draft| catalogue::is_shipped(draft, "currency")));
    currency.into_iter().for_each(|currency| put("currency", currency.into()));
    app.sheets.update(|sheets| drop(sheets.insert(name.into(), imported.sheets)));
    app.replace(draft, "");
    let switched =
        model.and_then(|model| catalogue::job_for(&model)).map(|job| format!(" It is priced as “{}”.", job.title));
    app.notice.set(Some(Notice {
        text: format!("{name} is in use.{}", switched.unwrap_or_default()),
        offers_undo: true,
        ..Notice::default()
    }));
}

fn cover_of_summary(summary: &Value) -> Value {
    let end = |key: &str| json!({ "return_period": summary[key] });
    let cover = json!({ "max_payout": summary["max_payout"], "year": { "attachment": end("attachment_return_period"), "exhaustion": end("exhaustion_return_period") } });
    let mut kept = Value::Null;
    path::leaves(&cover).into_iter().for_each(|(at, value)| path::set(&mut kept, &path::steps(&at), value.clone()));
    kept
}

/// Keeps the policy summary's cover and quote, and puts a model's example risk under them.
pub fn put_underneath(app: App, model: &str) {
    let mut draft = app.draft.get_untracked();
    app.shelved.update_value(|shelved| drop(shelved.insert(FRONT_DOOR.into(), vec![draft.clone()])));
    let mut risk = catalogue::opening_risk(model, unit_of(&draft));
    if model == "loss-history" {
        // A policy's return periods usually reach beyond a record.
        risk["fit"] = json!({ "family": "lognormal" });
    }
    let cover = cover_of_summary(&draft["risk"]);
    let changes = [
        ("title", Value::Null),
        ("what_if.rank_inputs", Value::Null),
        ("cover", cover),
        ("risk", risk),
        ("uncertainty", catalogue::opening(model)["uncertainty"].take()),
    ];
    changes.into_iter().for_each(|(key, value)| path::set(&mut draft, &path::steps(key), value));
    app.replace(draft, "");
    let text = "Your cover and quote now rest on example figures. Replace those under “The risk” with your own.".into();
    app.notice.set(Some(Notice { text, offers_undo: true, ..Notice::default() }));
}

/// Goes to a model: to the work that was left there, or else to its example.
pub fn switch_model(app: App, model: &str) {
    let draft = app.draft.get_untracked();
    let waiting = app.shelved.try_update_value(|shelved| {
        shelved.insert(model_of(&draft).into(), vec![draft]);
        shelved.get(model)?.first().cloned()
    });
    app.replace(
        waiting.flatten().unwrap_or_else(|| catalogue::opening(model)),
        "Your figures for the other model are kept, and come back when you return to it.",
    );
}
