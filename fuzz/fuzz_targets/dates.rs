//! Any column of dates is read or refused, whether or not its months matter.
#![no_main]

use highwater::Scenario;

const RISKS: [&str; 2] = ["model = 'loss-history'", "model = 'index'\ntrigger = { starts = 9, full = 1, payout = 1 }"];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let rows: String = text.lines().map(|date| format!("{date}\t5\t7\n")).collect();
    for risk in RISKS {
        let text = format!("format = 1\n[risk]\n{risk}\ntable = {{ file = 't', century_from = 1950 }}");
        let mut scenario = Scenario::from_toml(&text).unwrap();
        scenario.attach("t", format!("date\tloss\tindex\n{rows}").into_bytes());
        highwater::run(&scenario).ok();
    }
});
