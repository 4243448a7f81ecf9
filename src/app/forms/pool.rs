//! A pool, whose members each have a risk's form and a cover's.

use super::{Form, Scope, cover, settings};
use crate::catalogue::{Job, opening_risk, risks_in_money, unit_of};
use highwater::internal::limits;
use serde_json::json;

pub fn form(scope: &Scope) -> Form {
    let name = scope.numbered("members", scope.count("members"));
    let new = json!({ "name": name, "risk": opening_risk("relief", unit_of(scope.draft)) });
    [vec![scope.key("correlation")], scope.each("members", 1, new, &member), settings::resampling(scope)].concat()
}

fn member(scope: &Scope) -> Form {
    let depth = scope.path.matches("members").count();
    let jobs: Vec<Job> = risks_in_money().filter(|job| job.model != "pool" || depth < limits::POOL_DEPTH).collect();
    let selected = jobs.iter().position(|job| scope.get("risk.model") == job.model);
    let ways = jobs.iter().map(|job| (job.title, vec![opening_risk(job.model, unit_of(scope.draft))]));

    let details = if selected.is_some() { super::risk(&scope.at("risk")) } else { Vec::new() };
    vec![
        scope.key("name"),
        scope.ways(&["risk"], scope.label("risk"), selected.unwrap_or(0), ways.collect()),
        scope.fold(say!("pool-details-risk"), scope.get("risk.model") == "relief", details),
        scope.fold(scope.label("cover"), scope.has("cover"), cover::unnamed(&scope.at("cover"))),
    ]
}
