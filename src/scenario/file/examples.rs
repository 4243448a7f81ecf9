//! The scenarios that ship with Highwater.

use super::Scenario;

/// A shipped scenario. It needs no other file.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Example {
    /// A stable name, such as `simwa-flood`.
    pub name: &'static str,
    /// A few words for a list.
    pub label: &'static str,
    /// The text of its scenario file.
    pub toml: &'static str,
}

impl Example {
    /// The scenario, ready to [`run`](crate::run).
    pub fn scenario(&self) -> Scenario {
        Scenario::from_toml(self.toml).expect("every example is read in the tests")
    }
}

macro_rules! shipped {
    ($($name:literal: $label:literal,)*) => {
        &[$(Example { name: $name, label: $label, toml: include_str!(concat!("../../../public/examples/", $name, ".toml")) }),*]
    };
}

/// Every shipped scenario, each model's usual one before its others.
pub fn examples() -> &'static [Example] {
    shipped! {
        "quote": "A drought cover (illustrative)",
        "simwa-flood": "Simwa’s flood",
        "simwa-drought": "Simwa’s drought, by its formulas",
        "simwa-drought-together": "Simwa’s drought, as printed",
        "paudel-as-printed": "Dutch dyke rings, as printed",
        "paudel-corrected": "Dutch dyke rings, by its formulas",
        "sharma-as-printed": "Estonian counties, as printed",
        "sharma-components": "Estonian counties, by its formulas",
        "sharma-policy-terms": "With spread and policy terms (illustrative)",
        "ismail-as-printed": "World floods, as printed",
        "ismail-fitted": "World floods, by maximum likelihood",
        "sidi-as-printed": "Citarum claims to 2013, as printed",
        "sidi-corrected": "Citarum claims to 2015, by its formulas",
        "loss-record": "A record as it stands (illustrative)",
        "loss-record-fitted": "A record with a fitted curve (illustrative)",
        "frequency-severity": "Three layers of flood cover (illustrative)",
        "event-table": "Eight cyclones (illustrative)",
        "year-table": "200 simulated years (illustrative)",
        "return-periods": "A consultant’s table (illustrative)",
        "index": "Seasonal rainfall (illustrative)",
        "pool": "Five countries (illustrative)",
        "sharma-wind-and-flood": "Sharma’s wind and flood together",
    }
}
