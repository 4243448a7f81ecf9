//! A scenario's keys: each is declared once, and read so that every refusal names it and says how to mend it.

mod declaration;
mod error;
pub mod kinds;
pub mod limits;
pub mod path;
mod place;
mod range;
mod reading;
mod schema;
mod section;
mod toml_text;
mod unit;

pub use declaration::{Block, Cleared, Holds, Key, Quantity};
pub use error::{Answer, Error, answers, other_questions, quoted};
pub(crate) use error::{Result, suggest};
pub use place::Place;
pub use range::Range;
pub(crate) use reading::{Choice, KeyValue, Level, Variant, choices, keys, read_value, variant};
pub use schema::{blocks_under, json_schema};
pub(crate) use section::Section;
pub(crate) use toml_text::{toml_of_tree, tree_of_toml};
pub use unit::Unit;

choices!(Unit: &Unit::NAMED);
