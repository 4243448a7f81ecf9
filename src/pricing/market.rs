//! What sovereign catastrophe bonds imply for a cover, and the verdict on a quote.

use super::Wang;
use crate::findings::Verdict;
use crate::numeric::normal;

pub struct Bond {
    pub name: String,
    /// As shares of the bond's principal, each year.
    pub expected_loss: f64,
    pub margin: f64,
}

impl Bond {
    pub fn shift(&self) -> f64 {
        normal::quantile(self.margin) - normal::quantile(self.expected_loss)
    }
}

pub struct Market {
    pub bonds: Vec<Bond>,
    pub is_shipped: bool,
}

impl Market {
    pub const SHIPPED: &str = include_str!("../../public/sovereign_cat_bonds.csv");

    fn span(&self, of: impl Fn(&Bond) -> f64) -> (f64, f64) {
        self.bonds.iter().map(of).fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)))
    }

    pub fn shifts(&self) -> (f64, f64) {
        self.span(Bond::shift)
    }

    pub fn expected_losses(&self) -> (f64, f64) {
        self.span(|bond| bond.expected_loss)
    }

    /// The payout priced at the cheapest and the dearest bond's shift.
    pub fn premiums(&self, payout: &Wang) -> Option<(f64, f64)> {
        let (low, high) = self.shifts();
        payout.premium(low).zip(payout.premium(high))
    }

    /// `None` if the cover never pays or has no finite price.
    pub fn verdict(&self, quote: f64, payout: &crate::distribution::Loss) -> Option<Verdict> {
        let (low, high) = self.premiums(&Wang::new(payout)).filter(|_| payout.mean > 0.0)?;
        // A quote that equals a bound but for rounding is on it.
        let below = |bound: f64| quote < bound * (1.0 - 1e-12);
        Some(match () {
            () if below(payout.mean) => Verdict::BelowExpectedPayout,
            () if below(low) => Verdict::BelowMarket,
            () if quote <= high * (1.0 + 1e-12) => Verdict::WithinMarket,
            () => Verdict::AboveMarket,
        })
    }
}
