//! The engine, tested through its public interface. Each test says where its expected values come from.
#![cfg(not(target_arch = "wasm32"))]

mod command_line;
mod compounding;
mod covers;
mod damage;
mod decisions;
mod disguises;
mod exports;
mod extremes;
mod financing;
mod fitting;
mod foreign;
mod headings;
mod hidden;
mod limits;
mod market;
mod number_formats;
mod paper_variants;
mod papers;
mod policies;
mod principles;
mod properties;
mod publishers;
mod questions;
mod readings;
mod released;
mod schema;
mod simulated;
mod snapshots;
mod sums;
mod support;
mod tables;
mod triggers;
mod words;
mod workbooks;
