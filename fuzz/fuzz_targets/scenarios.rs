//! Any scenario that opens can be saved and opened unchanged, and is priced or refused.
#![no_main]

use highwater::Scenario;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(scenario) = Scenario::from_bytes(bytes) else { return };
    let text = scenario.to_toml();
    assert_eq!(Scenario::from_toml(&text).as_ref(), Ok(&scenario));
    // Work that is slow because it was asked for would only starve the search.
    if !["simulate", "resamples", "rank_inputs"].iter().any(|key| text.contains(key)) {
        highwater::run(&scenario).map(|report| (report.to_json(), report.to_text())).ok();
    }
});
