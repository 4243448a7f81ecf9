//! Any bytes are recognised and priced as a table, or refused. Each question is given its first answer.
#![no_main]

use highwater::internal::{Reply, Request, Service, answers, path};
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut service = Service::default();
    service.attach("t".into(), bytes.to_vec());
    let (reply, _) = service.answer(Request::Import { name: "t".into(), sheet: None, longest: 1000 }, &|_, _| {});
    let Reply::Imported(imported) = reply else { return };
    let model = imported.model.unwrap_or("loss-history".into());
    let mut tree = json!({ "format": 2, "risk": { "model": model, "table": { "file": "t" } } });
    if model == "index" {
        tree["risk"]["trigger"] = json!({ "starts": 100, "full": 1, "payout": 1 });
        tree["risk"]["season"] = if bytes.len() % 2 == 0 { json!({ "months": [1] }) } else { json!({}) };
    }

    for _ in 0..4 {
        let (Reply::Ran(outcome), _) = service.answer(Request::Run(tree.clone()), &|_, _| {}) else { return };
        let Some(answer) = outcome.findings.as_ref().err().and_then(|error| answers(error).first()) else { return };
        path::set(&mut tree, &answer.path, answer.value.clone());
    }
});
