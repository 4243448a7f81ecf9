//! Reading a scenario's keys, so that every refusal names the key and says how to mend it.

mod error;
pub mod limits;
pub mod path;
mod range;
mod section;
mod toml_text;
mod unit;

pub use error::{Answer, Error, answers};
pub(crate) use error::{Result, quoted, suggest};
pub(crate) use range::Range;
pub(crate) use section::Section;
pub(crate) use toml_text::{toml_of_tree, tree_of_toml};
pub use unit::Unit;
