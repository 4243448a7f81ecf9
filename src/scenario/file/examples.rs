//! The scenarios that ship with Highwater.

use super::Scenario;
use crate::risk::MODELS;
use std::sync::LazyLock;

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

/// Every shipped scenario, each model's usual one before its others.
pub fn examples() -> &'static [Example] {
    static ALL: LazyLock<Vec<Example>> = LazyLock::new(|| {
        let example = |&(name, toml): &(&'static str, &'static str)| Example { name, label: label_of(name), toml };
        MODELS.iter().flat_map(|model| model.examples).map(example).collect()
    });
    &ALL
}

/// An example's label in the language in use.
pub fn label_of(name: &'static str) -> &'static str {
    crate::words::find(&format!("example-{name}")).unwrap_or(name)
}
