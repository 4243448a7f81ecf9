//! The expenses and brokerage that go on top of a premium.

use crate::keys::{Range, keys};

keys! {
    /// What is added to a premium to run and place the cover.
    pub struct Expenses = "expenses" {
        fixed: f64 = amount().or(0),
        /// A share of the premium for the risk.
        rate: f64 = share().or(0),
        /// A share of the final premium.
        brokerage: f64 = share().within(Range::between(0.0, 0.9).called("range-brokerage")).or(0),
    }
}

impl Expenses<'_> {
    pub fn are_none(&self) -> bool {
        [self.fixed, self.rate, self.brokerage] == [0.0; 3]
    }

    pub fn running(&self, premium: f64) -> f64 {
        self.fixed + self.rate * premium
    }

    pub fn gross(&self, premium: f64) -> f64 {
        (premium + self.running(premium)) / (1.0 - self.brokerage)
    }

    /// What a gross premium leaves for the risk.
    pub fn net(&self, gross: f64) -> f64 {
        (gross * (1.0 - self.brokerage) - self.fixed) / (1.0 + self.rate)
    }
}
