//! Which column does which job, and its cells as figures or dates.

pub mod amounts;
pub mod assignment;
pub mod curve;
pub mod dates;
pub mod kind;
mod missing;
pub mod numbers;
pub mod rates;
pub mod rivals;
pub mod role;
pub mod split_years;
