//! Any bytes are recognised and priced as a table, or refused.
#![no_main]

use highwater::front::{Reply, Request, Service, tree_of};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut service = Service::default();
    service.attach("t".into(), bytes.to_vec());
    let (reply, _) = service.answer(Request::Import { name: "t".into(), sheet: None, longest: 1000 }, &|_, _| {});
    if let Reply::Imported(imported) = reply {
        let model = imported.model.unwrap_or("loss-history".into());
        let scenario =
            highwater::Scenario::from_toml(&format!("format = 1\nrisk = {{ model = '{model}', table.file = 't' }}"));
        service.answer(Request::Run(tree_of(scenario.unwrap())), &|_, _| {});
    }
});
