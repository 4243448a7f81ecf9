//! A pool, whose members each have a risk's form and a cover's.

use super::{Form, Scope, cover};
use crate::catalogue::{opening_risk, risks_in_money, unit_of};
use highwater::internal::entry::Entry;
use highwater::internal::limits;
use serde_json::json;

pub fn form(scope: &Scope) -> Form {
    let count = scope.get("members").as_array().map_or(0, Vec::len);
    let new = json!({ "name": format!("Member {}", count + 1), "risk": opening_risk("relief", unit_of(scope.draft)) });
    let correlation = scope
        .number("correlation", "Correlation between members")
        .hint("From 0, independent, to 1, all having bad years together.");
    [vec![correlation], scope.each("members", ("Member", 1), new, &member)].concat()
}

fn member(scope: &Scope) -> Form {
    let depth = scope.path.matches("members").count();
    let jobs: Vec<_> = risks_in_money().filter(|job| job.model != "pool" || depth < limits::POOL_DEPTH).collect();
    let selected = jobs.iter().position(|job| scope.get("risk.model") == job.model);
    let ways = jobs.iter().map(|job| {
        (
            if job.model == "policy-summary" { "A policy summary" } else { job.title },
            vec![opening_risk(job.model, unit_of(scope.draft))],
        )
    });
    let mut form = vec![
        scope.field("name", "Name", Entry::Text),
        scope.ways(&["risk"], "Its risk", selected.unwrap_or(0), ways.collect()),
    ];
    form.push(scope.fold(
        "Details of its risk",
        scope.get("risk.model") == "relief",
        if selected.is_some() { super::risk(&scope.at("risk")) } else { Vec::new() },
    ));
    form.push(scope.fold("Its own cover", scope.has("cover"), cover::terms(&scope.at("cover"))));
    form
}
