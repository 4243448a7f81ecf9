//! Cells to a grid: the header, the rows that are not data, and dates across the columns.

pub mod across;
pub mod framing;
pub mod header;
mod skipping;
pub mod subtotals;
