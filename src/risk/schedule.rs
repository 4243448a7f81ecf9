//! How a cover that pays on a trigger, and not on the loss, sets its payout.

use super::Assessment;
use crate::keys::{Result, Section};

/// What a payout is set by.
#[derive(Clone, Copy, PartialEq)]
pub enum Gauge {
    /// How rare the year is, as the logarithm of its return period.
    Rarity,
    Index,
}

pub trait Schedule {
    /// The payout along its gauge, as a broken line that is level beyond its ends.
    fn points(&self) -> (Gauge, Vec<(f64, f64)>);

    /// When it pays, to follow "up to $10m,".
    fn in_words(&self) -> String;

    /// The least that it pays once it is triggered.
    fn least(&self) -> f64 {
        0.0
    }

    /// The same evidence under another `trigger`, whose keys replace this one's unless it `stands_alone`. `None` if
    /// this kind of cover has no such section.
    fn with_trigger(&self, _trigger: &Section, _stands_alone: bool) -> Option<Result<Assessment>> {
        None
    }
}
