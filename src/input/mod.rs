//! Reading a scenario's keys, so that every refusal names the key and says how to mend it.

mod error;
pub mod limits;
pub mod path;
mod range;
mod section;
mod unit;

pub use error::{Answer, Error, answers};
pub(crate) use error::{Result, quoted, suggest};
pub(crate) use range::Range;
pub(crate) use section::Section;
pub use unit::Unit;
