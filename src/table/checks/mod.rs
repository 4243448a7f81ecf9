//! What must be asked of a table before it is priced.

mod cell_currencies;
mod codes;
mod concealed;
mod damage;
mod figures;
pub mod spare;
mod subtotals;
mod totals;
mod views;
mod widths;
