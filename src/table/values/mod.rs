//! One cell as a number, a date or odds. Typed figures are read by the same rules.

pub mod calendar;
pub mod contents;
pub mod number;
pub mod odds;
