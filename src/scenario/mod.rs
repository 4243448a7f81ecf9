//! The scenario file, and the engine that turns one into findings.

mod engine;
mod file;
mod printed;

pub use engine::{Engine, Outcome};
pub use file::{
    Example, FORMAT, Scenario, examples, in_language, label_of, link, migrated, rescale, take_large_tables,
};
