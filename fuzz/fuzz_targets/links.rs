//! Any fragment is opened or refused, and packing changes no scenario.
#![no_main]

use highwater::internal::link;

libfuzzer_sys::fuzz_target!(|text: &str| {
    link::from_link(text).ok();
    link::from_link(&format!("s1.{text}")).ok();
    assert_eq!(link::from_link(&link::pack(text)), highwater::Scenario::from_toml(text));
});
