//! The words that are known.

pub mod currency;
pub mod letters;
pub mod money;
pub mod puzzles;
pub mod vocabulary;
